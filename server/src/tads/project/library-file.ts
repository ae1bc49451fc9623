import { memoize } from "../../core/collections";
import { didYouMean } from "../../core/suggest";
import type { SourceFile } from "../../core/text";
import type { Word } from "./makefile";
import type { ProjectProblem } from "./types";

export interface LibraryLine extends Word {
  readonly kind: "source" | "library" | "needmacro";
}

/** A `.tl` file, with its `$(SYMBOL)`s still in place. */
export interface LibraryFile {
  readonly lines: readonly LibraryLine[];
  readonly noDefaults: boolean;
  readonly problems: readonly ProjectProblem[];
}

const KEYWORDS = ["source", "library", "needmacro", "name", "resource"];

export const parseLibraryFile = memoize((file: SourceFile): LibraryFile => {
  const lines: LibraryLine[] = [];
  const problems: ProjectProblem[] = [];
  let noDefaults = false;
  for (const line of file.text.matchAll(/[^\r\n]+/g)) {
    const [head = "", indent = "", keyword = "", colon] = /^(\s*)([^\s:]*)\s*(:\s*)?/.exec(line[0]) ?? [];
    if (keyword.startsWith("#") || head === indent) continue;
    const kind = keyword.toLowerCase();
    const keywordSpan = { file, start: line.index + indent.length, end: line.index + indent.length + keyword.length };
    if (kind === "nodef" && !colon) {
      noDefaults = true;
    } else if (!KEYWORDS.includes(kind)) {
      const { suggestions } = didYouMean(kind, ["source", "library", "resource"]);
      // The compiler passes over an unknown keyword, which does harm only where one of these was meant.
      if (colon && suggestions.length === 0) continue;
      const message = `A library file has no keyword '${keyword}'`;
      const hint = "Each line is like 'source: rooms', and a comment starts with '#'.";
      problems.push({ kind: "makefile-syntax", span: keywordSpan, message, hint, suggestions });
    } else if (!colon) {
      const message = `'${keyword}' needs a colon after it`;
      problems.push({ kind: "makefile-syntax", span: keywordSpan, message, suggestions: [`${keyword}:`] });
    }
    if (kind !== "source" && kind !== "library" && kind !== "needmacro") continue;
    const value = line[0].slice(head.length).trimEnd();
    const text = kind === "needmacro" ? (/^\S*/.exec(value)?.[0] ?? "") : value;
    const start = line.index + head.length;
    if (text) lines.push({ kind, text, span: { file, start, end: start + text.length } });
  }
  return { lines, noDefaults, problems };
});

/** Fills in each `$(SYMBOL)`. `$$` is a dollar sign. */
export function substitute(text: string, valueOf: (symbol: string) => string): string {
  return text.replace(/\$(?:\$|\((\w*)\))/g, (_, symbol?: string) => (symbol === undefined ? "$" : valueOf(symbol)));
}
