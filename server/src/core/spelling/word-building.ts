import type { WordTable } from "../prose/word-table";
import { ADJECTIVE, COMMONNESS, NAME, NOUN, VERB } from "./entry";

const PREFIXES = (
  "un re de dis mis non pre post over under out up down sub super semi anti co counter inter intra multi mini micro " +
  "macro mega nano hyper ultra bio geo neo exo auto cyber astro hydro electro holo techno tele pseudo fore be trans"
).split(" ");

/** Each with the kinds of word that it follows. */
const SUFFIXES: readonly (readonly [suffix: string, after: number])[] = Object.entries({
  [NOUN]: "less like ful y ish esque ward wards hood ship dom ism ist ize ise ed let ling wise ic ian",
  [VERB]: "able ably ability er ers ing ings ingly ed edly ee",
  [ADJECTIVE]: "ly ness ish er est ize ise",
  [NOUN | VERB]: "s es",
}).flatMap(([kinds, suffixes]) => suffixes.split(" ").map((suffix) => [suffix, Number(kinds)] as const));

const ANY_KIND = NOUN | VERB | ADJECTIVE;

/** The word is a known one with a prefix or a suffix, or with two of them, joined by the usual rules of spelling. */
export function isDerived(word: string, table: WordTable, steps = 2): boolean {
  for (const prefix of PREFIXES) {
    if (!word.startsWith(prefix) || word.length - prefix.length < (prefix.length > 2 ? 4 : 3)) continue;
    const rest = word.slice(prefix.length);
    if ((table.get(rest) & COMMONNESS) >= 3 || (steps > 1 && isDerived(rest, table, 1))) return true;
  }
  for (const [suffix, after] of SUFFIXES) {
    if (!word.endsWith(suffix)) continue;
    for (const base of basesOf(word, suffix)) {
      const entry = table.get(base);
      // The dictionary has every true form of a common word, so `childs` and `catched` are not among them.
      if (/^(?:e?s|ing)$/.test(suffix) || (suffix === "ed" && entry & VERB)) {
        if ((entry & COMMONNESS) >= 4) continue;
      }
      if (entry & after && entry & COMMONNESS) return true;
      if (suffix === "ness" && entry & COMMONNESS && /(?:ed|ing)$/.test(base)) return true;
      if (entry === 0 && steps > 1 && isDerived(base, table, 1)) return true;
    }
  }
  return false;
}

/** The words that give this one when they take the suffix. */
function basesOf(word: string, suffix: string): string[] {
  const stem = word.slice(0, -suffix.length);
  if (stem.length < 3) return [];
  const bases = stem.endsWith("i") && !suffix.startsWith("i") && suffix !== "s" ? [`${stem.slice(0, -1)}y`] : [];
  if (suffix === "es") return /(?:[sxzo]|[cs]h)$/.test(stem) ? [stem] : bases;
  if (/[^aeiou]y$/.test(stem) && !/^(?:i|like)/.test(suffix)) return [];
  if (suffix === "s" && /(?:[sxz]|[cs]h)$/.test(stem)) return [];
  if (suffix === "ly" && /(?:ic|[^aeiou]le)$/.test(stem)) return [];
  if (!/^[aeiouy]/.test(suffix)) return [stem, ...bases];
  const doubles = (base: string): boolean => /^[^aeiou]*[aeiou][^aeiouwxy]$/.test(base);
  if (stem.at(-1) === stem.at(-2) && doubles(stem.slice(0, -1))) bases.push(stem.slice(0, -1));
  if (!doubles(stem) && !/[^e]e$/.test(stem)) bases.push(stem);
  return [...bases, `${stem}e`];
}

/** The word is two known ones, as `safehouse` is. */
export function isCompound(word: string, table: WordTable): boolean {
  for (let at = 3; at <= word.length - 3; at++) {
    const first = table.get(word.slice(0, at));
    if (!(first & ANY_KIND) || !isPart(first, at)) continue;
    const rest = word.slice(at);
    const second = table.get(rest);
    if (SUFFIXES.some(([suffix]) => suffix === rest)) continue;
    if (isPart(second, rest.length) && (second & ANY_KIND || /..(?:s|ed|ing)$/.test(rest))) return true;
  }
  return false;
}

/** Almost any three letters are some word. */
function isPart(entry: number, length: number): boolean {
  return !(entry & NAME) && (entry & COMMONNESS) >= (length > 3 ? 4 : 8);
}
