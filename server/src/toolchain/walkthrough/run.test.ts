import { describe, expect, test } from "vitest";
import { storylint } from "../../../test/command";
import { FERRY, SCRIPTED } from "../../../test/engines";
import { makeFolder } from "../../../test/folder";
import { bardicWalkthroughTests, tadsWalkthroughTests } from "../../../test/walkthrough-suite";

describe("a Bardic story", () => bardicWalkthroughTests(SCRIPTED));
describe("a TADS 3 game", () => tadsWalkthroughTests(SCRIPTED));

test.each([
  ["no walkthroughs", {}, [], "There are no walkthroughs"],
  ["no engine", { "walkthroughs/a.txt": "> Gamble" }, ["--python", "./none"], "needs Python and Bardic"],
  ["a bad seed", { "walkthroughs/a.txt": "# @seed x\n> Gamble" }, [], "a.txt:1: '@seed' takes a whole number"],
  ["binary data", { "walkthroughs/a.txt": Buffer.alloc(64, "\0\x01\x02") }, [], "binary data"],
  ["notes with no step", { "walkthroughs/a.txt": "Go north." }, ["--update"], "has no steps"],
  ["two stories", { "b.bard": ":: Start\nHi.", "walkthroughs/a.txt": "> Gamble" }, [], "Name the story"],
])("nothing passes with %s", (_, files, args, message) => {
  const { status, stdout, stderr } = storylint(
    makeFolder({ ...FERRY, ...files }).root,
    "test",
    ...SCRIPTED.flags,
    ...args,
  );
  expect([status, stdout + stderr]).toEqual([2, expect.stringContaining(message)]);
});

test("one walkthrough can be named", () => {
  const { root, read } = makeFolder({ ...FERRY, "walkthroughs/a.txt": "> Gamble", "walkthroughs/b.txt": "> Gamble" });
  expect(storylint(root, "test", "walkthroughs/b.txt", "-u", ...SCRIPTED.flags).status).toBe(0);
  expect([read("walkthroughs/a.txt"), read("walkthroughs/b.txt")]).toEqual([
    "> Gamble",
    expect.stringContaining("You throw"),
  ]);
});
