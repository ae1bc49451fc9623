import type { Story } from "../../core/story";
import type { Span } from "../../core/text";
import { placeAt } from "../../map/story-map";

const WORD = /[\p{L}\p{N}]+/gu;
/** Marks, line ends and indents, which the source has otherwise than the page. */
const GAP = "[^\\p{L}\\p{N}]{1,200}";
/** Shorter phrases get round what code fills in. */
const PHRASE_LENGTHS = [9, 5, 3];
const MOST_MATCHES = 100;

/** Where the word at `offset` of a turn's text is written: in one of the turn's `places`, or else in just one spot. */
export function sourceOfWord(story: Story, text: string, offset: number, places: readonly string[]): Span | undefined {
  const found = [...text.matchAll(WORD)];
  const words = found.map(([word]) => word);
  const at = found.findLastIndex(({ index }) => index <= offset);
  if (at < 0) return undefined;
  for (const length of PHRASE_LENGTHS)
    for (const before of [(length - 1) / 2, 0, length - 1]) {
      const first = Math.max(Math.min(at - before, words.length - length), 0);
      const phrase = words.slice(first, first + length).map((word, nth) => (first + nth === at ? `(${word})` : word));
      const spans = spansOf(new RegExp(phrase.join(GAP), "dgu"), story);
      const here = spans.find(({ file, start }) => places.includes(placeAt(story, file, start) ?? ""));
      if (here ?? spans.length === 1) return here ?? spans[0];
    }
  return undefined;
}

function spansOf(pattern: RegExp, { files }: Story): Span[] {
  const spans: Span[] = [];
  for (const file of files)
    for (const { indices } of file.text.matchAll(pattern)) {
      const [start, end] = indices?.[1] ?? [0, 0];
      if (spans.push({ file, start, end }) >= MOST_MATCHES) return spans;
    }
  return spans;
}
