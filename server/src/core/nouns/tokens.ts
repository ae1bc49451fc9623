import type { WordTable } from "../prose/word-table";
import { AS_ADJECTIVE, AS_NOUN, AS_PARTICIPLE, AS_PLURAL, KIND_SHIFT, KINDS, TAG, TAGS } from "./entry";

export interface Token {
  /** In lower case. Of `hot-air` it is `air`, and `start` is that of `air`. */
  readonly word: string;
  readonly start: number;
  readonly end: number;
  /** Its bits in the grammar table. */
  readonly entry: number;
  /** One of `TAGS`, or 0 for punctuation. */
  readonly tag: number;
  readonly isCapitalized: boolean;
  readonly isHyphenated: boolean;
}

const TOKEN = /((?:\p{L}+-)*)(\p{L}+?)(n['’]t\b|['’](?:s|re|ve|ll|d)\b|(?!\p{L}))|\d+|\S|\u2029/gu;

/** The tagger has these as adjectives or nouns, but before a noun they do a determiner's or a preposition's work. */
const RETAGGED = new Map<string, number>([
  ...["several", "many", "few", "more", "most", "much", "various", "numerous", "such", "dozen"].map(
    (word) => [word, TAGS.DET] as const,
  ),
  ...["my", "your", "his", "her", "its", "our", "their", "whose"].map((word) => [word, TAGS.DET] as const),
  ...["to", "past", "opposite", "next", "amid", "amidst", "atop"].map((word) => [word, TAGS.ADP] as const),
]);

const [SHORTEST_PART, LONGEST_COMPOUND] = [4, 20];

/** A `whiteboard` is a thing, since a `board` is. 0 for a word that is not made so. */
function compoundOf(word: string, table: WordTable): number {
  for (let at = SHORTEST_PART; at <= word.length - SHORTEST_PART && word.length <= LONGEST_COMPOUND; at++) {
    const last = table.get(word.slice(at));
    if (last >> KIND_SHIFT === KINDS.thing && table.get(word.slice(0, at)) & (AS_NOUN | AS_ADJECTIVE))
      return TAGS.NOUN | AS_NOUN | (last & AS_PLURAL) | (KINDS.thing << KIND_SHIFT);
  }
  return 0;
}

export function tokensOf(text: string, table: WordTable): Token[] {
  const tokens: Token[] = [];
  for (const { index, 0: whole, 1: lead = "", 2: written, 3: ending = "" } of text.matchAll(TOKEN)) {
    const start = index + lead.length;
    const word = (written ?? whole).toLowerCase();
    const end = start + word.length;
    const isHyphenated = lead !== "";
    // An unknown word is most likely a noun, and a joined one such as `run-down` an adjective.
    let entry = written
      ? table.get(word) || compoundOf(word, table) || TAGS.NOUN | AS_NOUN
      : /\d/.test(word)
        ? TAGS.NUM
        : 0;
    if (isHyphenated && ((entry & TAG) !== TAGS.NOUN || (entry & AS_PARTICIPLE && !(entry >> KIND_SHIFT))))
      entry = TAGS.ADJ | AS_ADJECTIVE;
    const isNegated = ending.startsWith("n");
    const tag = isNegated ? TAGS.AUX : ((isHyphenated ? undefined : RETAGGED.get(word)) ?? entry & TAG);
    tokens.push({ word, start, end, entry, tag, isCapitalized: /^\p{Lu}/u.test(whole), isHyphenated });
    if (ending === "") continue;
    const isPossessive = ending.endsWith("s") && tag <= TAGS.ADJ;
    const [clitic, role] = isNegated ? ["not", TAGS.PART] : isPossessive ? ["'s", TAGS.DET] : ["is", TAGS.AUX];
    tokens.push({ word: clitic, start: end, end, entry: 0, tag: role, isCapitalized: false, isHyphenated: false });
  }
  return tokens;
}
