import type { WordTable } from "../prose/word-table";
import { ADJECTIVE, COMMONNESS, NOUN, VERB } from "./entry";
import { fold, type Pair } from "./scan";
import { standsAlone, startsSentence } from "./surroundings";

/** No sentence has one of these twice in a row, as some have `had`, `that`, `in` or `you`. */
const NEVER_TWICE = new Set(
  (
    "the a an and or but of to at from with for into onto as than by your my our their its are were has have be been " +
    "would could should he she they we which when if"
  ).split(" "),
);

/** These are doubled only where a clause ends and the next starts: `what it is is`, `to give in in time`. */
const TWICE_AFTER: Readonly<Record<string, RegExp>> = {
  is: /\b(?:what|all|whatever|how|who|where|thing|it|that)\b[^.!?]*$/i,
  was: /\b(?:what|all|whatever|how|who|where|thing|it|that)\b[^.!?]*$/i,
  you: /[^\s.!?"“]\s*$/,
  it: /[^\s.!?"“]\s*$/,
};

export const firstOf = ({ text, start, firstEnd }: Pair): string => text.text.slice(start, firstEnd);
export const secondOf = ({ text, secondStart, end }: Pair): string => text.text.slice(secondStart, end);

const leftOf = ({ text, start }: Pair): string => text.text.slice(Math.max(start - 60, 0), start);
const rightOf = ({ text, end }: Pair): string => text.text.slice(end, end + 30);

const bothStandAlone = (pair: Pair): boolean =>
  standsAlone({ ...pair, end: pair.firstEnd }) && standsAlone({ ...pair, start: pair.secondStart });

/** Whether a word that comes twice is surely one too many. */
export function isDoubled(pair: Pair, table: WordTable): boolean {
  const word = fold(firstOf(pair));
  const [left, right] = [leftOf(pair), rightOf(pair)];
  if (secondOf(pair) !== word || /[-'’]$/.test(left) || /^[-'’]/.test(right) || !bothStandAlone(pair)) return false;
  if (firstOf(pair) !== word && !startsSentence(pair)) return false;
  // Three in a row are meant.
  if (fold(left).trimEnd().endsWith(word) || fold(right).trimStart().startsWith(`${word} `)) return false;
  if (NEVER_TWICE.has(word)) return true;
  if (Object.hasOwn(TWICE_AFTER, word)) return !TWICE_AFTER[word]?.test(left);
  // Sounds and emphasis are plain verbs, adjectives and adverbs: `a drip drip`, `very very long long`.
  const entry = table.get(word);
  if ((entry & COMMONNESS) < 6 || word.length < 4 || entry & (VERB | ADJECTIVE)) return false;
  return entry & NOUN
    ? /\b(?:the|an?|your)\s+$/i.test(left)
    : table.get(word.replace(/e?[ds]$/, "")) > 0 && /[ds]$/.test(word) && (entry & COMMONNESS) < 14;
}

/** Whether an `a` or `an` that does not suit the next word's sound is surely an article. */
export function isWrongArticle(pair: Pair, table: WordTable): boolean {
  const [article, next] = [firstOf(pair), secondOf(pair)];
  const left = leftOf(pair);
  if (!bothStandAlone(pair) || /[^\s"“(\ufff9\ufffa]$/.test(left) || next.length < 3 || /.\p{Lu}/u.test(next))
    return false;
  // `Plan A`, `option a`
  if (/^A/.test(article) && !startsSentence(pair)) return false;
  if (/\b(?:the|letter|option|type|press|point)\s+$/i.test(left)) return false;
  // `an historic`, `a herb`
  if (/^h(?:ist|ot|erb|abit|eroi|orr|omage|yp|yst|umb|ere)/i.test(next)) return false;
  // `a and b`, or `an the` for `and the`
  const entry = table.get(fold(next));
  return (
    (entry & COMMONNESS) < 15 ||
    ((entry & (NOUN | ADJECTIVE)) !== 0 && !/^(?:are|all|out|off|about|any|then|there|now)$/i.test(next))
  );
}
