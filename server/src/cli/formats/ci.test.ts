import { expect, test } from "vitest";
import { lintBriefly, storylint } from "../../../test/command";
import { makeFolder } from "../../../test/folder";

const BROKEN = ":: Start\nHi.\n+ [Go] -> Nowhere\n+ [Stop] -> End\n\n:: End\nGoodbye.\n";

test("in a subfolder, files are named from the repository's root", () => {
  const { path } = makeFolder({ ".git/HEAD": "", "games/one/main.bard": BROKEN });
  const lint = (format) => storylint(path("games/one"), "lint", "--format", format).stdout;
  expect(lint("github")).toMatch(/^::error file=games\/one\/main\.bard,.*::games\/one\/main\.bard:3:11: E001 /);
  const [{ locations }] = JSON.parse(lint("sarif")).runs[0].results;
  expect(locations[0].physicalLocation.artifactLocation.uri).toBe("games/one/main.bard");
});

test("SARIF describes authors' own rules, and doubles braces in messages", () => {
  const { root } = makeFolder({
    "main.bard": BROKEN,
    "linter/tone.mjs": `import { defineRule } from "storylint";
    export default defineRule({
      code: "X1", name: "tone", help: { finds: "A curt greeting.", why: "Readers like warmth." },
      check({ story, report }) { report(story.passages.get("Start"), "Say {name}", { help: "Only here." }); },
    });`,
    "linter/mood.py":
      'def check_mood(story, report, root):\n    """A gloomy start."""\n    report.warning("P1", "Gloomy")\n',
  });
  const { tool, results } = JSON.parse(storylint(root, "lint", "--format", "sarif").stdout).runs[0];
  const ruleOf = (text) => tool.driver.rules[results.find(({ message }) => message.text.startsWith(text)).ruleIndex];
  expect(ruleOf("Say {{name}}")).toMatchObject({
    name: "tone",
    shortDescription: { text: "A curt greeting." },
    help: { text: "A curt greeting.\n\nReaders like warmth." },
  });
  expect(ruleOf("Gloomy")).toMatchObject({ id: "P1", fullDescription: { text: "A gloomy start." } });
  expect(ruleOf("Missing passage").name).toBe("missing-passage");
});

test("wildcards are expanded, and nothing else in a name is special", () => {
  const names = ["a (1) [x]/a.bard", "a (1) [x]/deep/b.bard", "a (1) [x]/notes.txt", "c.bard"];
  const { root } = makeFolder(Object.fromEntries(names.map((name) => [name, BROKEN])));
  const files = (pattern) => lintBriefly(root, pattern).map((line) => line.split(":")[0]);
  expect(files("*.bard")).toEqual(["c.bard"]);
  expect(files("a (1) [x]/?.*")).toEqual([names[0]]);
  expect(files("**/*.bard")).toEqual([names[0], names[1], "c.bard"]);
  expect(storylint(root, "lint", "*.t3m")).toMatchObject({ status: 2, stderr: expect.stringContaining("'*.t3m'") });
});
