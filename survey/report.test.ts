import { expect, test } from "vitest";
import { reportChanges, reportUnlabelled } from "./report";

const row = (line, more = {}) => ({
  game: "cave",
  file: "src/a.t",
  line,
  code: "W250",
  name: "slip",
  severity: "warning",
  message: "'x'",
  ...more,
});
const label = (line, verdict) => ({ game: "cave", file: "a.t", line, code: "W250", label: verdict });
const survey = (before, after, labels = []) => ({ before, after, labels, sourceLine: ({ line }) => `  line ${line}` });

test("lists what was added and removed under its rule, with the source line", () => {
  expect(reportChanges(survey([row(1), row(2)], [row(2), row(3)])).slice(1, 6)).toEqual([
    "W250 slip",
    "  + cave src/a.t:3 warning: 'x'",
    "      line 3",
    "  - cave src/a.t:1 warning: 'x'",
    "      line 1",
  ]);
});

test.each([
  ["new wording is no change", [row(1, { message: "'x' again" })], "0 added, 0 removed"],
  ["a new severity is one", [row(1, { severity: "info" })], "1 added, 1 removed"],
  ["a doubled finding is one", [row(1), row(1)], "1 added, 0 removed"],
  ["a file of the same name elsewhere is one", [row(1, { file: "b/a.t" })], "1 added, 1 removed"],
])("%s", (_, after, total) => {
  expect(reportChanges(survey([row(1)], after)).at(-1)).toBe(total);
});

test("precision counts labelled errors and warnings, and the others are listed to be read", () => {
  const labels = [label(1, "real"), label(2, "meant"), label(3, "false"), label(4, "real"), label(6, "false")];
  const judged = survey([], [1, 2, 3, 4, 5].map((line) => row(line)).concat(row(6, { severity: "info" })), labels);
  expect(reportChanges(judged).at(-3).split(/ {2,}/)).toEqual([
    "errors and warnings",
    "0",
    "5",
    "5",
    "0",
    "2",
    "2",
    "1",
    "50.0%",
  ]);
  expect(reportUnlabelled(judged).filter((line) => line.startsWith("  ?"))).toEqual([
    "  ? cave src/a.t:5 warning: 'x'",
  ]);
});
