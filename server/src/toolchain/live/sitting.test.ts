import { PLAY_REQUESTS, type SourceLocation } from "@storylint/shared/play";
import { SET_TRUSTED } from "@storylint/shared/protocol";
import { TEST, WALKTHROUGHS } from "@storylint/shared/walkthroughs";
import { readdirSync } from "node:fs";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { FERRY, HOUSE, SCRIPTED } from "../../../test/engines";
import { makeFolder } from "../../../test/folder";
import { openPlay } from "../../../test/panel";
import { bardicPanelTests, tadsPanelTests } from "../../../test/panel-suite";
import { isRunning } from "../../../test/processes";
import { serve } from "../../../test/server";

describe("a Bardic story", () => bardicPanelTests(SCRIPTED));
describe("a TADS 3 game", () => tadsPanelTests(SCRIPTED));

/** Call before the server starts. Gives the scripted programs that have been started, and what is left on disk. */
function watchEngines() {
  const { path, read } = makeFolder({ log: "", "temporary/.keep": "" });
  vi.stubEnv("SCRIPTED_LOG", path("log"));
  vi.stubEnv("TMPDIR", path("temporary"));
  onTestFinished(() => void vi.unstubAllEnvs());
  const started = () =>
    read("log")
      .split("\n")
      .filter(Boolean)
      .map((line) => line.split(" "));
  return {
    names: () => started().map(([name]) => name),
    running: () => started().filter(([, pid]) => isRunning(Number(pid))),
    builds: () => readdirSync(path("temporary")).filter((name) => name.startsWith("storylint-build")),
  };
}

test("an untrusted workspace runs nothing, and losing trust ends the play", async () => {
  const { names, running } = watchEngines();
  const { ask, client, eventually, uri } = await openPlay(SCRIPTED, FERRY, "main.bard");
  client.notify(SET_TRUSTED, { trusted: false });
  await eventually(running).toEqual([]);
  await expect(ask({ type: "open", uri: uri("main.bard") })).rejects.toThrow("trusted workspace");
  expect(names()).toEqual(["python"]);
});

test("an error after a forced step says on its line that it may come from that", async () => {
  const story = ":: Start\n~ n = 0\n+ {n > 5} [Go] -> Far\n:: Far\n~ x = 1 / n\n";
  const { client, eventually, from } = await openPlay(SCRIPTED, { "main.bard": story }, "main.bard");
  const messages: unknown[] = [];
  client.onPublish(({ diagnostics }) => messages.push(...diagnostics.map(({ message }) => message)));
  await from("Far");
  await eventually(() => messages).toContainEqual(expect.stringMatching(/division by zero.*only from the forcing/));
});

test("a word of a turn leads to where it is written, and what code fills in to the passage", async () => {
  const story = ":: Other\nThe tide is out.\n:: Start\n-> Quay\n:: Quay\nThe tide is *out*.\n\n{6 * 7}\n";
  const { client } = await openPlay(SCRIPTED, { "main.bard": story }, "main.bard");
  const startOf = async (text: string, offset: number) =>
    (await client.request<SourceLocation>(PLAY_REQUESTS.locate, { turn: 0, word: { text, offset } })).range.start;
  expect(await startOf("The tide is out.", 12)).toEqual({ line: 5, character: 13 });
  expect(await startOf("42", 0)).toEqual({ line: 4, character: 3 });
});

test("a missing engine is told of, and naming one mends it", async () => {
  const { client, eventually, view, texts } = await openPlay(SCRIPTED, HOUSE, "game.t", { "tads.compiler": "./none" });
  expect([view().trouble, texts()]).toEqual([expect.stringMatching(/needs t3make.*Install/), []]);
  client.notify("workspace/didChangeConfiguration", { settings: { storylint: SCRIPTED.settings } });
  await eventually(() => [view().trouble, texts()]).toEqual([undefined, ["Hall\nA bare hall."]]);
});

test("a story that loops for ever is stopped, and plays again once it is mended", async () => {
  const { choose, edit, eventually, view, texts } = await openPlay(SCRIPTED, FERRY, "deck.bard", {
    "playtest.timeLimit": 1,
  });
  await choose("Gamble");
  await edit("You throw", "~ while True: pass\n");
  await eventually(() => view().turns.at(-1).faults).toMatchObject([{ message: expect.stringContaining("hangs") }]);
  await edit("You throw", "You cast");
  await eventually(() => texts().at(-1)).toContain("You cast");
});

test("closing the panel in the middle of an endless turn leaves no process and no build", async () => {
  const { running, builds } = watchEngines();
  const { ask, command, from } = await openPlay(SCRIPTED, HOUSE, "game.t", { "playtest.timeLimit": 1000 });
  await from("vault");
  const endless = command("jump");
  expect([running().length, builds().length]).toEqual([1, 1]);
  await Promise.all([ask({ type: "close" }), endless]);
  expect([running(), builds()]).toEqual([[], []]);
});

test("the Testing view's requests list, compare and record walkthroughs, with one build for all", async () => {
  const { names } = watchEngines();
  const files = {
    ...HOUSE,
    "walkthroughs/a.txt": "Hall\nA bare hall.\n> north\nA shed. Dust.",
    "walkthroughs/b.txt": "> look",
  };
  const { client, uri, read } = await serve(files, {
    initializationOptions: { trusted: true, settings: SCRIPTED.settings },
  });
  const [a, b] = ["a", "b"].map((name) => uri(`walkthroughs/${name}.txt`));
  const run = (options: object) =>
    client.request("workspace/executeCommand", { command: TEST, arguments: [uri("game.t3m"), options] });
  expect(await client.request(WALKTHROUGHS, {})).toMatchObject([{ story: uri("game.t3m"), files: [a, b] }]);
  const texts = { expected: "A shed.\nDust.", actual: "Study Books climb to the ceiling." };
  const diff = ["- A shed.", "- Dust.", `+ ${texts.actual}`];
  const problem = { texts, diff, location: { uri: a, range: { start: { line: 2 } } } };
  expect(await run({})).toMatchObject({ results: [{ status: "failed", problems: [problem] }, { status: "failed" }] });
  expect(names()).toEqual(["t3make", "frob", "frob"]);
  expect(await run({ files: [a], update: true })).toMatchObject({ results: [{ status: "updated" }] });
  expect(read("walkthroughs/b.txt")).toBe("> look");
});
