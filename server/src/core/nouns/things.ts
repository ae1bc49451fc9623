import { memoize } from "../collections";
import type { WordTable } from "../prose/word-table";
import { intern } from "../text";
import { AS_PLURAL, KIND_SHIFT, KINDS, TAGS } from "./entry";
import { isPlace, isThing, STANDS } from "./is-thing";
import { type Phrase, phrasesIn } from "./phrases";
import { type Token, tokensOf } from "./tokens";

/** Something that a description says is there. */
export interface Mention {
  /** In lower case, as are `adjectives`. */
  readonly noun: string;
  readonly start: number;
  readonly end: number;
  readonly adjectives: readonly string[];
  readonly number: "singular" | "plural" | "mass";
  /** It is where the player is: `this barn`, `you are in a meadow`. */
  readonly isSetting: boolean;
  /** For the `tube` of `the airlock is a tube`, what it is another word for. */
  readonly describes: string | undefined;
  readonly isLandscape: boolean;
  /** For the `flight` of `a flight of stairs`, what it is an amount of. */
  readonly of: string | undefined;
}

/** What follows one of these, up to the end of its clause, is not here to be seen. */
const ABSENT = new RegExp(
  "^(?:no|not|never|neither|nor|without|lacks?|lacking|devoid|instead|once|formerly|" +
    "like|resembl(?:es?|ing)|remind(?:s|ing)?|reminiscent|than|if|would|might|imagine|wish|expect(?:ed)?|" +
    "hear|heard|smells?|smelling|scent|odou?r|stench|aroma|reeks?|sounds?|noises?)$",
);
const ABSENT_BEFORE_OF =
  /^(?:size|shape|form|colou?r|height|width|empty|free|bare|absence|memory|memories|kind|sort|picture|painting|portrait|image|statue)s?$/;
const ENDS_ABSENCE =
  /^(?:[.!?;:—–,\u2029\ufffa\ufffb]|but|except|save|apart|aside|only|just|while|where|though|although|now)$/;

const MOST_REMEMBERED = 5000;
const knownFor = memoize<WordTable, Map<string, readonly Mention[]>>(() => new Map());

/** The things that a text mentions, in order. Similes, negations, abstractions and quotations are left out. */
export function thingsIn(text: string, table: WordTable): readonly Mention[] {
  const known = knownFor(table);
  let mentions = known.get(text);
  if (!mentions) {
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(intern(text), (mentions = findThings(tokensOf(intern(text), table))));
  }
  return mentions;
}

/** What a title calls the place itself: `path` in `Rocky path` or `On a path`, and nothing in `By the fountain`. */
export function subjectOf(title: string, table: WordTable): string | undefined {
  const words = tokensOf(title.replace(/^(?:in|inside|on|within|at|along)\s/i, ""), table);
  const end = words.findIndex(({ tag }) => tag === 0 || tag === TAGS.ADP || tag === TAGS.CCONJ);
  return (end < 0 ? words.at(-1) : words[end - 1])?.word;
}

function findThings(tokens: readonly Token[]): Mention[] {
  const absent = absentAmong(tokens);
  const phrases = phrasesIn(tokens);
  return phrases.flatMap((phrase, at) => {
    const head = tokens[phrase.head] as Token;
    if (absent[phrase.head] || !isThing(phrase, tokens)) return [];
    const following = phrases[at + 1];
    const isAmount = tokens[phrase.head + 1]?.word === "of" && following?.first === phrase.head + 2;
    const described = tokens
      .slice(phrase.first, phrase.head)
      .filter(({ tag, isHyphenated }) => tag > 0 && tag < TAGS.ADV && !isHyphenated);
    const lead = tokens
      .slice(Math.max(phrase.first - 6, 0), phrase.first)
      .map(({ word }) => word)
      .join(" ");
    const kind = head.entry >> KIND_SHIFT;
    // After a comma, the article may stand further back: `a dimly lit, round pipe`.
    const before = tokens[phrase.first - 1];
    const isCounted = before?.tag === TAGS.DET || before?.tag === TAGS.NUM || /\ban?(?: \w+){1,2} ,$/.test(lead);
    const isMass = /(?:^| )some$/.test(lead) || (!isPlace(kind) && !isCounted);
    return {
      noun: head.word,
      start: head.start,
      end: head.end,
      adjectives: described.map(({ word }) => word),
      number: head.entry & AS_PLURAL ? "plural" : isMass ? "mass" : "singular",
      isSetting:
        /\bthis is(?: \w+)?$/.test(lead) ||
        (isPlace(kind) && /\bthis$|\byou (?:\w+ ){1,2}(?:in|inside) an?$/.test(lead)),
      describes: subjectBefore(phrase, phrases[at - 1], tokens),
      isLandscape: kind === KINDS.landscape,
      of: isAmount ? tokens[following.head]?.word : undefined,
    };
  });
}

/** The noun that starts a sentence, where only `is a` or `is the` stands between it and the phrase. */
function subjectBefore({ first }: Phrase, earlier: Phrase | undefined, tokens: readonly Token[]): string | undefined {
  if (earlier?.head !== first - 3 || tokens[first - 2]?.word !== "is") return undefined;
  const opener = tokens[earlier.first - 2];
  return !opener || opener.tag === 0 ? tokens[earlier.head]?.word : undefined;
}

function absentAmong(tokens: readonly Token[]): boolean[] {
  let isAbsent = false;
  let isQuoted = false;
  return tokens.map(({ word }, at) => {
    const [before, next] = [tokens[at - 1]?.word ?? "", tokens[at + 1]];
    if (/^["“”]$/.test(word)) isQuoted = word === '"' ? !isQuoted : word === "“";
    // A comma goes on with a list: `no doors, windows or vents`.
    if (ENDS_ABSENCE.test(word) && (word !== "," || !next || (next.tag > TAGS.ADJ && next.word !== "or")))
      isAbsent = false;
    else if (word === "and" && next?.tag === TAGS.DET) isAbsent = false;
    else if (ABSENT.test(word) && !/^(?:far|only|longer|doubt)$/.test(next?.word ?? "")) isAbsent = true;
    else if (word === "as" && (tokens[at - 2]?.word === "as" ? before !== "well" : next?.word === "though"))
      isAbsent = true;
    else if ((word === "of" && ABSENT_BEFORE_OF.test(before)) || (word === "to" && before === "used")) isAbsent = true;
    // `a portrait of a man hangs by the door`
    else if (next && (tokens[at]?.tag === TAGS.AUX || STANDS.test(word)) && isAfterOf(tokens, at)) isAbsent = false;
    return isAbsent || isQuoted;
  });
}

const isAfterOf = (tokens: readonly Token[], at: number): boolean =>
  tokens.slice(Math.max(at - 6, 0), at).some(({ word }) => word === "of");
