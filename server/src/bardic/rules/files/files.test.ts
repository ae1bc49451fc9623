import { describe, expect, test } from "vitest";
import { cases, check, story } from "../../../../test/bardic";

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
