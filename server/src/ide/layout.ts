import type { Colouring, Fold } from "../core/guide";
import type { Story } from "../core/story";
import type { SourceFile } from "../core/text";

/** Lines are counted from 0. `first` stays in view. */
export interface LineFold extends Pick<Fold, "kind"> {
  readonly first: number;
  readonly last: number;
}

/** The longest fold that starts on each line. */
export async function foldsIn(story: Story, file: SourceFile): Promise<LineFold[]> {
  const byLine = new Map<number, LineFold>();
  for (const { span, kind } of (await story.guide()).foldsIn(file)) {
    if (span.file !== file) continue;
    const [first, last] = [file.positionAt(span.start).line, file.positionAt(span.end).line];
    if (last > (byLine.get(first)?.last ?? first)) byLine.set(first, { first, last, kind });
  }
  return [...byLine.values()].sort((a, b) => a.first - b.first);
}

/** In source order. None overlaps another or runs over the end of a line. */
export async function colouringsIn(story: Story, file: SourceFile): Promise<Colouring[]> {
  const all = (await story.guide()).colouringsIn(file).toSorted((a, b) => a.span.start - b.span.start);
  const pieces: Colouring[] = [];
  let reached = 0;
  for (const { span, kind } of all) {
    if (span.start < reached) continue;
    reached = span.end;
    for (const { index, 0: line } of file.text.slice(span.start, span.end).matchAll(/\S[^\r\n]*/g))
      pieces.push({ kind, span: { file, start: span.start + index, end: span.start + index + line.length } });
  }
  return pieces;
}
