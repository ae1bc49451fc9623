import type { Edit } from "../../core/finding";
import type { Comment } from "../../core/story";
import { type SourceFile, type Span, textOf } from "../../core/text";
import { indentationOf, lineOf } from "../fixes";
import type { Syntax } from "../syntax/tree";
import { blocksIn } from "../syntax/walk";

export function commentsIn(parts: readonly Syntax[], file: SourceFile): Comment[] {
  return parts
    .flatMap((part): Comment[] => [
      ...part.lineComments.map((span) => ({ span, body: span.slice(1) })),
      ...part.inlineComments,
    ])
    .filter(({ span }) => span.file === file)
    .sort((a, b) => a.span.start - b.span.start);
}

export function commentNear(parts: readonly Syntax[], span: Span, text: string): Edit | undefined {
  const line = lineOf(span);
  const isHere = (other: Span): boolean =>
    other.file === line.file && line.start <= other.start && other.start <= line.end;
  if (parts.some((part) => part.metadata.some(([key]) => isHere(key)))) return undefined;

  let indentation = textOf(indentationOf(line));
  for (const block of parts.flatMap(blocksIn)) {
    const node = block.nodes.find((own) => isHere(own.line));
    // An indented comment could end up under a `-> @join` choice, where `#` is prose.
    if (node && block.kind === "passage") indentation = "";
    if (!node || block.kind !== "join") continue;
    if (node.kind === "hook" || /\/\/|[\\/]$/.test(textOf(line))) return undefined;
    return { span: { ...line, start: line.end }, text: `${node.kind === "prose" ? "" : " "}// ${text}` };
  }
  return { span: { ...line, end: line.start }, text: `${indentation}# ${text}\n` };
}
