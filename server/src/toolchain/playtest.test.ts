import { PLAYTEST } from "@storylint/shared/toolchain";
import { describe, expect, test } from "vitest";
import { storylint } from "../../test/command";
import { FERRY, HOUSE, SCRIPTED } from "../../test/engines";
import { makeFolder } from "../../test/folder";
import { bardicPlaytestTests, tadsPlaytestTests } from "../../test/playtest-suite";
import { serve } from "../../test/server";
import { playtest } from "../../test/toolchain";

describe("a Bardic story", () => bardicPlaytestTests(SCRIPTED));
describe("a TADS 3 game", () => tadsPlaytestTests(SCRIPTED));

test("a fault is found once, by its shortest route, and its walkthrough fails until it is mended", () => {
  const { root, read, write } = makeFolder(FERRY);
  const { status, brief, diagnostics, unreached } = playtest(
    root,
    "--runs",
    "20",
    "--turns",
    "12",
    "--save-walkthroughs",
    ...SCRIPTED.flags,
  );
  expect([status, brief, unreached.map(({ id }) => id)]).toEqual([1, ["deck.bard:7 E350"], ["Bridge"]]);
  expect(diagnostics[0].route.slice(-2)).toEqual(["Stay", "Share out"]);
  expect(read("walkthroughs/fault-deck-7.txt")).toMatch(
    /^# @seed \d+\n# A playtest met this at deck.bard:7[^]*> Share out\n$/,
  );
  expect(storylint(root, "test", "--update", ...SCRIPTED.flags).status).toBe(1);
  write("deck.bard", FERRY["deck.bard"].replace("/ coins", "/ 2"));
  expect(storylint(root, "test", "--update", ...SCRIPTED.flags).status).toBe(0);
});

test("the seed settles the play, and the transcript has checkpoints", () => {
  const { root, read } = makeFolder(FERRY);
  const transcriptOf = (seed: string) => {
    playtest(
      root,
      "--runs",
      "4",
      "--turns",
      "8",
      "--seed",
      seed,
      "--transcript",
      "play.log",
      "--checkpoint",
      "2",
      ...SCRIPTED.flags,
    );
    return read("play.log");
  };
  const first = transcriptOf("3");
  expect(first).toContain("[checkpoint: turn 2");
  expect([transcriptOf("3") === first, transcriptOf("4") === first]).toEqual([true, false]);
});

test("a TADS 3 game is walked after its script, and an error is shown on its line", () => {
  const { root } = makeFolder({ ...HOUSE, "way.cmd": ">north\n>jump\n" });
  const { brief, unreached } = playtest(
    root,
    "--mode",
    "walk",
    "--runs",
    "1",
    "--turns",
    "20",
    "--script",
    "way.cmd",
    ...SCRIPTED.flags,
  );
  expect([brief, unreached.map(({ id }) => id)]).toEqual([["game.t:9 E350"], ["vault"]]);
});

test("an editor can force, and is told what may come only from that", async () => {
  const story = ":: Start\n~ coins = 0\nThe end.\n\n:: Attic\n~ each = 12 / coins\nThe end.\n";
  const initializationOptions = { trusted: true, settings: SCRIPTED.settings };
  const { client, uri } = await serve({ "main.bard": story }, { initializationOptions });
  const params = { command: PLAYTEST, arguments: [uri("main.bard"), { force: true }] };
  expect(await client.request("workspace/executeCommand", params)).toMatchObject({
    faults: 0,
    forced: 1,
    coverage: { visits: { Attic: 1 } },
  });
});
