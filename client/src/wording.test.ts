import { expect, test } from "vitest";
import { lintSummary } from "./wording";

const clean = { stories: 1, files: 1, errors: 0, warnings: 0, info: 0 };

test.each([
  [clean, "checked 1 story in 1 file: nothing to report."],
  [
    { ...clean, stories: 2, files: 3, errors: 1, warnings: 1200 },
    "2 stories in 3 files: 1 error, 1,200 warnings, 0 info.",
  ],
  [{ ...clean, stories: 0, files: 0 }, "found no story"],
])("summarises %j", (summary, text) => {
  expect(lintSummary(summary)).toContain(text);
});
