import type { SourceFile, Span } from "../../../core/text";
import type { Problem } from "../module";
import { straightQuote } from "./tokens";

const KIND = "foreign-character";
const REST_OF_NAME = /[\p{L}\p{M}\w]*/uy;

/**
 * Explains the characters in code, at `offsets`, that the compiler refuses. Spaces and quotes come by the dozen with
 * pasted text, so each sort gets one problem, whose fix mends them all.
 */
export function foreignProblems(file: SourceFile, offsets: readonly number[]): Problem[] {
  const spaces: Span[] = [];
  const quotes: Span[] = [];
  const names = new Map<string, Problem>();
  for (const start of offsets) {
    const character = file.text.charAt(start);
    if ("‘’“”".includes(character)) quotes.push({ file, start, end: start + 1 });
    else if (/[\p{Z}\p{Cf}]/u.test(character)) spaces.push({ file, start, end: start + 1 });
    else {
      const span = nameAround(file, start);
      const name = file.text.slice(span.start, span.end);
      const message = `The name '${name}' has a letter that TADS does not allow`;
      const hint = "Names may hold only a to z, A to Z, digits and '_'. Strings may hold any letter.";
      if (!names.has(name)) names.set(name, { kind: KIND, span, message, hint });
    }
  }
  return [
    ...replaceAll(spaces, "a non-breaking or invisible space", "plain spaces", () => " "),
    ...replaceAll(quotes, "a curly quote", "straight quotes", straightQuote),
    ...names.values(),
  ];
}

function nameAround(file: SourceFile, offset: number): Span {
  let start = offset;
  while (/\w/.test(file.text.charAt(start - 1))) start--;
  REST_OF_NAME.lastIndex = offset;
  REST_OF_NAME.test(file.text);
  return { file, start, end: REST_OF_NAME.lastIndex };
}

function replaceAll(spans: Span[], what: string, plain: string, replace: (character: string) => string): Problem[] {
  const [span] = spans;
  if (!span) return [];
  const more = spans.length > 1 ? `, here and in ${spans.length - 1} more place${spans.length > 2 ? "s" : ""}` : "";
  const edits = spans.map((span) => ({ span, text: replace(span.file.text.charAt(span.start)) }));
  return [
    {
      kind: KIND,
      span,
      message: `The code has ${what}${more}`,
      hint: `Word processors and web pages put these in. The compiler takes only ${plain}.`,
      fixes: [{ title: `Use ${plain}`, safe: true, edits }],
    },
  ];
}
