import { LINT_WORKSPACE, STATUS } from "@storylint/shared/protocol";
import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { serve } from "../../test/server";

const STORY = `
  --- main.bard
  @include cellar.bard

  :: Start
  A hall.
  + [Down] -> Celar
  + [Below] -> Cellar
  + [Out] -> Garden
  --- cellar.bard
  :: Cellar
  Dark.
  + [Sleep] -> End

  :: End
  Good night.
`;

async function actionsAt({ client, at }, needle: string, only?: string[]) {
  const { textDocument, position } = at("main.bard", needle);
  const range = { start: position, end: position };
  return client.request("textDocument/codeAction", { textDocument, range, context: { diagnostics: [], only } });
}

function after({ read, uri }, action) {
  const document = TextDocument.create("", "", 0, read("main.bard"));
  return TextDocument.applyEdits(document, action.edit.changes[uri("main.bard")]);
}

test("hovering a finding gives its extended help", async () => {
  const { client, at } = await serve(STORY);
  const { contents } = await client.request("textDocument/hover", at("main.bard", "Celar"));
  expect(contents.value).toMatch(/^\*\*E001 missing-passage\*\*[^]+\*\*Wrong\*\*[^]+\*\*Right\*\*/);
});

test("the best guess comes first, and repairs the story", async () => {
  const server = await serve(STORY);
  await server.open("main.bard");
  const actions = await actionsAt(server, "Celar");
  expect(actions.map(({ title }) => title)).toEqual([
    "Did you mean 'Cellar'?",
    "Create passage 'Celar'",
    "Ignore missing-passage on this line",
    "Ignore missing-passage in this file",
  ]);
  await server.type("main.bard", after(server, actions[0]));
  expect(server.problems()).toEqual(["main.bard:7 E001"]);
});

test("where nothing is close there is no guess, and the passage can be created", async () => {
  const server = await serve(STORY);
  await server.open("main.bard");
  const [create] = await actionsAt(server, "Garden");
  expect(create.title).toBe("Create passage 'Garden'");
  await server.type("main.bard", after(server, create));
  expect(server.problems().filter((problem) => problem.endsWith("E001"))).toEqual(["main.bard:5 E001"]);
});

test.each([
  ["on this line", 1],
  ["in this file", 0],
])("'Ignore … %s' inserts a comment that does so", async (place, left) => {
  const server = await serve(STORY);
  await server.open("main.bard");
  const action = (await actionsAt(server, "Celar")).find(({ title }) => title.endsWith(place));
  expect(await server.type("main.bard", after(server, action))).toHaveLength(left);
});

test("definitions lead to a passage in another file, and to an included file", async () => {
  const { client, at, uri } = await serve(STORY);
  expect(await client.request("textDocument/definition", at("main.bard", "Cellar"))).toEqual([
    { uri: uri("cellar.bard"), range: { start: { line: 0, character: 3 }, end: { line: 0, character: 9 } } },
  ]);
  expect(await client.request("textDocument/definition", at("main.bard", "cellar.bard"))).toMatchObject([
    { uri: uri("cellar.bard"), range: { start: { line: 0, character: 0 } } },
  ]);
});

test("'Lint workspace' reads everything again, with progress and a summary", async () => {
  const { client, write, read, expectProblems } = await serve(STORY);
  await expectProblems("main.bard:5 E001", "main.bard:7 E001");
  const progress = [];
  client.connection.onUnhandledProgress(({ value }) => progress.push(value.kind));
  write("main.bard", read("main.bard").replace("Garden", "End"));
  const params = { command: LINT_WORKSPACE, workDoneToken: "lint" };
  expect(await client.request("workspace/executeCommand", params)).toMatchObject({ stories: 1, files: 2, errors: 1 });
  expect(progress).toEqual(["begin", "end"]);
});

test("the status tells the size of a file's story", async () => {
  const { client, uri } = await serve(STORY);
  expect(await client.request(STATUS)).toEqual(await client.request(STATUS, {}));
  expect(await client.request(STATUS, { uri: uri("cellar.bard") })).toMatchObject({
    entry: uri("main.bard"),
    files: 2,
    places: 3,
    links: 4,
  });
});
