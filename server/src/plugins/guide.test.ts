import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { pluginProject } from "../../test/plugins";

// In the guide, a file is its name and then a fenced block, and the findings of a section's files are quoted below them.
const examples = readFileSync(join(import.meta.dirname, "../../../docs/plugins.md"), "utf8")
  .split(/^## /m)
  .slice(1)
  .map((section) => ({
    title: section.split("\n")[0],
    blocks: section.match(/^```\w+$/gm).length,
    files: [...section.matchAll(/^`(\S+)`\n\n```\w+\n([^]*?)^```/gm)].map(([, name, text]) => ({ name, text })),
    findings: [...section.matchAll(/^> (.+)/gm)].map(([, finding]) => finding),
  }));

test.each(examples)("the guide's example: $title", ({ blocks, files, findings }) => {
  expect(files).toHaveLength(blocks);
  const found = pluginProject(files.map(({ name, text }) => `--- ${name}\n${text}`).join("")).lint();
  expect(found.map(({ file, line, code, message }) => `${file}:${line} ${code} ${message}`)).toEqual(findings);
});

test.each([
  ["Bardic", ":: Start\nIt is «GW001:«GW002:TODO»».\n"],
  ["TADS 3", `--- story.t\n#include <adv3.h>\n#include <en_us.h>\nhall: Room 'Hall' "It is «GW001:«GW002:TODO»». ";\n`],
])("a new rule for %s works, and overwrites nothing", (_, story) => {
  const project = pluginProject(story);
  expect(project.run(["new-rule", "No notes!"]).stdout).toContain("no-notes.ts");
  project.write("linter/storylint.d.ts", "// Mine");
  expect(project.run(["new-rule", "No notes!"]).stdout).toContain("no-notes-2.ts");
  expect(project.read("linter/storylint.d.ts")).toBe("// Mine");
  project.check();
});

test("new rules and the guide's fit the types that come with a new rule, which catch a slip", () => {
  const project = pluginProject(
    ":: Start\n--- game/story.t\n#include <adv3.h>\n#include <en_us.h>\nhall: Room 'Hall';\n",
  );
  project.run(["new-rule", "bardic", "main.bard"]);
  project.run(["new-rule", "tads", "game"]);
  const scripts = examples.flatMap(({ files }) => files).filter(({ name }) => /\.[jt]s$/.test(name));
  for (const { name, text } of scripts) project.write(name, text);
  project.write("linter/slip.ts", project.read("linter/bardic.ts").replace("story.passages", "story.objects"));

  const names = ["linter/bardic.ts", "linter/tads.ts", "linter/slip.ts", ...scripts.map(({ name }) => name)];
  const program = ts.createProgram(
    names.map((name) => join(project.folder, name)),
    { strict: true, checkJs: true, allowJs: true, noEmit: true, types: [], lib: ["lib.es2020.d.ts"] },
  );
  const faults = ts.getPreEmitDiagnostics(program);
  expect([...new Set(faults.map(({ file }) => file?.fileName.split("/").at(-1)))]).toEqual(["slip.ts"]);
  expect(faults[0].messageText).toContain("'objects' does not exist on type 'BardicStory'");
});
