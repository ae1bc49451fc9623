import type { English } from "../prose/proofing";
import type { ProseText } from "../prose/text";
import { HASH_START, hashOf, hashOn } from "../prose/word-table";
import { COMMONNESS, ONLY_AMERICAN, ONLY_BRITISH, TAKES_A, TAKES_AN } from "./entry";
import { doubtOf } from "./guess";

export interface WordAt {
  readonly text: ProseText;
  readonly start: number;
  readonly end: number;
}

/** Two words with only spaces between them. */
export interface Pair extends WordAt {
  readonly firstEnd: number;
  readonly secondStart: number;
}

export interface Scan {
  /** The words that are unknown, obscure or names. */
  readonly unusual: WordAt[];
  /** Those that are spelt otherwise across the Atlantic. */
  readonly regional: WordAt[];
  readonly doubled: Pair[];
  /** `a` before a vowel's sound, or `an` before a consonant's. */
  readonly articles: Pair[];
  words: number;
  /** How many of them are unusual and no names. */
  unknown: number;
  /** How many are among the two hundred commonest in English. Other languages share the shortest, which count half. */
  everyday: number;
  /** How many of them stand in texts that are not English. Those texts add nothing to the lists. */
  foreign: number;
}

const [A, AN] = [hashOf("a"), hashOf("an")];
const APOSTROPHE = 39;

/** Looks up every word of some texts. Nearly all are common, and those are never made into strings. */
export function scan(texts: readonly ProseText[], english: English): Scan {
  const found: Scan = {
    unusual: [],
    regional: [],
    doubled: [],
    articles: [],
    words: 0,
    unknown: 0,
    everyday: 0,
    foreign: 0,
  };
  for (const text of texts) scanText(text, english, found);
  return found;
}

function scanText(text: ProseText, english: English, found: Scan): void {
  const table = english.spelling();
  const letters = text.text;
  const unusual = found.unusual.length;
  const regional = found.regional.length;
  const doubled = found.doubled.length;
  const articles = found.articles.length;
  let words = 0;
  let unknown = 0;
  let everyday = 0;
  let lastHash = 0;
  let lastStart = 0;
  let lastEnd = 0;
  for (let at = 0; at < letters.length;) {
    const first = letters.charCodeAt(at);
    let code = folded(first);
    if (code === 0) {
      if (first > 32) lastHash = 0;
      at++;
      continue;
    }
    const start = at;
    let hash = HASH_START;
    while (code !== 0) {
      hash = hashOn(hash, code);
      const next = ++at < letters.length ? letters.charCodeAt(at) : 0;
      code = folded(next);
      if ((next === APOSTROPHE || next === 0x2019) && at + 1 < letters.length && folded(letters.charCodeAt(at + 1)))
        code = APOSTROPHE;
    }
    const entry = table.at(hash);
    words++;
    if ((entry & COMMONNESS) === 0) {
      found.unusual.push({ text, start, end: at });
      // Names are unknown in any language.
      if (first > 90 || start === 0) unknown++;
    } else if ((entry & COMMONNESS) === COMMONNESS) everyday += at - start > 2 ? 1 : 0.5;
    if (entry & (ONLY_AMERICAN | ONLY_BRITISH)) found.regional.push({ text, start, end: at });
    if (hash === lastHash || entry & (lastHash === A ? TAKES_AN : lastHash === AN ? TAKES_A : 0)) {
      const pair = { text, start: lastStart, firstEnd: lastEnd, secondStart: start, end: at };
      (hash === lastHash ? found.doubled : found.articles).push(pair);
    }
    lastHash = hash;
    lastStart = start;
    lastEnd = at;
  }
  found.words += words;
  found.unknown += unknown;
  found.everyday += everyday;
  if (unknown < 3 || unknown * 4 < words || everyday * 2 >= unknown) return;
  // A short line of English may be thick with typos.
  const isSlip = (at: WordAt): boolean => (doubtOf(fold(writtenAt(at)), english)?.weight ?? 0) > 2.5;
  if (unknown <= 6 && found.unusual.slice(unusual).filter(isSlip).length * 3 >= unknown * 2) return;
  found.foreign += words;
  found.unusual.length = unusual;
  found.regional.length = regional;
  found.doubled.length = doubled;
  found.articles.length = articles;
}

/** A letter in lower case, where it is ASCII; 0 for what is no letter. */
function folded(code: number): number {
  if (code < 0xc0) return ((code | 32) - 97) >>> 0 < 26 ? code | 32 : 0;
  return (code < 0x2000 && code !== 0xd7 && code !== 0xf7) || (code >= 0x3040 && code < 0xd800) ? code : 0;
}

export function writtenAt({ text, start, end }: WordAt): string {
  return text.text.slice(start, end);
}

/** As the tables have it. */
export function fold(word: string): string {
  return word.toLowerCase().replaceAll("’", "'");
}

/** In lower case, less any `'s`, `'ll` or the like. */
export function stemOf(word: string): string {
  return fold(word).replace(/'(?:s|d|ll|ve|re)$/, "");
}
