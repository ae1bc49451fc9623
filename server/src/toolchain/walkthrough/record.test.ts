import fc from "fast-check";
import { expect, test } from "vitest";
import { textAction } from "./action";
import { diffOf, isSameText } from "./compare";
import { walkthroughOf, withAnswers } from "./record";
import { parseScript } from "./script";

test("any answers are read back as they were recorded", () => {
  const answer = fc
    .array(fc.constantFrom(">", "#", "\\", "\n", "\r", " ", "a", "# @seed 2", "<eventscript>"))
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.array(answer, { minLength: 1 }), (answers) => {
      const actions = answers.slice(1).map(() => textAction("look"));
      const { opening, steps, seed, problems } = parseScript(walkthroughOf({ seed: 5, actions }, answers));
      expect([seed, problems, steps.length]).toEqual([5, [], actions.length]);
      expect([opening, ...steps].every(({ answer }, at) => isSameText(answer, answers[at]))).toBe(true);
    }),
  );
});

test("recording keeps every comment, and the layout of what is still right", () => {
  const text = "# @seed 3\nOld.\n# in it\nOlder.\n\n# next\n>a\nOne\n  two\n> b\n# below\nOld.\n# last\n";
  expect(withAnswers(parseScript(text), ["New.", "One two", "Newer."])).toBe(
    "# @seed 3\n# in it\n\nNew.\n\n# next\n>a\nOne\n  two\n> b\n# below\nNewer.\n\n# last\n",
  );
});

test("text in a file that was never recorded is a note, unless some of it is the game's", () => {
  const record = (text: string) => withAnswers(parseScript(text), ["Dusk.", "Dark."]);
  expect(record("My route\n>n\nMind the step\n")).toBe(
    "# @seed 1\n# My route\n\nDusk.\n\n>n\nDark.\n\n# Mind the step\n",
  );
  expect(record("Dusk.\n>n\nLight.\n")).toBe("# @seed 1\nDusk.\n>n\nDark.\n");
  expect(record("<eventscript>\n<line>n\n")).toBe("# @seed 1\n\nDusk.\n\n> n\nDark.\n");
});

test("only the words count", () => {
  expect(isSameText("A well-\r\nknown  tale. \n\nThe end.", "A well-known tale. The end.")).toBe(true);
  expect(isSameText("a part", "apart")).toBe(false);
});

test("a diff shows the changed sentence between its neighbours", () => {
  expect(diffOf("A. B. C. Old\none. D. E.", "A. B. C. New one. D. E.")).toEqual([
    "  …",
    "  C.",
    "- Old one.",
    "+ New one.",
    "  D.",
    "  …",
  ]);
});
