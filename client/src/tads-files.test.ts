import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { languageOf } from "./tads-files";

const GAME = "#include <adv3.h>\nhall: Room 'Hall';\n";
const PERL = "use strict;\nuse Test::More;\nok(1);\n";
const MACROS = "#define LIMIT 3\n";

// The first file is the one opened; the workspace is the folder `top`.
test.each([
  ["a loose source", { "top/a.t": GAME }, "tads3"],
  ["an upper-case extension", { "top/A.T": GAME }, "tads3"],
  ["a Perl test", { "top/a.t": PERL }, "perl"],
  ["a Perl test beside a game", { "top/a.t": PERL, "top/Makefile.t3m": "" }, "perl"],
  ["a new file below a makefile", { "top/rooms/a.t": "", "top/Makefile.t3m": "" }, "tads3"],
  ["a new file among Perl tests", { "top/a.t": "", "top/b.t": PERL }, "perl"],
  ["a new file in an empty folder", { "top/a.t": "" }, undefined],
  ["a header among Perl tests", { "top/a.h": MACROS, "top/b.t": PERL }, undefined],
  ["a header beside a loose source", { "top/a.h": MACROS, "top/b.t": GAME }, "tads3"],
  ["a header with no game", { "top/a.h": MACROS }, undefined],
  ["a header with a makefile outside the workspace", { "top/a.h": MACROS, "Makefile.t3m": "" }, undefined],
  ["a C header beside a game", { "top/a.h": "#include <stdio.h>\n", "top/Makefile.t3m": "" }, undefined],
  ["a C type beside a game", { "top/a.h": "typedef int id;\n", "top/Makefile.t3m": "" }, undefined],
  ["a library file", { "top/a.tl": "name: Doors\nsource: doors\n" }, "tads3-makefile"],
  ["a Teal file", { "top/a.tl": "local x: number = 1\n" }, undefined],
  ["another kind of file", { "top/a.txt": GAME }, undefined],
])("%s", async (_, files, language) => {
  const root = mkdtempSync(join(tmpdir(), "storylint-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const [path, text] = Object.entries(files)[0];
  expect(await languageOf(join(root, path), text, join(root, "top"))).toBe(language);
});
