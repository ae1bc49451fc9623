import { deepEqual, match } from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { test } from "node:test";
import { BROKEN, CELLAR, folderOf, lint, main, storylint } from "./helpers";

test("an include in other letters is one file, and gets a warning with a fix", () => {
  const path = folderOf({ "main.bard": main("Parts/Cellar.bard"), "parts/cellar.bard": BROKEN });
  deepEqual(lint(path(), []), ["main.bard:1 W199", "parts/cellar.bard:3 E001"]);
  deepEqual(lint(path(), ["--fix"]), ["parts/cellar.bard:3 E001"]);
  match(readFileSync(path("main.bard"), "utf8"), /^@include parts\/cellar\.bard\n/);
});

test("the letter case of the drive and of operands does not matter", () => {
  const path = folderOf({ "main.bard": main("cellar.bard"), "cellar.bard": BROKEN });
  const lowered = path().replace(/^[A-Z]/, (drive) => drive.toLowerCase());
  deepEqual(lint(lowered, [path("MAIN.BARD"), ".\\Cellar.bard"]), ["cellar.bard:3 E001"]);
});

test("wildcards are expanded", () => {
  const path = folderOf({ "a/main.bard": main("cellar.bard"), "a/cellar.bard": BROKEN, "a/notes.txt": "" });
  deepEqual(lint(path(), ["?\\*.BARD"]), ["a/cellar.bard:3 E001"]);
});

for (const [where, root] of Object.entries({ "a drive": process.env.TEST_DRIVE, "a share": process.env.TEST_SHARE }))
  test(`stories at the root of ${where}`, { skip: !root }, (t) => {
    const files = {
      "main.bard": main("parts/../cellar.bard"),
      "cellar.bard": BROKEN,
      "game.t3m": "-source a",
      "a.t": '#include "b.h"\n',
      "b.h": "#error Reached\n",
      "storylint.json": '{ "rules": { "E001": "warning" } }',
    };
    const path = folderOf(files, root);
    t.after(() => Object.keys(files).forEach((name) => rmSync(path(name))));
    const { diagnostics } = JSON.parse(storylint(folderOf({ "x.txt": "" })(), ["lint", "--json-output", root]).stdout);
    const shown = path().replaceAll("\\", "/");
    deepEqual(
      diagnostics.map(({ file, severity }) => `${file} ${severity}`),
      [`${shown}b.h error`, `${shown}cellar.bard warning`],
    );
  });

test("a JavaScript rule runs, and annotations name files from the repository's root", () => {
  const path = folderOf({
    ".git/HEAD": "",
    "game/main.bard": main("cellar.bard"),
    "game/cellar.bard": CELLAR,
    "game/linter/dark.ts": `import { defineRule } from "storylint";
      export default defineRule({ code: "X1", check: ({ story, report }) => story.find(/Dark/).forEach((at) => report(at, "Dark")) });`,
  });
  match(
    storylint(path("game"), ["lint", "--format", "github"]).stdout,
    /^::warning file=game\/cellar\.bard,line=2,.*X1/,
  );
});
