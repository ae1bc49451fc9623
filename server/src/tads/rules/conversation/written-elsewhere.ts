import { memoize } from "../../../core/collections";
import type { SourceFile, Span } from "../../../core/text";
import type { World } from "../../world/world";

const placesIn = memoize<SourceFile, Map<string, readonly number[]>>(() => new Map());

function placesOf(file: SourceFile, text: string): readonly number[] {
  const known = placesIn(file).get(text);
  if (known) return known;
  const places: number[] = [];
  for (let at = file.text.indexOf(text); at >= 0; at = file.text.indexOf(text, at + 1)) places.push(at);
  placesIn(file).set(text, places);
  return places;
}

/**
 * Whether the author writes `text` anywhere but in a comment or at one of the `known` places. It reads the files
 * themselves, so as to take in macros and the code that `#if` leaves out.
 */
export function isWrittenElsewhere({ chunks }: World, text: string, known: readonly Span[]): boolean {
  return chunks.some(({ file }) =>
    placesOf(file, text).some((at) => {
      const comments = chunks.flatMap((chunk) => (chunk.file === file ? chunk.comments.map(({ span }) => span) : []));
      return ![...known, ...comments].some(
        (span) => span.file === file && span.start < at + text.length && at < span.end,
      );
    }),
  );
}
