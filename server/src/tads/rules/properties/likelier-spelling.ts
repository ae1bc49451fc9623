import { memoize } from "../../../core/collections";
import { COMMONNESS } from "../../../core/spelling/entry";
import type { SourceFile } from "../../../core/text";
import type { TadsStory } from "../../story";
import type { Node } from "../../syntax/ast";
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

/** Whether `name` differs from `other` by a slip of the fingers, and not by words that the author chose. */
export function isSlip(story: TadsStory, name: string, other: string, value: Node | undefined): boolean {
  if (name.toLowerCase() === other.toLowerCase()) return true;
  const [written, meant] = [wordsIn(name), wordsIn(other)];
  const changed = written.filter((word) => !meant.includes(word));
  // In a long name, as in `noteConditionAfter`, a lost ending is the likeliest slip of all.
  const isInflection = (word: string): boolean =>
    written.length > 1 && meant.some((right) => stemOf(right) === stemOf(word));
  // Text that nothing reads is lost on the player, so `desk = "…"` is a slip, where `desk = oakDesk` is not.
  const isChosen = (word: string): boolean =>
    (value?.kind !== "string" && isEnglishWord(story, word)) || isWord(story.world, word);
  return changed.length === 0 || changed.some((word) => isInflection(word) || !isChosen(word));
}

export function isEnglishWord({ options }: TadsStory, word: string): boolean {
  return ((options.proofing?.english.spelling().get(word) ?? 0) & COMMONNESS) > 0;
}

const stemOf = (word: string): string => word.replace(/(?:e?[sd]|e)$/, "");

/** The library's names have it, or the author's text does, other than as the name of a property being defined. */
function isWord(world: World, word: string): boolean {
  const { base } = world.symbols;
  if (base && libraryWords(base).has(word)) return true;
  return world.chunks.some(({ file }) => {
    let found = wordsFound(file).get(word);
    if (found === undefined)
      wordsFound(file).set(word, (found = new RegExp(`\\b${word}\\b(?!\\s*[=({:])`, "i").test(file.text)));
    return found;
  });
}

const wordsFound = memoize<SourceFile, Map<string, boolean>>(() => new Map());
