import type { Change } from "../../core/change";
import { isInside, type Span, textOf, wholeLinesOf } from "../../core/text";
import { walk } from "./ast/walk";
import type { Chunk, ParsedModule } from "./module";

const DIRECTIVES = /^[ \t]*#[ \t]*(\w*)/gm;

/** Parses the declarations that a change lies in. `old` holds the older text. */
export function reparseAround(
  change: Change,
  old: Chunk,
  module: ParsedModule,
): { span: Span; chunk: Chunk } | undefined {
  const { before, after } = change;
  const { declarations } = old;
  const hasDirective = (span: Span): boolean => textOf(span).search(DIRECTIVES) >= 0;
  if ([before, after].map(wholeLinesOf).some(hasDirective) || module.includes.some(({ file }) => !file))
    return undefined;
  let first = declarations.findLastIndex(({ start }) => start < before.start);
  // How the one before it ends depends on how it begins.
  const earlier = declarations[first - 1];
  if (earlier && !hasDirective({ ...before, start: earlier.start })) first--;
  const start = declarations[first]?.start;
  if (start === undefined) return undefined;

  const { chunk, end } = module.reparse(old, after.file, start, after.end);
  const span = readableAlone({ file: after.file, start, end });
  const isCut = chunk.declarations.some((each) => each.start < span.end && span.end < each.end);
  return span.end < after.end || isCut ? undefined : { span, chunk };
}

/** As far as the first `#include`, or directive that belongs to an `#if` above the span. */
function readableAlone(span: Span): Span {
  let depth = 0;
  for (const { 1: word = "", index } of textOf(span).matchAll(DIRECTIVES)) {
    if (word === "include" || (depth === 0 && /^(?:el|endif)/.test(word))) return { ...span, end: span.start + index };
    depth += word.startsWith("if") ? 1 : -Number(word === "endif");
  }
  return span;
}

/** Inside a tag or a message parameter, or just after an escape or an embedded expression. */
const IN_MARKUP = /[<{][^>}]*$|(?:^|[\\>}])\S*$/;

/** Whether the span is among the words of a double-quoted string, past the first of them. */
export function isWording(span: Span, { declarations, problems }: Chunk): boolean {
  const declaration = declarations.find((each) => isInside(span, each));
  if (!declaration || problems.length > 0) return false;
  let found = false;
  walk(declaration, (node) => {
    if (node.kind !== "string" || node.quote !== '"') return;
    const text = node.parts.find((part) => part.kind === "text" && part.written && isInside(span, part));
    found ||= text !== undefined && !IN_MARKUP.test(span.file.text.slice(text.start, span.start));
  });
  return found;
}
