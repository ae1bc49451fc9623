import { expect, test } from "vitest";
import { serve } from "../../../test/server";

const STORY = ":: End\nA lanturn hangs here.\n";

async function actionsOn(files: Record<string, string>) {
  const server = await serve(files);
  const { textDocument, position } = server.at("main.bard", "lanturn");
  const range = { start: position, end: position };
  const actions = () =>
    server.client.request("textDocument/codeAction", { textDocument, range, context: { diagnostics: [] } });
  const keep = (await actions()).find(({ title }) => title === "Add 'lanturn' to this story's words");
  return { ...server, actions, run: () => server.client.request("workspace/executeCommand", keep.command) };
}

test("a word that is kept goes into a new storylint.json, and is no longer reported", async () => {
  const { actions, run, read } = await actionsOn({ "main.bard": STORY });
  expect((await actions())[0].title).toBe("Did you mean 'lantern'?");
  await run();
  expect(JSON.parse(read("storylint.json"))).toEqual({ spelling: { words: ["lanturn"] } });
  expect((await actions()).map(({ title }) => title).join()).not.toContain("lant");
});

test("a storylint.json with a mistake is left as it is", async () => {
  const { run, read } = await actionsOn({ "main.bard": STORY, "storylint.json": '{ "rules": ' });
  await expect(run()).rejects.toThrow("has a mistake in it");
  expect(read("storylint.json")).toBe('{ "rules": ');
});
