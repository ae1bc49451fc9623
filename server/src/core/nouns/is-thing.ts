import { OPEN, OR } from "../prose/text";
import { AS_ADJECTIVE, AS_NOUN, AS_PARTICIPLE, AS_PLURAL, AS_VERB, KIND_SHIFT, KINDS, MATERIAL, TAGS } from "./entry";
import { type Phrase, verbShareOf } from "./phrases";
import type { Token } from "./tokens";

const EDGE: Token = { word: ".", start: 0, end: 0, entry: 0, tag: 0, isCapitalized: false, isHyphenated: false };

const ARTICLE = /^(?:an?|the)$/;
/** What these introduce belongs to someone, or is no particular thing. */
const NOT_SCENERY = /^(?:your|my|his|her|any|every|most|what|as)$/;
/** These stand for some other noun. */
const PRO_FORM = /^(?:things?|stuff)$/;
const PARTICLE = /^(?:off|away|out|up|down|back)$/;
const BESIDE = /^(?:by|beside|behind|under|beneath|across|along|against|onto|near|among)$/;
export const STANDS = /^(?:stand|sit|hang|lie|rest|lean|line|grow|dangle|cover|lead)s?$/;

export const isPlace = (kind: number): boolean => kind === KINDS.building || kind === KINDS.landscape;
const kindOf = ({ entry }: Token): number => entry >> KIND_SHIFT;

/** A phrase, and the words on either side. */
interface Context {
  readonly noun: Token;
  readonly modifiers: readonly Token[];
  readonly isPlural: boolean;
  /** Its determiner or number; empty for none. */
  readonly determiner: string;
  /** The word before it and its determiner, and the word before that. */
  readonly opener: Token;
  readonly earlier: Token;
  readonly next: Token;
  readonly afterNext: Token;
}

/** Whether a noun phrase, as it is used here, stands for something that a player could look at. */
export function isThing({ first, head }: Phrase, tokens: readonly Token[]): boolean {
  const at = (index: number): Token => tokens[index] ?? EDGE;
  const noun = at(head);
  if (kindOf(noun) === 0) return false;
  const start = at(first - 1).tag === TAGS.DET || at(first - 1).tag === TAGS.NUM ? first - 1 : first;
  const context: Context = {
    noun,
    modifiers: tokens.slice(first, head),
    isPlural: (noun.entry & AS_PLURAL) !== 0,
    determiner: start < first ? at(start).word : "",
    opener: at(start - 1),
    earlier: at(start - 2),
    next: at(head + 1),
    afterNext: at(head + 2),
  };
  return isCommonNoun(context) && !isFigureOfSpeech(context) && hasSolidSense(context);
}

function isCommonNoun({ noun, modifiers, determiner, opener, next, isPlural }: Context): boolean {
  const isAlone = modifiers.length === 0 && determiner === "";
  if (
    noun.word.length < 3 ||
    noun.isHyphenated ||
    PRO_FORM.test(noun.word) ||
    /^(?:'s|\ufffc|-)$/.test(next.word) ||
    (isPlural && /^['’]$/.test(next.word))
  )
    return false;
  if (noun.isCapitalized && !(isAlone && opener.tag === 0 && opener.word !== ",")) return false;
  // A word that is mostly something else needs a clear sign that here it is a noun.
  if (noun.tag === TAGS.ADJ || noun.tag === TAGS.ADV || noun.word === "mine")
    return ARTICLE.test(determiner) && kindOf(noun) !== KINDS.person;
  // `it is cosy`, `it runs straight`
  if (isAlone && noun.entry & AS_ADJECTIVE) return false;
  // One word among alternatives has no sentence around it to tell what it is.
  if (isAlone && noun.entry & AS_VERB && (opener.word === OPEN || opener.word === OR)) return false;
  // `tracks in the snow lead off`
  if (!isPlural && modifiers.length > 0 && verbShareOf(noun) >= 2 && PARTICLE.test(next.word)) return false;
  if (noun.tag !== TAGS.VERB || verbShareOf(noun) < 2) return true;
  return ARTICLE.test(determiner) || (kindOf(noun) === KINDS.thing && (!isAlone || opener.tag === TAGS.ADP));
}

function isFigureOfSpeech({
  noun,
  modifiers,
  determiner,
  opener,
  earlier,
  next,
  afterNext,
  isPlural,
}: Context): boolean {
  if (NOT_SCENERY.test(determiner || opener.word)) return true;
  if (next.word === "of" && afterNext.tag !== TAGS.DET) {
    // `a sea of faces`, `a stretch of sand`, `a train of thought`
    if (isPlace(kindOf(noun)) || verbShareOf(noun) >= 2) return true;
    if (afterNext.tag <= TAGS.VERB && afterNext.entry & AS_NOUN && kindOf(afterNext) === 0) return true;
  }
  if (
    !isPlural &&
    /^(?:made|built|constructed|carved|hewn|out) (?:of|from)$/.test(`${earlier.word} ${opener.word}`) &&
    determiner === ""
  )
    return true;
  if (determiner !== "") return false;
  if (opener.word === "for") return true;
  // `on foot` and `in addition`, but `covered in moss`
  const isIdiom =
    /^(?:by|on|at|to|from)$/.test(opener.word) || (opener.word === "in" && !(earlier.entry & AS_PARTICIPLE));
  return isIdiom && modifiers.length === 0 && !isPlural;
}

function hasSolidSense({ noun, modifiers, determiner, opener, earlier, next, afterNext, isPlural }: Context): boolean {
  const kind = kindOf(noun);
  if (kind === KINDS.stuff)
    return (
      isPlural || opener.word === "with" || opener.tag !== TAGS.ADP || (determiner !== "" && modifiers.length === 0)
    );
  if (kind === KINDS.person) {
    // People are mostly spoken of, and are here only where a sentence brings them in.
    const isNew = isPlural ? determiner !== "the" : /^an?$/.test(determiner);
    if (/^(?:is|are)$/.test(opener.word)) return isNew && /^(?:t?here|.*(?:north|south|east|west))$/.test(earlier.word);
    return isNew && /^(?:[.!\u2029]|with|see|stands?|sits?)$/.test(opener.word);
  }
  if (kind < KINDS.sometimes) return true;
  if (next.word === "of") return false;
  // Its sense is a thing's where it is made of something, or is said to stand somewhere.
  const last = modifiers.at(-1);
  if ((last && last.entry & MATERIAL) || STANDS.test(next.word)) return true;
  // `leaves and branches`
  const partner = opener.word === "and" ? earlier : next.word === "and" ? afterNext : EDGE;
  if (isPlural && kindOf(partner) === KINDS.thing && partner.entry & AS_PLURAL) return true;
  if (kind === KINDS.seldom || (determiner === "" && !isPlural)) return false;
  if (last !== undefined || /^(?:an?|some|several|two|three|four)$/.test(determiner)) return true;
  return determiner === "the" && (next.tag === TAGS.VERB || BESIDE.test(opener.word));
}
