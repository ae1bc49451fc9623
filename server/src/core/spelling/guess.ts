import { memoize } from "../collections";
import type { English } from "../prose/proofing";
import { HASH_START, hashOn, type WordTable } from "../prose/word-table";
import { editDistance } from "../suggest";
import { intern } from "../text";
import { COMMONNESS, KNOWN, NAME, RUDE } from "./entry";
import { surpriseOf } from "./slips";
import { isCompound, isDerived } from "./word-building";

export interface Guess {
  readonly word: string;
  /** Grows with how common the word is, and with how natural the slip. */
  readonly score: number;
  readonly surprise: number;
}

/** What the tables say of a word that is not a common one, whatever story it is in. */
export interface Doubt {
  readonly best: Guess;
  /** Those that are nearly as likely, for the story to choose among. */
  readonly rivals: readonly Guess[];
  /** Above 0, it is more likely a slip than meant. */
  readonly weight: number;
}

/** How much likelier a correction is where the story has that word. */
export const RIVALRY = 3;

const LONGEST = 30;
const MOST_REMEMBERED = 20_000;

/** How much each reason to think that a word was meant takes from the weight. */
const ALLOWANCE = { always: 3.25, derived: 4.5, compound: 2.5, obscure: 7.5, name: 4, doubtful: 2.5 };

/** The weight of a word that is a slip unless the story gives a reason to think otherwise, and of a sure one. */
const [LIKELY, SURE] = [0.5, 4];

/** The common words that `word` may be a slip for, best first. */
export function guessesFor(word: string, english: English, slips = slipsIn(word)): Guess[] {
  const table = english.spelling();
  const near = english.commonWords().near(word, slips);
  const words = [...near.filter((other) => editDistance(word, other, slips) <= slips), ...startsOf(word, table)];
  const guesses = splitsOf(word, table);
  for (const other of new Set(words))
    if (other !== word) guesses.push(guessOf(other, table.get(other), surpriseOf(word, other)));
  return guesses.sort((a, b) => b.score - a.score);
}

const slipsIn = (word: string): number => (word.length >= 11 ? 3 : word.length >= 6 ? 2 : 1);

function guessOf(word: string, entry: number, surprise: number): Guess {
  return { word, surprise, score: (entry & RUDE ? 0 : entry & COMMONNESS) * 0.5 - surprise };
}

const doubtsIn = memoize<English, Map<string, Doubt | null>>(() => new Map());

/** `word` is in lower case. None where it is near no common word. */
export function doubtOf(word: string, english: English): Doubt | undefined {
  const doubts = doubtsIn(english);
  let doubt = doubts.get(word);
  if (doubt === undefined) {
    if (doubts.size >= MOST_REMEMBERED) doubts.clear();
    doubts.set(intern(word), (doubt = weigh(word, english)));
  }
  return doubt ?? undefined;
}

function weigh(word: string, english: English): Doubt | null {
  if (word.length < 3 || word.length > LONGEST || !/^[a-z']+$/.test(word)) return null;
  const table = english.spelling();
  const entry = table.get(word);
  const form = /(?:ed|s)$/.test(word) ? english.irregular().get(word) : undefined;
  if (form) return { best: guessOf(form, table.get(form), 3), rivals: [], weight: SURE };
  const listed = entry === 0 ? 0 : ALLOWANCE[entry & NAME ? "name" : entry & KNOWN ? "obscure" : "doubtful"];
  const built = isDerived(word, table) ? ALLOWANCE.derived : isCompound(word, table) ? ALLOWANCE.compound : 0;
  const [best, ...others] = guessesFor(word, english, listed || built > ALLOWANCE.compound ? 1 : slipsIn(word));
  if (!best) return null;
  // A short word is near some other by chance, and a long one is not.
  const length = Math.min(word.length - Number(word.endsWith("s") && best.word.endsWith("s")), 12);
  const chance = length > 4 ? 0 : best.surprise > 2 && !isEveryday(best, word, table) ? 6.5 - length : 1;
  const weight = best.score + length * 0.8 - chance - ALLOWANCE.always - Math.max(built, listed);
  const isUnlisted = !listed && !built && table.get(word.replace(/s$/, "")) === 0;
  const isLikely = isUnlisted && [best, ...others].some((guess) => isPlainSlip(word, guess.word, table));
  const rivals = others.filter(({ score }) => score > best.score - RIVALRY).slice(0, 4);
  return { best, rivals, weight: isLikely ? Math.max(weight, LIKELY) : weight };
}

/** One slip of any kind after the first letter. The shorter the word, the commoner it must be. */
function isPlainSlip(word: string, meant: string, table: WordTable): boolean {
  if (word[0] !== meant[0] || meant.startsWith(word) || editDistance(word, meant, 1) > 1) return false;
  return word.length > 3 && (table.get(meant) & COMMONNESS) >= (meant.length > 6 ? 4 : meant.length > 4 ? 7 : 13);
}

/** `thw` for `the`, or `alot`. */
function isEveryday({ word: meant }: Guess, word: string, table: WordTable): boolean {
  return meant.includes(" ") || (meant.length >= word.length && (table.get(meant) & COMMONNESS) === COMMONNESS);
}

/** The common words that differ from this one at the first letter, which `CommonWords.near` does not find. */
function startsOf(word: string, table: WordTable): string[] {
  const isCommon = (entry: number): boolean => (entry & COMMONNESS) >= 3 && !(entry & NAME);
  const found = [word.slice(1), word.charAt(1) + word.charAt(0) + word.slice(2)].filter((other) =>
    isCommon(table.get(other)),
  );
  for (let letter = 97; letter <= 122; letter++) {
    for (let from = 0; from < 2; from++) {
      let hash = hashOn(HASH_START, letter);
      for (let at = from; at < word.length; at++) hash = hashOn(hash, word.charCodeAt(at));
      if (isCommon(table.at(hash))) found.push(String.fromCharCode(letter) + word.slice(from));
    }
  }
  return found;
}

/** Words that start no compound, and words that end none. */
const LEADING = /^(?:the|of|and|you|your|to|is|it|with|that|this|was|are|from|have)(?=..)|^a(?=lot|bit|few|little)/;
const TRAILING = /(?<=..)(?:the|of|and|you|your|with|that|this|was|from|have)$/;

/** Two words that lack the space between them. */
function splitsOf(word: string, table: WordTable): Guess[] {
  const cuts = [LEADING.exec(word)?.[0].length, TRAILING.exec(word)?.index];
  return [...new Set(cuts)].flatMap((at) => {
    if (at === undefined) return [];
    const [first, second] = [word.slice(0, at), word.slice(at)];
    const least = Math.min(table.get(first) & COMMONNESS, table.get(second) & COMMONNESS);
    return least >= (Math.min(first.length, second.length) > 2 ? 7 : 11)
      ? [guessOf(`${first} ${second}`, least, 5)]
      : [];
  });
}
