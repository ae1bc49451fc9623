import { expect, test } from "vitest";
import { fixed, testerFor } from "../../../test/check";
import { ROOT } from "../../../test/fixture";
import { bardic } from "../../bardic/language";
import { placeFindings } from "./place";

const { open } = testerFor(bardic);

/** Asserts that the findings land on the fixture's marks, in order. */
function place(fixture, ...reported) {
  const { story, files, marks } = open(fixture);
  const blank = { code: "GW001", severity: "warning", hint: "", help: "", file: "", line: 0 };
  const found = reported.map((item) => ({ ...blank, ...(typeof item === "string" ? { message: item } : item) }));
  const findings = placeFindings(found, story, files, ROOT);
  expect(findings.map(({ span: { file, start, end } }) => ({ path: file.path, label: "", start, end }))).toEqual(marks);
  return findings;
}

test("goes to the quoted text in the passage that is named, and offers the suggestion", () => {
  const [finding] = place(
    `
    :: Start
    ~ draw("The Towr")
    @include more.bard
    --- more.bard
    :: Parlour.Reading
    ~ draw("«The Towr»")
    `,
    { message: "Unknown card 'The Towr' (in passage 'Parlour.Reading' (+1 more))", hint: "Did you mean 'The Tower'?" },
  );
  expect(fixed(finding)).toContain('draw("The Tower")');
  expect(finding.fixes[0].safe).toBe(false);
});

test("prefers a whole string in code to a comment, to prose and to part of a string", () => {
  place(
    `
    :: Start
    # "Sun" is the card
    She says "Sun", softly.
    @py:
    # draw("Sun")
    a = "Sunday", "The Sun"
    draw("«Sun»")
    @endpy
    `,
    "Unknown card 'Sun' (in passage 'Start')",
  );
});

test("finds a word in prose, but not inside another", () => {
  place(":: Start\nEvery day is «very» long.\n", "Avoid 'very' in passage 'Start'");
});

test("gives the same message, said twice, two places", () => {
  const message = "Unknown card 'Moo' (in passage 'Start')";
  place(`:: Start\n~ draw("«Moo»")\n~ draw("«Moo»")\n`, message, message);
});

test("reads apostrophes, and keeps the string whole when fixing", () => {
  const [finding] = place(`:: Start\n~ give('«Fool\\'s Gld»')\n`, {
    message: "The shop doesn't sell 'Fool's Gld' (in passage 'Start')",
    hint: "Did you mean 'Fool's Gold' or 'Fool's Geld'? See 'items.json'.",
  });
  expect(fixed(finding)).toContain(`give('Fool\\'s Gold')`);
  expect(finding.fixes.map(({ title }) => title)).toEqual([
    "Did you mean 'Fool's Gold'?",
    "Did you mean 'Fool's Geld'?",
  ]);
});

test("of two quoted texts, fixes the one that the suggestion resembles", () => {
  place(`:: Start\n~ tag("sword", "«magik»")\n`, {
    message: "Item 'sword' has the unknown tag 'magik' in passage 'Start'",
    hint: "Did you mean 'magic'?",
  });
});

test("does not take a quoted text for the passage because a passage has that name", () => {
  place(`:: Start\n~ draw("«Death»")\n:: Death\nDeath.\n`, "Banned card 'Death' (in passage 'Start')");
});

test.each([
  "Passage 'Shop' has no tags",
  'No tags on "Shop"',
  "There are no tags in passage Shop.",
  "Shop: no tags",
  "Unknown item 'rope' (in passage 'Shop')",
])("goes to the passage's name, with no fix, for: %s", (message) => {
  const [finding] = place(":: Start\nrope\n:: «Shop»\nThe Shop.\n", { message, hint: "Did you mean 'robe'?" });
  expect(finding.fixes).toEqual([]);
});

test.each(["There are 47 items", "Start by reading the manual", "Unknown item 'rope' (in passage 'Gone')"])(
  "goes to the story's first line for: %s",
  (message) => void place("«import random»\n:: Start\nrope\n", message),
);

test("uses a file and a line where they are given", () => {
  place(
    `
    «:: Start»
      «Two.»
    @include acts/one.bard
    --- acts/one.bard
    :: One
    A «rope» and a robe.
    --- items.json
    [
      "«lamp»"
    ]
    `,
    { message: "Lost", file: "nowhere.bard", line: 2 },
    { message: "Too short", line: 2 },
    { message: "Unknown 'rope' in passage 'Start'", file: "one.bard", line: 2 },
    { message: "Unused item 'lamp'", file: `${ROOT}/items.json` },
  );
});

test("takes a line past the end of its file as no line", () => {
  place(":: «Start»\nHello.\n", { message: "Odd passage 'Start'", file: "main.bard", line: 99 });
});
