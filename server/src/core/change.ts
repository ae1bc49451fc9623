import type { SourceFile, Span } from "./text";

/** The one stretch outside which two versions of a file are the same, as it lies in each. */
export interface Change {
  readonly before: Span;
  readonly after: Span;
}

/** It takes in `atLeast`, a span of the older version. */
export function changeBetween(before: SourceFile, after: SourceFile, atLeast?: Span): Change {
  const [a, b] = [before.text, after.text];
  const shorter = Math.min(a.length, b.length);
  const start = longest(
    Math.min(shorter, atLeast?.start ?? shorter),
    (from, to) => a.slice(from, to) === b.slice(from, to),
  );
  const kept = longest(
    Math.min(shorter - start, a.length - (atLeast?.end ?? 0)),
    (from, to) => a.slice(a.length - to, a.length - from) === b.slice(b.length - to, b.length - from),
  );
  return { before: { file: before, start, end: a.length - kept }, after: { file: after, start, end: b.length - kept } };
}

/** By halves, since the engine compares long strings far faster than a loop does. */
function longest(most: number, agree: (from: number, to: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (agree(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where a span of the new text that holds all of the change lay in the old. */
export function formerly({ start, end }: Span, { before, after }: Change): Span {
  return { file: before.file, start, end: end - after.end + before.end };
}
