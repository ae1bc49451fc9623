import type { CommonWords } from "../spelling/common-words";
import type { WordTable } from "./word-table";

/** What storylint knows of English. Each table is read when it is first asked for. */
export interface English {
  spelling(): WordTable;
  commonWords(): CommonWords;
  /** The right form for each that the rules would make of an irregular word: `caught` for `catched`. */
  irregular(): ReadonlyMap<string, string>;
  grammar(): WordTable;
}

/** A dictionary that the author named. */
export interface Speller {
  accepts(word: string): boolean;
  /** Best first. This is slow. */
  corrections(word: string): string[];
}

export const VARIETIES = ["en", "en-US", "en-GB"] as const;

/** What prose is checked against. */
export interface Proofing {
  readonly english: English;
  readonly variety: (typeof VARIETIES)[number];
  /** The author's own, from `storylint.json` and cSpell. */
  readonly words: readonly string[];
  /** It takes the place of English. */
  readonly dictionary: Speller | undefined;
  /** Nouns in lower case that need no scenery. */
  readonly ignoredNouns: readonly string[];
  /** The author has turned the spelling rule off. */
  readonly ignoresSpelling: boolean;
}
