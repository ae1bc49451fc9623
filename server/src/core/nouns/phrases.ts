import {
  AS_ADJECTIVE,
  AS_NOUN,
  AS_PARTICIPLE,
  AS_PLURAL,
  AS_VERB,
  KIND_SHIFT,
  KINDS,
  TAGS,
  VERB_SHARE_SHIFT,
} from "./entry";
import { GAP } from "../prose/text";
import type { Token } from "./tokens";

/** A noun with the words that describe it, by their places among the tokens. Its determiner is not among them. */
export interface Phrase {
  readonly first: number;
  readonly head: number;
}

/** What has been read of a clause. */
interface Clause {
  hasVerb: boolean;
  readonly phrases: Phrase[];
}

/** How far ahead a clause's verb is looked for. */
const REACH = 15;

const SINGULAR = /^(?:an?|one|this|each|every|another)$/;
const TAKES_A_VERB =
  /^(?:can|could|may|might|must|shall|should|will|would|do|does|did|not|you|it|he|she|they|we|i|which|who)$/;
const STARTS_A_CLAUSE = /^(?:[.!?;:—–(\u2029\ufff9\ufffa]|where|when|but|yet)$/;
const DIRECTION =
  /^(?:(?:north|south)?(?:east|west)?(?:wards?)?|overhead|nearby|ahead|underfoot|aft|fore|starboard|(?:up|down)(?:stairs|hill|stream|wards?)|fore?wards?)$/;

const isOpen = (token: Token | undefined): boolean => token !== undefined && token.tag > 0 && token.tag <= TAGS.ADV;
export const verbShareOf = ({ entry }: Token): number => (entry >> VERB_SHARE_SHIFT) & 3;
const isSolid = ({ entry }: Token): boolean => entry >> KIND_SHIFT !== 0 && entry >> KIND_SHIFT < KINDS.sometimes;
const isPlural = ({ entry }: Token): boolean => (entry & AS_PLURAL) !== 0;
const isAdverb = ({ tag, word, entry }: Token): boolean =>
  DIRECTION.test(word) || (tag === TAGS.ADV && !(entry >> KIND_SHIFT));
/** `still`, `well` */
const isMostlyAdverb = (token: Token): boolean => token.tag === TAGS.ADV || isAdverb(token);
const isNoun = (token: Token): boolean => (token.entry & AS_NOUN) !== 0 && !isAdverb(token);
const isParticiple = (token: Token): boolean =>
  (token.entry & AS_PARTICIPLE) !== 0 &&
  (!isNoun(token) || token.tag !== TAGS.NOUN) &&
  !(token.entry & AS_VERB && isSolid(token));

/**
 * Finds the noun phrases of a description. The hard part is to tell `stone steps` from `path leads`, which it does
 * by number, by whether the clause still lacks its verb, and by how often each word is one.
 */
export function phrasesIn(tokens: readonly Token[]): Phrase[] {
  const phrases: Phrase[] = [];
  let clause: Clause = { hasVerb: false, phrases: [] };
  for (let at = 0; at < tokens.length;) {
    const token = tokens[at] as Token;
    if (startsClause(tokens, at)) clause = { hasVerb: false, phrases: [] };
    if (!isOpen(token)) {
      clause.hasVerb ||= token.tag === TAGS.AUX;
      at++;
    } else if (isVerbAt(tokens, at, clause)) {
      clause.hasVerb ||= !token.word.endsWith("ing") && (token.entry & AS_VERB) !== 0 && tokens[at - 1]?.word !== "to";
      at++;
    } else {
      const { end, head } = readPhrase(tokens, at, clause);
      if (head >= 0) for (const list of [phrases, clause.phrases]) list.push({ first: at, head });
      at = end;
    }
  }
  return phrases;
}

/** Whether the word, which continues no phrase, is a verb or an adverb and so starts none either. */
function isVerbAt(tokens: readonly Token[], at: number, { hasVerb, phrases }: Clause): boolean {
  const token = tokens[at] as Token;
  let from = at - 1;
  while (from >= 0 && isOpen(tokens[from]) && isAdverb(tokens[from] as Token)) from--;
  const before = tokens[from];
  const next = tokens[at + 1];
  if (isVerbAfterDirection(tokens, at)) return true;
  if (before?.tag === TAGS.DET || before?.tag === TAGS.NUM) return false;
  if (isMostlyAdverb(token)) return true;
  if (!(token.entry & (AS_VERB | AS_PARTICIPLE))) return false;
  if (phrases.at(-1)?.head === from) return true;
  if (isParticiple(token))
    return !next || !isOpen(next) || isAdverb(next) || (before?.tag === TAGS.AUX && token.word.endsWith("ing"));
  if (!(token.entry & AS_VERB)) return false;
  if (!isNoun(token) && !(token.entry & AS_ADJECTIVE)) return true;
  const word = before?.word ?? ".";
  if (
    TAKES_A_VERB.test(word) ||
    (word === GAP && !hasVerb) ||
    (verbShareOf(token) === 3 && token.tag === TAGS.VERB && !isPlural(token))
  )
    return true;
  if (next?.tag === TAGS.DET && (word === "to" || word === "that" || before?.tag !== TAGS.ADP)) return true;
  if (word === "to" || word === "that")
    return token.tag !== TAGS.ADJ && verbShareOf(token) >= (isPlural(token) === (word === "to") ? 3 : 1);
  // `and leads`, but `and stairs`
  if (before?.tag === TAGS.CCONJ || word === ",")
    return verbShareOf(token) >= (isSolid(token) ? 3 : 2) && token.tag !== TAGS.ADJ;
  // `In the corner, by the door stands`
  return !hasVerb && before?.tag !== TAGS.ADP && from >= 0 && before?.tag !== 0 && verbShareOf(token) >= 2;
}

/** `a door to the north leads`, but `next to the north windows` */
function isVerbAfterDirection(tokens: readonly Token[], at: number): boolean {
  const token = tokens[at] as Token;
  if (!(token.entry & AS_VERB) || !token.word.endsWith("s") || tokens[at - 2]?.word !== "the") return false;
  if (!DIRECTION.test(tokens[at - 1]?.word ?? "") || !/^(?:to|from)$/.test(tokens[at - 3]?.word ?? "")) return false;
  return verbShareOf(token) >= 1 + Number(isSolid(token)) || tokens[at + 1]?.tag === TAGS.DET;
}

function readPhrase(tokens: readonly Token[], first: number, clause: Clause): { end: number; head: number } {
  let head = -1;
  let at = first;
  for (let token = tokens[at]; token; token = tokens[++at]) {
    const next = tokens[at + 1];
    if (!isOpen(token)) {
      // `a rickety, abandoned barn`, `cold and musty walls`
      const joins =
        (token.word === "," || token.word === "and") && head !== at - 1 && isOpen(next) && next?.tag !== TAGS.NOUN;
      if (joins) continue;
      break;
    }
    if (isVerbAfterDirection(tokens, at)) break;
    if (at > first && head === at - 1 && endsPhrase(tokens, { first, head }, clause)) break;
    const isDescriptive = token.tag === TAGS.ADJ || token.tag === TAGS.ADV || (isParticiple(token) && !isSolid(token));
    const isLast = !next || !isOpen(next) || isAdverb(next) || next.tag === TAGS.VERB;
    // A word like `safe` or `light` is the noun if none follows it, and an article has called for one.
    const isCalledFor = tokens[first - 1]?.tag === TAGS.DET && isLast && next?.word !== "," && next?.word !== "and";
    head = isNoun(token) && (!isDescriptive || isCalledFor) ? at : -1;
  }
  return { end: Math.max(at, first + 1), head };
}

/** Whether the word after a phrase's noun is no longer part of it. */
function endsPhrase(tokens: readonly Token[], { first, head }: Phrase, { hasVerb, phrases }: Clause): boolean {
  const [noun, token, next] = tokens.slice(head, head + 3) as [Token, Token, Token?];
  const nounFollows = next !== undefined && isOpen(next) && isNoun(next) && next.tag !== TAGS.VERB;
  if (isPlural(noun) || isMostlyAdverb(token)) return true;
  if (isParticiple(token)) return !(nounFollows && noun.entry >> KIND_SHIFT === KINDS.stuff);
  if (!isNoun(token) || token.tag === TAGS.ADJ)
    return !nounFollows && !(isSolid(token) && !isOpen(next) && next?.tag !== TAGS.ADP);
  if (token.word.endsWith("ing") && token.entry & AS_PARTICIPLE && next?.tag === TAGS.DET) return true;
  if (!(token.entry & AS_VERB) || next?.word === "of") return false;
  if (next?.tag === TAGS.DET && next.word !== "'s" && !hasVerb) return true;
  const isOnlyVerb =
    !hasVerb && next !== undefined && next.tag > 0 && next.tag !== TAGS.CCONJ && !verbFollows(tokens, head + 2);
  // `pillars along the wall stretch off`
  if (!isPlural(token))
    return isOnlyVerb && verbShareOf(token) >= 1 && phrases.some((other) => isPlural(tokens[other.head] as Token));
  if (SINGULAR.test(tokens[first - 1]?.word ?? "") || (isOnlyVerb && phrases.length === 0)) return true;
  if (next && mayBeVerb(next)) return false;
  return verbShareOf(token) >= (hasVerb ? 2 : 1) + Number(isSolid(token));
}

function mayBeVerb(token: Token): boolean {
  return (
    token.tag === TAGS.AUX ||
    (isOpen(token) && (token.entry & AS_VERB) !== 0 && verbShareOf(token) >= 1 && token.tag !== TAGS.ADJ)
  );
}

function verbFollows(tokens: readonly Token[], from: number): boolean {
  for (let at = from; at < Math.min(from + REACH, tokens.length) && !startsClause(tokens, at); at++) {
    const [before, token] = [tokens[at - 1] as Token, tokens[at] as Token];
    // `light streams in and is lost`
    if (before.tag === TAGS.CCONJ && mayBeVerb(token)) return false;
    const isDescribed = before.tag === TAGS.DET || before.tag === TAGS.ADJ || before.tag === TAGS.ADP;
    if (token.tag === TAGS.AUX || (!isDescribed && mayBeVerb(token))) return true;
  }
  return false;
}

function startsClause(tokens: readonly Token[], at: number): boolean {
  const { tag, word } = tokens[at] as Token;
  // `, and a path leads`
  return tag === TAGS.SCONJ || STARTS_A_CLAUSE.test(word) || (tag === TAGS.CCONJ && tokens[at - 1]?.word === ",");
}
