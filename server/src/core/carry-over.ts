import { type Change, changeBetween } from "./change";
import { groupBy } from "./collections";
import type { Finding } from "./finding";
import { type SourceFile, type Span, textOf, wholeLinesOf } from "./text";

type Mover = (span: Span) => Span | undefined;

/** Moves what was found in older versions of files to the `current` ones. Whatever lies in changed text is dropped. */
export class Carrier {
  readonly #movers = new Map<SourceFile, Mover>();

  constructor(private readonly current: (path: string) => SourceFile | undefined) {}

  move(span: Span): Span | undefined {
    let mover = this.#movers.get(span.file);
    if (!mover) this.#movers.set(span.file, (mover = moverFor(span.file, this.current(span.file.path))));
    return mover(span);
  }

  /**
   * So that nothing flickers while newer findings are on their way. A fix was worked out from the older text, and so
   * goes, unless the change is known to leave it right.
   */
  carry(findings: readonly Finding[], keepsFixes = false): Finding[] {
    const stays = ({ span }: { span: Span }): boolean => this.move(span) === span;
    return findings.flatMap((finding) => {
      if (stays(finding) && finding.related.every(stays) && finding.fixes.every(({ edits }) => edits.every(stays)))
        return finding;
      const fixes = keepsFixes ? finding.fixes.map((fix) => ({ ...fix, edits: this.#moveAll(fix.edits) })) : [];
      return this.#moveAll([{ ...finding, related: this.#moveAll(finding.related), fixes, moreFixes: undefined }]);
    });
  }

  #moveAll<T extends { readonly span: Span }>(items: readonly T[]): T[] {
    return items.flatMap((item) => {
      const span = this.move(item.span);
      return span ? [{ ...item, span }] : [];
    });
  }
}

function moverFor(old: SourceFile, file: SourceFile | undefined): Mover {
  if (!file) return () => undefined;
  if (file === old) return (span) => span;
  const change = changeBetween(old, file);
  const { before, after } = change;
  const isJoined = (at: number): boolean => /^[\p{L}\d_]{2}$/u.test(file.text.slice(Math.max(at - 1, 0), at + 1));
  let shiftInside: ((span: Span) => number | undefined) | undefined;

  function shiftOf(span: Span): number | undefined {
    if (old.text === file?.text) return 0;
    // A word that is typed on is no longer the word that was reported.
    if (span.end <= before.start) return span.end === before.start && isJoined(after.start) ? undefined : 0;
    if (span.start < before.end) return (shiftInside ??= shiftByLines(change))(span);
    return span.start === before.end && isJoined(after.end) ? undefined : after.end - before.end;
  }
  return (span) => {
    const shift = shiftOf(span);
    return shift === undefined ? undefined : { file, start: span.start + shift, end: span.end + shift };
  };
}

/** One edit may change several places, as a rename does. The lines between them are found again by their text. */
function shiftByLines({ before, after }: Change): (span: Span) => number | undefined {
  const linesIn = ({ file, start, end }: Span): Map<string, Span[]> => {
    const [first, last] = [file.positionAt(start).line, file.positionAt(end).line];
    return groupBy(
      Array.from({ length: last - first + 1 }, (_, at) => file.lineSpan(first + at)),
      textOf,
    );
  };
  const shifts = new Map<number, number>();
  const newLines = linesIn(after);
  for (const [text, lines] of linesIn(before)) {
    const twins = newLines.get(text);
    if (twins?.length === lines.length)
      lines.forEach(({ start }, at) => shifts.set(start, (twins[at]?.start ?? 0) - start));
  }
  return (span) => {
    const shift = shifts.get(wholeLinesOf(span).start);
    return shift !== undefined && after.file.text.startsWith(textOf(span), span.start + shift) ? shift : undefined;
  };
}
