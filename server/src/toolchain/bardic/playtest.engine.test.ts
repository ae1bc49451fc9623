import { PLAYTEST } from "@storylint/shared/toolchain";
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { REAL } from "../../../test/engines";
import { makeFolder } from "../../../test/folder";
import { bardicPlaytestTests } from "../../../test/playtest-suite";
import { serve } from "../../../test/server";
import { HAS_BARDIC, playtest } from "../../../test/toolchain";
import { playtestRules } from "../../workspace/rules/playtest";

const THIRD_VISIT = `
  :: Start
  ~ draws = 3
  A yard.
  + [Visit the well] -> Well
  + [Whistle] -> Start
  + [Leave] -> End

  :: Well
  ~ draws = draws - 1
  ~ share = 12 / draws
  You draw {share}.
  + [Again] -> Well
  + [Leave] -> End

  :: End
  Goodbye.

  :: Secret
  Nobody comes here.
  + [Leave] -> End
`;

describe.skipIf(!HAS_BARDIC)("with the real engine", () => {
  bardicPlaytestTests(REAL);

  test("forcing takes every branch, and tells what fails on any route from what lacks a skipped route's value", () => {
    const { root } = makeFolder(`
      :: Start
      ~ gold = 0
      + {gold > 100} [Bribe] -> Vault
      + [Work] -> Work

      :: Work
      ~ gold = gold + 1
      ~ friend = "Ann"
      @if gold > 50:
        You are {rich}.
      @endif
      The end.

      :: Vault
      Hello, {friend}. Good to see you, {friend}.
      ~ share = 1 / 0
      The end.
    `);
    const { status, diagnostics } = playtest(root, "--force", "--runs", "2");
    expect([status, diagnostics.map(({ line, forced }) => [line, forced])]).toEqual([
      1,
      [
        [10, undefined],
        [15, true],
        [16, undefined],
      ],
    ]);
  });

  test("a fault on the third visit is found once, on its line, with the shortest route", () => {
    const { root } = makeFolder(THIRD_VISIT);
    const { status, brief, diagnostics, unreached } = playtest(root);
    expect([status, brief]).toEqual([1, ["main.bard:10 E350"]]);
    expect(diagnostics[0].message).toContain("division by zero");
    expect(diagnostics[0].route).toEqual(["Visit the well", "Again", "Again"]);
    expect(unreached.map(({ id }) => id)).toEqual(["Secret"]);
    expect(readdirSync(root)).toEqual(["main.bard"]);
  });

  test.each([
    ["main.bard:3 E350", "'wares'", ":: Start\n~ prices = {'tea': 2}\n~ wares = prices.keys()\n~ n = len(wares)\n"],
    ["main.bard:2 E350", "'random'", "from math import floor\nimport random\n\n:: Start\n"],
  ])("a state that undo cannot copy is a fault on the line that set it: %s", (place, name, start) => {
    const { root } = makeFolder({ "main.bard": `${start}A shop.\n+ [Leave] -> End\n\n:: End\nGoodbye.\n` });
    const { status, brief, diagnostics } = playtest(root, "--runs", "2");
    expect([status, brief, diagnostics[0].route]).toEqual([1, [place], ["Leave"]]);
    expect(diagnostics[0].message).toContain(`${name} cannot be copied for undo`);
  });

  test.each(playtestRules)("the examples of $name", ({ code, help }) => {
    const play = (text: string) => playtest(makeFolder({ "main.bard": text }).root, "--time-limit", "3", "--runs", "3");
    expect(play(help.wrong).diagnostics.map(({ code }) => code)).toEqual([code]);
    expect(play(help.right)).toMatchObject({ status: 0, brief: [] });
  });

  test("the seed settles the choices and Python's dice, and the transcript has checkpoints", () => {
    const { root, read } = makeFolder(`
      from random import randint

      :: Start
      You roll {randint(1, 1000000)}.
      + [Again] -> Start
      + [Once more] -> Start
    `);
    const transcript = (seed: string) => {
      playtest(root, "--seed", seed, "--runs", "1", "--turns", "10", "--transcript", "play.txt", "--checkpoint", "5");
      return read("play.txt");
    };
    const first = transcript("4");
    expect(first.match(/checkpoint/gi)).toHaveLength(2);
    expect(transcript("4")).toBe(first);
    expect(transcript("5").match(/roll \d+/g)).not.toEqual(first.match(/roll \d+/g));
  });

  test.each([
    ["@if won:\n  You find the treasure!\n@else:\n  + [Dig] -> Start\n@endif", []],
    ["@if not won:\n  + [Dig] -> Start\n@else:\n  The spade is broken.\n@endif", ["main.bard:1 E353"]],
  ])("a branch with no choices is an ending only where the @else leads on: %j", (text, faults) => {
    const { root } = makeFolder({ "main.bard": `:: Start\n~ won = True\n${text}\n` });
    expect(playtest(root, "--runs", "1").brief).toEqual(faults);
  });

  test("an editor gets the fault as a diagnostic", async () => {
    const { client, uri, problems } = await serve(THIRD_VISIT, { initializationOptions: { trusted: true } });
    const params = { command: PLAYTEST, arguments: [uri("main.bard")] };
    expect(await client.request("workspace/executeCommand", params)).toMatchObject({ faults: 1 });
    await expect.poll(problems).toContain("main.bard:10 E350");
  });
});
