import { memoize } from "../../../core/collections";
import type { Fix } from "../../../core/finding";
import { type SourceFile, type Span, textOf } from "../../../core/text";
import { declaredCharset, decodingOf } from "../../syntax/reading/charset";
import type { Chunk } from "../../syntax/module";
import { defineRule } from "../define";

export const misreadText = defineRule({
  code: "W207",
  name: "misread-text",
  severity: "warning",
  help: {
    finds: "An accent, curly quote or dash in a file that is not saved in the character set that its `#charset` names.",
    why: "The game builds without a word, and players see `�`, `?` or `Ã©` in place of the character. With no `#charset`, the result depends on the computer that builds the game. Comments do no harm.",
    wrong: `#charset "us-ascii"
#include <tads.h>

sign: object
    text = 'Café'
;
`,
    right: `#charset "utf-8"
#include <tads.h>

sign: object
    text = 'Café'
;
`,
  },
  check({ story, report }) {
    for (const file of story.files) {
      if (file.storage.byteOrderMark || beyondAscii(file).length === 0) continue;
      const declared = declaredCharset(file);
      const name = declared?.name ?? story.project.charset;
      const readAs = decodingOf(name ?? "us-ascii");
      const savedAs = file.storage.encoding === "utf-8" ? "utf-8" : "single-byte";
      if (!readAs || readAs === savedAs) continue;
      const suspects = readAs === "utf-8" ? beyondAscii(file).filter((span) => !isUtf8(span)) : beyondAscii(file);
      const span = firstInText(suspects, story.chunksIn(file));
      if (!span) continue;

      const charset = savedAs === "utf-8" ? "utf-8" : "cp1252";
      const edit = declared
        ? { span: declared, text: charset }
        : { span: { file, start: 0, end: 0 }, text: `#charset "${charset}"\n` };
      // Bytes that are valid UTF-8 hardly ever are anything else, but one code page looks like another.
      const fix: Fix = { title: `Use #charset "${charset}"`, safe: savedAs === "utf-8", edits: [edit] };
      const saved = savedAs === "utf-8" ? "is saved as UTF-8" : "is not saved as UTF-8 or ASCII";
      const told = name === undefined ? "has no '#charset'" : `is compiled as '${name}'`;
      report(
        span,
        `Players ${name === undefined ? "may" : "will"} see '${textOf(span).slice(0, 20)}' garbled: this file ${saved}, but ${told}`,
        {
          hint: `Start the file with #charset "${charset}".`,
          fixes: [fix],
        },
      );
    }
  },
});

const beyondAscii = memoize((file: SourceFile): Span[] =>
  Array.from(file.text.matchAll(/[\u0080-\uffff]+/g), ({ 0: run, index }) => ({
    file,
    start: index,
    end: index + run.length,
  })),
);

/** One stray byte has a whole UTF-8 file shown as Windows-1252, but the compiler still reads its other letters well. */
function isUtf8(span: Span): boolean {
  const trailing = "[\\u0080-\\u00bf\\u0100-\\uffff]";
  return textOf(span).replace(new RegExp(`[Â-ß]${trailing}|[à-ï]${trailing}{2}|[ð-ô]${trailing}{3}`, "g"), "") === "";
}

/** The first that is not in a comment or left out by `#if`. While the file has other problems, none can be trusted. */
function firstInText(suspects: readonly Span[], chunks: readonly Chunk[]): Span | undefined {
  const unclear = chunks.some(({ problems }) =>
    problems.some(({ kind }) => kind === "charset" || kind === "foreign-character"),
  );
  if (unclear || chunks.length === 0) return undefined;
  const harmless = chunks
    .flatMap(({ comments, inactive }) => [...comments.map(({ span }) => span), ...inactive])
    .sort((a, b) => a.start - b.start);
  let at = 0;
  return suspects.find(({ start }) => {
    while ((harmless[at]?.end ?? Infinity) <= start) at++;
    return (harmless[at]?.start ?? Infinity) > start;
  });
}
