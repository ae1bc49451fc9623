import type { Edit } from "../../core/finding";
import { type Span, textOf } from "../../core/text";
import type { Chunk } from "../syntax/module";
import { walk } from "../syntax/ast/walk";

/** Puts a comment above the span's line or, where that line starts inside a string or the like, at its end. */
export function commentNear(chunks: readonly Chunk[], { file, start }: Span, text: string): Edit | undefined {
  const { line } = file.positionAt(start);
  const whole = file.lineSpan(line);
  const closed = chunks.flatMap((chunk) => unbreakableSpans(chunk, whole));
  const isOpen = (offset: number): boolean => !closed.some((span) => span.start < offset && offset < span.end);
  const source = textOf(whole);

  // `#charset` counts only on the very first line.
  const continued = line > 0 && textOf(file.lineSpan(line - 1)).endsWith("\\");
  if (isOpen(whole.start) && !continued && !source.startsWith("#charset")) {
    const indent = /^[ \t]*/.exec(source)?.[0] ?? "";
    return { span: { file, start: whole.start, end: whole.start }, text: `${indent}// ${text}\n` };
  }
  const commented = chunks.some(({ comments }) => comments.some(({ span }) => span.end === whole.end));
  if (!isOpen(whole.end) || source.endsWith("\\") || commented) return undefined;
  return { span: { file, start: whole.end, end: whole.end }, text: ` // ${text}` };
}

/** The strings and comments that reach into a line. */
function unbreakableSpans({ declarations, comments }: Chunk, line: Span): Span[] {
  const reaches = ({ start, end }: Span): boolean => start <= line.end && line.start <= end;
  const spans = comments.map(({ span }) => span).filter(reaches);
  for (const declaration of declarations.filter(reaches)) {
    walk(declaration, (node) => {
      if ((node.kind === "string" || node.kind === "regex") && reaches(node)) spans.push(node);
    });
  }
  return spans;
}
