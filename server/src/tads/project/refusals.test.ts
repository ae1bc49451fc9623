import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { fixed, testerFor } from "../../../test/check";
import { makeFolder } from "../../../test/folder";
import { HAS_TADS } from "../../../test/toolchain";
import { lintFolder } from "../../../test/workspace";
import { tads } from "../language";

const { check } = testerFor(tads);

async function findingsOn(makefile: string | Buffer, ...more: string[]) {
  const files = Object.fromEntries(
    ["a.t", ...more].map((name) => [name, name.endsWith(".t") ? "main(args) { }\n" : ""]),
  );
  const { findings, root } = await lintFolder({ ...files, "game.t3m": makefile });
  const own = findings.filter(({ name, span }) => span.file.path.endsWith(".t3m") && name !== "library-outline");
  return { root, found: own.map(({ code, span }) => `${code} ${span.file.text.slice(span.start, span.end)}`) };
}

describe.each([
  ["\ufeff# Game\n-source a", [], ["E213 # Game"]],
  ["-f other.t3m\n-source a", [], ["E213 -f"]],
  ["-cs macroman -source a", [], ["E213 macroman"]],
  ["-cs latin2 -source a", [], []],
  ["-Fy obj -Foobj -source a", [], ["I219 obj"]],
  ["-Fy obj -Fo obj -source a", ["obj/keep"], []],
  ["-FC -Fy obj -Fo obj -source a", [], []],
  ["-o out/game.t3 -source a", [], ["I219 out/game.t3"]],
  ["-o game.t3 -source a", [], []],
  ["-source a -res cover.png=art pics -norecurse map.png", ["pics/x.png", "map.png"], ["I220 cover.png"]],
  ["-source src\\b", ["src/b.t"], ["W212 src\\b"]],
])("%j", (makefile, files, expected) => {
  test("is judged", async () => expect((await findingsOn(makefile, ...files)).found).toEqual(expected));

  test.skipIf(!HAS_TADS)("is refused by t3make just where there is a finding", async () => {
    const { root } = await findingsOn(makefile, ...files);
    const { stdout } = spawnSync("t3make", ["-q", "-f", "game.t3m"], { cwd: root, encoding: "utf8" });
    expect(/error|cannot open/i.test(stdout)).toBe(expected.length > 0);
  });
});

test("a makefile in UTF-16 is refused", async () => {
  expect((await findingsOn(Buffer.from("\ufeff-source a", "utf16le"))).found).toEqual(["E213 -source a"]);
});

test("paths that only Windows mangles", () => {
  check(`
    --- game.t3m
    -FC -Fy «W212:o[1]» -I «W212:c++» -I /C:/TADS/include -I C:\\absent -Fs more
    -source «W212:a&b» -source «W212:José/c» -source "d (1)" -source e&f -lib own
    --- own.tl
    source: «W212:g+h»
    --- a&b.t
    --- José/c.t
    --- d (1).t
    --- more/e&f.t
    --- g+h.t
    --- c++/x.h
  `);
});

test("a backslash is mended along with the letter case", () => {
  const [finding] = check("--- game.t3m\n-source «W212:Town\\Inn»\n--- town/inn.t\n");
  expect(fixed(finding)).toBe("-source town/inn\n");
});

test("an #include of the author's own is spelt as on disk", () => {
  const source = '#include "«I216:Inc\\Mine.h»"\n#include "inc/other.h"\n';
  const [finding] = check(`--- game.t3m\n-source a\n--- a.t\n${source}--- inc/mine.h\n--- inc/other.h\n`);
  expect(fixed(finding)).toContain('#include "inc/mine.h"');
});

describe.each([
  ...["cp999", "iso-8859-15", "macroman", "cp932", "iso8859_2"].map((name) => [name, true] as const),
  ...["cp819", "windows-1251", "1252", "iso_8859-2", "latin10", "cp437", "koi8-r"].map(
    (name) => [name, false] as const,
  ),
])("#charset %s", (name, refused) => {
  const files = { "a.t": `#charset "${name}"\nmain(args) { }\n`, "game.t3m": "-source a" };

  test("is judged", async () => expect((await lintFolder(files)).brief).toEqual(refused ? ["a.t:1 E206"] : []));

  test.skipIf(!HAS_TADS)("is judged alike by t3make", () => {
    expect(spawnSync("t3make", ["-f", "game.t3m"], { cwd: makeFolder(files).root }).status).toBe(Number(refused));
  });
});
