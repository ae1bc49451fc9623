import { mkdirSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { makeFolder } from "../../test/folder";
import { lintAt, lintFolder } from "../../test/workspace";
import { LIMITS } from "../core/limits";
import { textOf } from "../core/text";
import { decode, encode } from "./encoding";

const STORIES = {
  "main.bard": ":: Start\nA café’s door.\n+ [Café] -> Nowhere\n+ [Go] -> End\n\n:: End\nGoodbye.\n",
  "game.t":
    '#charset "utf-8"\n#include <adv3.h>\n#include <en_us.h>\ngameMain: GameMainDef initialPlayerChar = me;\nhall: Room \'Hall\'\n    "A café’s door." north = nowhere\n;\n+ me: Actor;\n',
};

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const windows1252 = (text: string) => Buffer.from(text.replaceAll("’", "\x92"), "latin1");

/** Each way of saving, and whether Bardic and t3make then misread the file. */
const WAYS: [string, (text: string) => Buffer, misreadBy: string[]][] = [
  ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n")), []],
  ["CR", (text) => Buffer.from(text.replaceAll("\n", "\r")), []],
  ["no final newline", (text) => Buffer.from(text.trimEnd()), []],
  ["UTF-8 with a byte-order mark", (text) => Buffer.from(`\ufeff${text}`), ["main.bard"]],
  // The game's #charset line contradicts these.
  ["UTF-16", (text) => utf16(`\ufeff${text}`), ["main.bard", "game.t"]],
  ["UTF-16, big end first", (text) => utf16(`\ufeff${text}`).swap16(), ["main.bard", "game.t"]],
  ["UTF-16 with no mark", utf16, ["main.bard", "game.t"]],
  ["Windows-1252", windows1252, ["main.bard", "game.t"]],
];

describe.each(Object.entries(STORIES))("%s", (name, text) => {
  const show = ({ code, span }) => ({ code, text: textOf(span), ...span.file.positionAt(span.start) });

  test.each(WAYS)("saved as %s gives the clean file's result, and any cause of a misreading", async (_, save, by) => {
    const [clean, saved] = await Promise.all([lintFolder({ [name]: text }), lintFolder({ [name]: save(text) })]);
    expect(clean.brief).toHaveLength(1);
    const isKnown = ({ code }) => clean.findings.some((known) => known.code === code);
    expect(saved.findings.filter(isKnown).map(show)).toEqual(clean.findings.map(show));
    expect(saved.findings.filter((finding) => !isKnown(finding))).toHaveLength(by.includes(name) ? 1 : 0);
  });

  test("is found with an upper-case extension, in a folder with spaces and accents", async () => {
    const path = `Mes contes é/${name.toUpperCase()}`;
    expect((await lintFolder({ [path]: text })).brief).toEqual([expect.stringContaining(path)]);
  });
});

test.each(WAYS)("%s survives a round trip", (_, save) => {
  const bytes = save(STORIES["main.bard"]);
  const { text, storage } = decode(bytes);
  expect(text).toContain("café’s");
  expect(encode(text, storage)).toEqual(bytes);
});

test("one stray byte does not garble a UTF-8 file's other accents", () => {
  expect(decode(Buffer.concat([Buffer.from("é à ü "), Buffer.of(0x92)])).text).toBe("é à ü ’");
});

test("a TADS 3 file is read in the character set that it names", () => {
  expect(decode(Buffer.from('#charset "cp1251"\n\xe4\xee\xec', "latin1")).text).toMatch(/дом$/);
});

describe("a file that cannot be read gets one finding, and the rest is linted", () => {
  const MAIN = "@include part.bard\n\n:: Start\nHi.\n+ [Go] -> InPart\n";
  const OTHER = STORIES["main.bard"];

  test.each([
    ["binary data", (folder) => folder.write("part.bard", Buffer.of(0x50, 0x4b, 3, 4, 0, 0, 0, 0xff, 0))],
    ["larger than", (folder) => folder.write("part.bard", "word ".repeat(LIMITS.fileSize / 5 + 1))],
    ["leads back to itself", (folder) => symlinkSync("part.bard", folder.path("part.bard"))],
  ])("%s", async (cause, spoil) => {
    const folder = makeFolder({ "main.bard": MAIN, "other.bard": OTHER });
    spoil(folder);
    const { brief, findings } = await lintAt(folder.root);
    expect(brief).toEqual(["other.bard:3 E001", "part.bard:1 E301"]);
    expect(findings.find(({ code }) => code === "E301").message).toContain(cause);
  });

  test("a folder named like a story is a folder", async () => {
    const folder = makeFolder({ "other.bard": OTHER });
    mkdirSync(folder.path("odd.bard"));
    expect((await lintAt(folder.root)).brief).toEqual(["other.bard:3 E001"]);
  });
});
