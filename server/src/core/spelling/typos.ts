import { addTo } from "../collections";
import type { Proofing } from "../prose/proofing";
import { editDistance } from "../suggest";
import { COMMONNESS, KNOWN } from "./entry";
import { type Doubt, doubtOf, type Guess, RIVALRY } from "./guess";
import { fold, type WordAt, writtenAt } from "./scan";
import { surpriseOf } from "./slips";
import {
  breaksOff,
  contextOf,
  isEmphasized,
  isSpeech,
  neighboursOf,
  standsAlone,
  startsSentence,
} from "./surroundings";

export interface Typo {
  readonly at: WordAt;
  /** In lower case. */
  readonly meant: string;
}

/** A word is the story's own once it is used in this many different places. */
export const OFTEN = 3;

/** As a name or an acronym is. A long word in capitals is only loud. */
const isCapitalized = (at: WordAt): boolean => /^\p{Lu}(?!\p{Lu}{5})/u.test(writtenAt(at));

/** The slips among the unusual words of a story, which are given by their stems. */
export function typosAmong(
  uses: ReadonlyMap<string, readonly WordAt[]>,
  isTaught: (word: string) => boolean,
  { english }: Proofing,
): Typo[] {
  const table = english.spelling();
  const ownWords = new Map<string, string[]>();
  for (const [word, { length }] of uses) if (length >= OFTEN && word.length > 3) addTo(ownWords, word.charAt(0), word);

  function slipOfOwnWord(word: string, places: readonly WordAt[]): string | undefined {
    if (places.length >= OFTEN || word.length < 4) return undefined;
    return ownWords.get(word.charAt(0))?.find((own) => {
      // Another ending makes another word or name: a plural, or Julian from Julia.
      if (own.startsWith(word) || word.startsWith(own) || own.slice(0, -1) === word.slice(0, -1)) return false;
      const others = uses.get(own) ?? [];
      if (others.length < OFTEN * places.length || editDistance(word, own, 1) > 1) return false;
      return surpriseOf(word, own) < word.length - 1 && others.some(isCapitalized) === places.some(isCapitalized);
    });
  }

  function slipOfCommonWord(word: string, places: readonly WordAt[]): string | undefined {
    const named = places.every(isCapitalized);
    if (named && (table.get(word) & KNOWN || places.length > 2 * OFTEN)) return undefined;
    const doubt = doubtOf(word, english);
    if (!doubt || doubt.weight <= 0) return undefined;
    const { best, weight } = doubt;
    const times = places.length > 1 ? new Set(places.map(contextOf)).size : 1;
    const inSentence = places.some((at) => isCapitalized(at) && !startsSentence(at));
    const asName = !named && !inSentence ? 0 : word.length >= (best.surprise <= 2 ? 7 : 8) ? 3 : inSentence ? 5.5 : 2.5;
    const isForeign = (at: WordAt): boolean => isEmphasized(at) || neighboursOf(at).some(isUnknown);
    const asForeign = !places.some(isForeign) ? 0 : word.length < 7 ? 3 : 1;
    const asCoinage = times < OFTEN ? times - 1 : named ? Infinity : allowanceForUse(word, best, times);
    return weight > asName + asForeign + asCoinage + Number(places.every(breaksOff))
      ? likeliest(doubt, places)
      : undefined;
  }

  function likeliest({ best, rivals }: Doubt, places: readonly WordAt[]): string {
    if (rivals.length === 0) return best.word;
    const near = new Set(fold(places[0]?.text.text ?? "").split(/[^\p{L}']+/u));
    const isHere = (word: string): boolean => near.has(word) || isTaught(word) || isTaught(word.replace(/s$/, ""));
    // Any story has the everyday words.
    const scoreOf = ({ word, score }: Guess): number =>
      score + ((table.get(word) & COMMONNESS) < COMMONNESS && isHere(word) ? RIVALRY : 0);
    return rivals.reduce((a, b) => (scoreOf(b) > scoreOf(a) ? b : a), best).word;
  }

  function isUnknown(word: string): boolean {
    return /^\p{Ll}+$/u.test(word) && (table.get(word) & COMMONNESS) === 0 && (doubtOf(word, english)?.weight ?? 0) < 3;
  }

  const typos: Typo[] = [];
  for (const [word, places] of uses) {
    const entry = table.get(word);
    if (entry & COMMONNESS) continue;
    const meant = (entry & KNOWN ? undefined : slipOfOwnWord(word, places)) ?? slipOfCommonWord(word, places);
    if (meant === undefined || isTaught(word) || (word.endsWith("s") && isTaught(word.slice(0, -1)))) continue;
    for (const place of places) {
      const at = { ...place, end: place.start + word.length };
      if (!/\p{Ll}\p{Lu}/u.test(writtenAt(at)) && standsAlone(place) && !isSpeech(place, meant, english))
        typos.push({ at, meant });
    }
  }
  return typos;
}

/** A word that someone cannot spell is wrong each time, but then the slip is a natural one. A `y` is for style. */
function allowanceForUse(word: string, best: Guess, times: number): number {
  if (word.length < 6 || word.includes("y") !== best.word.includes("y")) return Infinity;
  if (times < 2 * OFTEN && best.surprise <= 3) return times - 1;
  return best.surprise <= 2 ? 5 : Infinity;
}
