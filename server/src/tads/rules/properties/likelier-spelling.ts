import { memoize } from "../../../core/collections";
import type { SourceFile } from "../../../core/text";
import type { SymbolTable } from "../../world/symbols";
import type { World } from "../../world/world";

/** `hall`, `door` and `key` for both `hallDoorKey` and `hall-door-key`. */
function wordsIn(name: string): string[] {
  return (name.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase());
}

const libraryWords = memoize((library: SymbolTable) => new Set([...library.properties].flatMap(wordsIn)));
const countsIn = memoize<SourceFile, Map<string, number>>(() => new Map());

function countIn(file: SourceFile, word: string): number {
  let count = countsIn(file).get(word);
  if (count === undefined) {
    const rest = word.slice(1);
    const pattern = new RegExp(`(?:(?<![A-Za-z])${word}|${word.charAt(0).toUpperCase()}${rest})(?![a-z])`, "g");
    countsIn(file).set(word, (count = file.text.match(pattern)?.length ?? 0));
  }
  return count;
}

/** A word that the library uses outweighs any number of repeats of a slip. */
const LIBRARY_WEIGHT = 1000;

/**
 * Of two names that should be one, whether `name` is the right one and `other` the slip: the words in which it differs
 * are the commoner in the library and in the author's text.
 */
export function isLikelierSpelling(world: World, name: string, other: string): boolean {
  const files = [...new Set(world.chunks.map(({ file }) => file))];
  const { base } = world.symbols;
  const weigh = (word: string): number =>
    files.reduce((sum, file) => sum + countIn(file, word), base && libraryWords(base).has(word) ? LIBRARY_WEIGHT : 0);
  const rarest = (one: string, two: string): number =>
    Math.min(
      ...wordsIn(one)
        .filter((word) => !wordsIn(two).includes(word))
        .map(weigh),
    );
  return rarest(name, other) > rarest(other, name);
}
