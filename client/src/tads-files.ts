import { includesOf, looksLikeTads } from "@storylint/shared/tads-signs";
import { readFile, readdir } from "node:fs/promises";
import { dirname, extname, join } from "node:path";

const LIBRARY_LINE = /^[ \t]*(?:source|library)[ \t]*:/m;
const C_HEADER = /^(?:std\w+\.h|\w+|sys\/.*)$/;
const C_DECLARATION = /^[ \t]*(?:typedef[ \t]|struct[ \t]|namespace[ \t]|extern[ \t]+"C")/m;
/** Enough neighbours to recognise a game by, and few enough not to notice in a folder of Perl tests. */
const NEIGHBOURS = 5;

/**
 * The language id for a file whose extension TADS 3 shares with others (Perl's `.t`, C's `.h`, Teal's `.tl`), or
 * `undefined` to leave it as it opened. Where its text cannot tell, the files around it do, up to `top`, the
 * workspace's folder.
 */
export async function languageOf(path: string, text: string, top = dirname(path)): Promise<string | undefined> {
  const extension = extname(path).toLowerCase();
  if (extension === ".tl") return LIBRARY_LINE.test(text) ? "tads3-makefile" : undefined;
  if (extension !== ".t" && extension !== ".h") return undefined;
  const includes = includesOf(text);
  if (extension === ".h" && (includes.some((name) => C_HEADER.test(name)) || C_DECLARATION.test(text)))
    return undefined;
  const tads = looksLikeTads(text, includes) ?? (await inGame(dirname(path), top));
  if (tads) return "tads3";
  // Without this extension, VS Code opens every `.t` file as Perl.
  return tads === false && extension === ".t" ? "perl" : undefined;
}

async function inGame(folder: string, top: string): Promise<boolean | undefined> {
  for (let at = folder; ; at = dirname(at)) {
    if ((await namesIn(at, ".t3m")).length > 0) return true;
    if (at.length <= top.length || at === dirname(at)) break;
  }
  const names = (await namesIn(folder, ".t")).slice(0, NEIGHBOURS);
  const texts = await Promise.all(names.map((name) => readFile(join(folder, name), "utf8").catch(() => "")));
  const signs = texts.map((text) => looksLikeTads(text));
  return signs.includes(true) || signs.find((sign) => sign === false);
}

async function namesIn(folder: string, extension: string): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  return names.filter((name) => extname(name).toLowerCase() === extension);
}
