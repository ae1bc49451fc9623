import { describe, expect, test } from "vitest";
import { cases, check, story } from "../../../../test/bardic";
import { MemoryFiles, parseFixture } from "../../../../test/fixture";
import { NO_OPTIONS } from "../../../core/language";
import { RuleRunner } from "../../../core/run-rules";
import { finish } from "../../../core/slices";
import { bardic } from "../../language";

describe("includes", () => {
  cases({
    "a mistake is in its own file": `${story("+ [On] -> Far", "@include far.bard")}--- far.bard\n:: Far\n+ [Back] -> «E001:Strat»\n`,
    "a missing file may hold any passage": story("+ [On] -> Far", "@include «E108:far.bard»"),
    "a file that is included twice": `${story("", "@include a.bard\n@include «E108:a.bard»")}--- a.bard\n# Nothing yet\n`,
    "a cycle": `${story("", "@include a.bard")}--- a.bard\n@include b.bard\n--- b.bard\n@include «E108:a.bard»\n`,
    "a passage runs on into the included file": `:: Start\nHello.\n@include a.bard\n--- a.bard\n+ [Leave] -> End\n:: End\nBye.\n`,
    "a passage that another file has": `${story("", "@include a.bard")}--- a.bard\n:: «E002:End»\nAgain.\n`,
  });

  test("a mistyped path gets the file that is there", () => {
    const [finding] = check(`${story("", "@include «E108:rooms/celar.bard»")}--- rooms/cellar.bard\n# Soon\n`);
    expect(finding.hint).toContain("'rooms/cellar.bard'");
  });
});

test.each([
  ["@include rooms/celar.bard", "E108"],
  ["@include romos/cellar.bard", "E108"],
  ["@include basement.bard", "E108"],
  ["@inclde rooms/cellar.bard", "E104"],
])("%s is the only finding, though its file becomes a story", (line, code) => {
  const files = new MemoryFiles(
    parseFixture(
      `${line}\n:: Start\n~ gold = 1\n+ [Down] -> Cellar\n--- rooms/cellar.bard\n:: Cellar\n{gold}\n+ [Up] -> Start\n`,
      "main.bard",
    ).texts,
  );
  const stories = bardic.findRoots(files.paths, files).map((root) => bardic.open(root).read(files, NO_OPTIONS));
  const findings = stories.flatMap((each) => bardic.rules.flatMap((rule) => finish(new RuleRunner(rule).run(each))));
  expect([stories.length, ...findings.map((finding) => finding.code)]).toEqual([2, code]);
});
