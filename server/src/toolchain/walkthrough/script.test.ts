import { expect, test } from "vitest";
import { seededRandom } from "../../core/random";
import { choiceAction, findChoice, formatAction, parseAction, textAction } from "./action";
import { parseScript } from "./script";

const actionsOf = (text: string) => parseScript(text).steps.map(({ action }) => action);

test("a walkthrough has an opening, and an answer below each step", () => {
  const { seed, opening, steps, problems } = parseScript(
    "\ufeff# @seed 7\r\nDusk.\r\n\r\n> north\r\n# a note\r\n\\> a sign\r\n\\# 4\r\n\\\\ \\n\r\n\r\n>look\r\n>\r\n",
  );
  expect([seed, opening.answer, problems]).toEqual([7, "Dusk.", []]);
  expect(steps.map(({ line, action, answer }) => [line, formatAction(action), answer])).toEqual([
    [3, "north", "> a sign\n# 4\n\\ \\n"],
    [9, "look", ""],
    [10, "", ""],
  ]);
});

test.each([
  ["@input name: Ada: the Bold", { kind: "input", name: "name", value: "Ada: the Bold" }],
  ["@input name:", { kind: "input", name: "name", value: "" }],
  ["@submit", { kind: "submit" }],
  ["@key [enter]", { kind: "key", key: "[enter]" }],
  ["@force Act2.Cellar", { kind: "force", place: "Act2.Cellar" }],
  ["@2 Wait", textAction("Wait", 2)],
  ["@1 @submit", textAction("@submit")],
  ["@1 @2 Wait", textAction("@2 Wait")],
  ["@home", textAction("@home")],
])("'%s' is read and written", (written, action) => {
  expect(parseAction(written)).toEqual(action);
  expect(formatAction(action)).toBe(written);
});

test("two choices with one text are told apart", () => {
  const choices = ["Wait", "Go", "Wait "];
  expect(choices.map((_, at) => formatAction(choiceAction(choices, at)))).toEqual(["Wait", "Go", "@2 Wait"]);
  expect([1, 2, 3].map((nth) => findChoice(choices, { text: "Wait", nth }))).toEqual([0, 2, -1]);
});

test("a recorded event script gives its lines and keys", () => {
  expect(actionsOf("<eventscript>\n<line>look\n> a note\n<key>q\n<timeout>\n")).toEqual([
    textAction("look"),
    { kind: "key", key: "q" },
  ]);
});

test.each(["# @seed many", "# @seed 4294967296", "# @seed 1\n# @seed 2", "> look\n# @seed 1"])(
  "a bad seed is a problem: %j",
  (text) => expect(parseScript(text).problems).toHaveLength(1),
);

test("the numbers of a seed never change, since recorded walkthroughs follow from them", () => {
  const random = seededRandom(1);
  expect([random(), random()]).toEqual([0.6270739405881613, 0.002735721180215478]);
});
