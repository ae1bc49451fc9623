import { diffArrays } from "diff";
import { oneLine } from "./action";

/** Line ends, wrapping and spacing make no difference. A line may also have been wrapped after a hyphen or a dash. */
const keyOf = (text: string): string => oneLine(text.normalize()).replace(/ ?([-–—]) ?/g, "$1");

export const isSameText = (a: string, b: string): boolean => keyOf(a) === keyOf(b);

/** Where a text's own lines would make wrapping look like a change. */
export function sentencesIn(text: string): string[] {
  return oneLine(text)
    .split(/(?<=[.!?…]["'”’*_)]{0,3}) /)
    .filter(Boolean);
}

/** Past this many changes, a diff is no help, and slow to find. */
const MOST_EDITS = 500;

/** A sentence a line, each after `- `, `+ ` or two spaces. What is the same is cut to the sentence beside a change. */
export function diffOf(expected: string, actual: string): string[] {
  const [before, after] = [sentencesIn(expected), sentencesIn(actual)];
  const parts = diffArrays(before.map(keyOf), after.map(keyOf), { maxEditLength: MOST_EDITS });
  const marked = (mark: string, lines: readonly string[]): string[] => lines.map((line) => `${mark} ${line}`);
  if (!parts) return [...marked("-", before), ...marked("+", after)];
  return parts.flatMap(({ added, removed, count }, at) => {
    const [old, present] = [before.splice(0, added ? 0 : count), after.splice(0, removed ? 0 : count)];
    if (added || removed) return [...marked("-", old), ...marked("+", present)];
    const [head, tail] = [present.splice(0, at > 0 ? 1 : 0), at < parts.length - 1 ? present.splice(-1) : []];
    return marked(" ", [...head, ...(present.length > 0 ? ["…"] : []), ...tail]);
  });
}
