import { memoize } from "../../core/collections";
import type { Span } from "../../core/text";
import type { Node, StringText } from "../syntax/ast";
import { textValue } from "../syntax/reading/string-value";
import { constantTexts } from "./constants";
import { classesWhere } from "./lineage";
import type { WorldObject } from "./object";
import { splitAdv3, splitAdv3Lite, type SplitWord, TRANSLATED_MARKS } from "./split-words";

export type PartOfSpeech = SplitWord["part"];

export interface Word extends Omit<SplitWord, "start" | "end"> {
  /** As written, with its marks; the whole macro call where a macro made it. */
  readonly span: Span;
}

const ADV3_LISTS = ["noun", "adjective", "plural", "adjApostS", "literalAdjective", "weakTokens"] as const;

/** The words that the object itself declares. In adv3 a weak word comes twice: as `weakTokens`, and as what it is. */
export function ownWordsOf(object: WorldObject): readonly Word[] {
  if (object.world.library === "adv3Lite") return wordsIn(object.own("vocab")?.node, liteWords);
  const listed = ADV3_LISTS.flatMap((part) => listedWords(object, part));
  const split = wordsIn(object.own("vocabWords")?.node, translatedWords.get(object.world.language ?? "") ?? adv3Words);
  return listed.length > 0 ? [...listed, ...split] : split;
}

/** The objects and classes of a lineage that say anything about their words. */
export const wordSourcesIn = classesWhere(
  (source) => source.own("vocab") !== undefined || ownWordsOf(source).length > 0,
);

function listedWords(object: WorldObject, part: PartOfSpeech): readonly Word[] {
  const value = object.own(part);
  if (!value) return NO_WORDS;
  const strings = value.property?.words ?? (value.node.kind === "list" ? value.node.items : [value.node]);
  return strings.flatMap((node) => {
    const texts = constantTexts(node);
    return texts ? [{ text: texts.map(textValue).join(""), part, span: texts[0] ?? node }] : [];
  });
}

/** The compiler copies what classes say as `noun = 'a' 'b'` into each object, and into a class that says so too. */
export function linkedWordsOf(object: WorldObject): Word[] {
  if (object.world.library !== "adv3") return [];
  return ADV3_LISTS.filter((part) => part !== "weakTokens").flatMap((part) => {
    const spells = (source: WorldObject): boolean => source.own(part)?.node.kind === "string";
    const classes = !object.isClass || spells(object) ? wordSourcesIn(object.lineage.rest) : [];
    return classes.filter(spells).flatMap((source) => listedWords(source, part));
  });
}

/** Its own words, then those that it takes from its classes. The plurals that adv3Lite makes up are not among them. */
export function wordsOf(object: WorldObject): Word[] {
  const words: Word[] = [];
  const closed = new Set<Word["section"]>();
  for (const source of wordSourcesIn(object.lineage)) {
    for (const word of ownWordsOf(source)) if (!closed.has(word.section)) words.push(word);
    const vocab = object.world.library === "adv3Lite" ? source.own("vocab") && source.stringAt("vocab") : undefined;
    if (!vocab) continue;
    const [name, adjectives, nouns] = vocab.split(";").map((section) => section.trim());
    if (!name?.includes("+")) closed.add(0);
    if (adjectives?.startsWith("-")) closed.add(1);
    if (nouns?.startsWith("-")) closed.add(2);
  }
  return words;
}

/** What the game calls it, where that is a constant. */
export function displayNameOf(object: WorldObject): string | undefined {
  const title = object.isA("Room") ? object.stringAt("roomTitle") || object.stringAt("roomName") : undefined;
  const vocab = object.world.library === "adv3Lite" ? object.stringAt("vocab") : undefined;
  const short = vocab
    ?.split(";", 1)[0]
    ?.replace(/\[\w+\]|\{[^{}]*\}|[()]/g, "")
    .trim()
    .replace(/^(?:an?|some|the) /, "");
  return title || object.stringAt("name") || short || undefined;
}

const NO_WORDS: readonly Word[] = [];
const adv3Words = memoize((node: Node) => place(node, splitAdv3));
const translatedWords = new Map(
  Array.from(TRANSLATED_MARKS, ([language, marks]) => [
    language,
    memoize((node: Node) => place(node, (text) => splitAdv3(text, marks))),
  ]),
);
const liteWords = memoize((node: Node) => place(node, splitAdv3Lite));

function wordsIn(node: Node | undefined, read: (node: Node) => readonly Word[]): readonly Word[] {
  return node ? read(node) : NO_WORDS;
}

const LETTER = /\\(?:u[\da-f]{1,4}|x[\da-f]{1,2}|[0-7]{1,3}|\r\n|[^])|[\r\n][ \t\r\n]*|[^]/gi;

/** Splits the text that the game holds, and finds each word in the source again. */
function place(node: Node, split: (text: string) => SplitWord[]): Word[] {
  const texts = constantTexts(node) ?? [];
  const [only] = texts;
  if (only && texts.length === 1 && !/[\\\r\n]/.test(only.raw))
    return split(only.raw).map(({ start, end, ...word }) => ({ ...word, span: within(only, start, end) }));

  let value = "";
  const letters: Span[] = [];
  for (const text of texts) {
    for (const { 0: raw, index } of text.raw.matchAll(LETTER)) {
      value += textValue({ raw });
      while (letters.length < value.length) letters.push(within(text, index, index + raw.length));
    }
  }
  return split(value).map(({ start, end, ...word }) => {
    const { 0: first = node, 1: last = node } = [letters[start], letters[end - 1]];
    return { ...word, span: { file: first.file, start: first.start, end: Math.max(first.end, last.end) } };
  });
}

function within({ file, start, end, written }: StringText, from: number, to: number): Span {
  return written ? { file, start: start + from, end: start + to } : { file, start, end };
}
