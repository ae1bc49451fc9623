import type { Finding } from "../../core/finding";
import { lineNumberOf, type Span } from "../../core/text";

/**
 * The compiler's findings that `ours` do not already tell the author. An error gives way only to an error, so that a
 * game that does not build never passes. Of several on one line, the first is the cause and the rest follow from it.
 */
export function withoutDoubles(theirs: readonly Finding[], ours: readonly Finding[]): Finding[] {
  const errorLines = new Set<string>();
  const seen = new Set<string>();
  return theirs.filter((finding) => {
    const line = `${finding.span.file.path}:${lineNumberOf(finding.span)}`;
    const isError = finding.severity === "error";
    const repeats = (isError && errorLines.has(line)) || seen.has(`${line} ${finding.message}`);
    seen.add(`${line} ${finding.message}`);
    if (isError) errorLines.add(line);
    return !repeats && !ours.some((own) => covers(own, finding));
  });
}

/** The compiler's words for what each of our rules finds. */
const SAME_WARNING: Readonly<Record<string, RegExp>> = {
  W200: /never used|not referenced/,
  W201: /^No value is assigned/,
  W202: /^Unreachable statement|condition is always/,
  W203: /^Code has 'return'/,
  W204: /^Assignment in condition/,
  W205: /^Redefinition of macro|^Not enough arguments for macro|#pragma|#include|backslash|^Grammar|integer range/,
  W206: /nested comments/,
  W251: /^Undefined symbol '\w+Action'$/,
};

/** The compiler names the line of the word before or after, as often as that of the thing itself. */
function isNear({ file, start, end }: Span, theirs: Span): boolean {
  const before = Math.max(file.text.slice(0, start).trimEnd().length - 1, 0);
  const next = end + Math.max(file.text.slice(end).search(/\S/), 0);
  const line = theirs.file.positionAt(theirs.start).line;
  return file.path === theirs.file.path && line >= file.positionAt(before).line && line <= file.positionAt(next).line;
}

/** What the compiler says once a syntax error has put it off its stride. */
const LOST = /^(?:Expected|Unexpected end|Missing|Unterminated)\b/;

function covers(own: Finding, theirs: Finding): boolean {
  if (own.severity === "warning" && theirs.severity !== "error" && SAME_WARNING[own.code]?.test(theirs.message))
    return [own, ...own.related].some(({ span }) => isNear(span, theirs.span));
  if (own.severity === "info" || (theirs.severity === "error" && own.severity !== "error")) return false;
  if (["E225", "E238"].includes(own.code) && own.related.some(({ span }) => isNear(span, theirs.span))) return true;
  const { file, start, end } = own.span;
  const name = nameIn(theirs);
  const sameName = name !== undefined && name === nameIn(own);
  // An undeclared property has one finding of ours, and one of the compiler's in each file.
  if (file.path !== theirs.span.file.path) return sameName && (theirs.severity === "error" || own.code === "W208");
  if (own.code === "E200" && theirs.span.start > start && LOST.test(theirs.message)) return true;
  const line = lineNumberOf(theirs.span);
  const lineAt = (offset: number): number => file.positionAt(offset).line + 1;
  if (theirs.severity !== "error") return sameName || (own.severity === "error" && line === lineAt(start) && !name);
  // The compiler notices what is missing only when it meets the next word.
  const next = end + Math.max(file.text.slice(end).search(/\S/), 0);
  return sameName || (line >= lineAt(start) && line <= lineAt(next));
}

const nameIn = ({ message }: Finding): string | undefined => /'([\w./-]+)'/.exec(message)?.[1]?.replace(/\.tl?$/, "");
