import { expect, test } from "vitest";
import { storylint } from "../../../test/command";
import { FERRY, HOUSE, SCRIPTED } from "../../../test/engines";
import { makeFolder } from "../../../test/folder";
import { playtest } from "../../../test/toolchain";

const flags = ["--script", "first.txt", "--runs", "2", "--turns", "1", ...SCRIPTED.flags];

test("each run of a Bardic story begins with the script, whose steps are part of a fault's route", () => {
  const script = "An opening.\n> @input name: Ada\n> @2 Wait\nAn answer.\n>Stay\n> Share out\n";
  const { status, brief, diagnostics, summary } = playtest(
    makeFolder({ ...FERRY, "first.txt": script }).root,
    ...flags,
  );
  expect([status, brief, diagnostics[0].route]).toEqual([
    1,
    ["deck.bard:7 E350"],
    ["(name: Ada) Wait", "Stay", "Share out"],
  ]);
  expect(summary).toMatchObject({ runs: 1, reached: 3, played: true });
});

test("a choice of the script that is not offered is named, with those that are", () => {
  const { root } = makeFolder({ ...FERRY, "first.txt": "> Gamble\n> Swim\n" });
  const { status, stdout } = storylint(root, "playtest", ".", ...flags);
  expect(status).toBe(2);
  expect(stdout).toContain("line 2 of the script, 'Swim', cannot be played: 'Dice' offers 'Again', 'Enough'");
  expect(stdout).toMatch(/\| You throw \d+\.\n\n.*\nReached 2 of 6 passages.*\nNot played\./);
});

test("a fault after a script's @force may come only from it", () => {
  const { root } = makeFolder({ ...HOUSE, "first.txt": "> @force study\n> jump\n" });
  const { status, diagnostics } = playtest(root, ...flags);
  expect([status, diagnostics]).toMatchObject([0, [{ code: "E350", severity: "info", forced: true }]]);
});

test.each([
  [{}, "The script 'first.txt' cannot be read: there is no such file."],
  [{ "first.txt": "north\n" }, "The script 'first.txt' has no steps."],
  [{ "first.txt": "# @seed x\n> north\n" }, "first.txt:1: '@seed' takes a whole number"],
])("a script that is unfit is refused: %j", (files, message) => {
  const { status, stderr } = storylint(makeFolder({ ...HOUSE, ...files }).root, "playtest", ".", ...flags);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
