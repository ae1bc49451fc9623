import type { Edit, Finding } from "./finding";
import type { SourceFile, Span } from "./text";

/** Where two versions of a file differ: `start` to `end` of the older one. */
interface Change {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/**
 * Moves findings made on older versions of files to the `current` ones, so that slow sources do not flicker while the
 * author types. Whatever lies in the changed text is dropped.
 */
export function carryOver(findings: readonly Finding[], current: (path: string) => SourceFile | undefined): Finding[] {
  const changes = new Map<SourceFile, Change | undefined>();

  function move(span: Span): Span | undefined {
    if (!changes.has(span.file)) changes.set(span.file, changeOf(span.file, current(span.file.path)));
    const change = changes.get(span.file);
    if (!change) return undefined;
    const { file } = change;
    if (file === span.file) return span;
    if (span.end <= change.start) return { file, start: span.start, end: span.end };
    const shift = file.text.length - span.file.text.length;
    return span.start >= change.end ? { file, start: span.start + shift, end: span.end + shift } : undefined;
  }

  function moveAll<T extends Pick<Edit, "span">>(items: readonly T[]): T[] {
    return items.flatMap((item) => {
      const span = move(item.span);
      return span ? [{ ...item, span }] : [];
    });
  }

  return moveAll(findings).map((finding) => ({
    ...finding,
    related: moveAll(finding.related),
    fixes: finding.fixes.flatMap((fix) => {
      const edits = moveAll(fix.edits);
      return edits.length === fix.edits.length ? [{ ...fix, edits }] : [];
    }),
  }));
}

function changeOf({ text: before }: SourceFile, file: SourceFile | undefined): Change | undefined {
  if (!file) return undefined;
  const after = file.text;
  if (before === after) return { file, start: before.length, end: before.length };
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before.charCodeAt(start) === after.charCodeAt(start)) start++;
  let kept = 0;
  while (
    kept < shorter - start &&
    before.charCodeAt(before.length - 1 - kept) === after.charCodeAt(after.length - 1 - kept)
  )
    kept++;
  return { file, start, end: before.length - kept };
}
