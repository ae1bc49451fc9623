import { expect, test } from "vitest";
import { fixed, testerFor } from "../../../test/check";
import { CHARSETS, findingsOn, inCharset, MAKEFILES } from "../../../test/refusals";
import { lintFolder } from "../../../test/workspace";
import { tads } from "../language";

const { check } = testerFor(tads);

test.each(MAKEFILES)("%j is judged", async (makefile, files, expected) => {
  expect((await findingsOn(makefile, ...files)).found).toEqual(expected);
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

test.each(CHARSETS)("#charset %s is judged", async (name, refused) => {
  expect((await lintFolder(inCharset(name))).brief).toEqual(refused ? ["a.t:1 E206"] : []);
});
