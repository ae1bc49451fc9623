import { describe, expect, test } from "vitest";
import { fixed } from "../../test/check";
import { lintFolder } from "../../test/workspace";
import { applyEdits } from "../core/edits";
import { textOf } from "../core/text";
import { suppressionFixes } from "./suppressions";

const story = (middle: string) => `:: Start\nHello.\n${middle}\n+ [Go] -> End\n\n:: End\nGoodbye.\n`;
const game = (exits: string) => ({
  "game.t": `#include <adv3.h>\n#include <en_us.h>\ngameMain: GameMainDef initialPlayerChar = me;\nhall: Room 'Hall' "Big."\n${exits}\n;\n+ me: Actor;\n`,
});

/** The names that are still reported as missing, and the unused comments. */
async function outcome(fixture: Parameters<typeof lintFolder>[0]) {
  const { findings } = await lintFolder(fixture);
  const marked = (...codes: string[]) =>
    findings.filter(({ code }) => codes.includes(code)).map(({ span }) => textOf(span));
  return { left: marked("E001", "W220"), unused: marked("I320") };
}

describe("a comment silences", () => {
  test.each([
    ["the next line", "# storylint-ignore E001\n+ [A] -> Foo\n+ [B] -> Bar", ["Bar"]],
    ["its own line", "+ [A] -> Foo // storylint-ignore missing-passage\n+ [B] -> Bar", ["Bar"]],
    ["across blank lines and comments", "# storylint-ignore E001 -- act two\n\n# Soon.\n+ [A] -> Foo", []],
    ["every rule, if it names none", "# storylint-ignore -- not yet\n+ [A] -> Foo", []],
    ["the whole file", "+ [A] -> Foo\n+ [B] -> Bar\n# storylint-ignore-file E001: later", []],
  ])("%s", async (_, lines, left) => {
    expect(await outcome(story(lines))).toEqual({ left, unused: [] });
  });

  test.each([
    "// storylint-ignore unknown-exit-target\nnorth = foo\nsouth = bar",
    "north = foo /* storylint-ignore W220 */\nsouth = bar",
    "/*\n * storylint-ignore W220 -- soon\n */\nnorth = foo\nsouth = bar",
  ])("in TADS 3: %j", async (lines) => {
    expect(await outcome(game(lines))).toEqual({ left: ["bar"], unused: [] });
  });
});

test("the same words in a string silence nothing", async () => {
  expect((await outcome(game("north = foo destName = '// storylint-ignore'"))).left).toEqual(["foo"]);
});

test("each name that silences nothing gets a notice", async () => {
  expect(await outcome(story("# storylint-ignore E001, W003\n+ [A] -> Foo"))).toEqual({ left: [], unused: ["W003"] });
});

test("a misspelt rule gets did-you-mean, and an unused comment can be removed", async () => {
  const { findings } = await lintFolder(story("# storylint-ignore mising-passage\n+ [A] -> Foo"));
  const notice = findings.find(({ code }) => code === "I320");
  expect(notice.hint).toBe("Did you mean 'missing-passage'?");
  expect(fixed(notice, "Remove")).toBe(story("+ [A] -> Foo"));
});

test("a comment for a rule that is off is left in peace", async () => {
  const files = { "main.bard": story("# storylint-ignore E001"), "storylint.json": '{ "rules": { "E001": "off" } }' };
  expect((await outcome(files)).unused).toEqual([]);
});

describe("the inserted comment silences the finding, and the player never sees it", () => {
  test.each([
    ["a choice", "+ [A] -> Foo"],
    ["a branch", "@if True:\n  Yes.\n  + [A] -> Foo\n@endif"],
    ["a loop", "@for n in [1]:\n  + [A] -> Foo\n@endfor"],
    ["a jump in a branch", "@if False:\n  -> Foo\n@endif"],
  ])("%s", async (_, lines) => {
    const before = await lintFolder(story(lines));
    const [{ story: original }] = before.workspace.projects;
    const fixes = suppressionFixes(
      original,
      before.findings.find(({ code }) => code === "E001"),
    );
    expect(fixes).toHaveLength(2);
    for (const { edits } of fixes) {
      const after = await lintFolder({ "main.bard": [...applyEdits(edits).values()][0] });
      expect(after.findings.filter(({ code }) => code === "E001" || code === "I320")).toEqual([]);
      expect(after.workspace.projects[0].story.model().passages).toEqual(original.model().passages);
    }
  });
});
