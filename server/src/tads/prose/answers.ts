import { memoize } from "../../core/collections";
import type { Node } from "../syntax/ast";
import { walk } from "../syntax/ast/walk";
import type { World, WorldObject } from "../world";
import { linkedWordsOf, wordsOf } from "../world/vocabulary";
import { scopeIn, stringsIn } from "./scope";

/** Code that teaches the parser a word during play. */
const TEACHES = ["initializeVocabWith", "addWord", "addVocab", "addVocabWord", "replaceVocab", "setVocab"];
/** Further words that adv3Lite reads. Of each item of `scenList`, only the first string is vocabulary. */
const MORE_WORDS = ["altVocab", "matchPhrases", "scenList"];

const lettersIn = (text: string): string[] => text.toLowerCase().match(/\p{L}+/gu) ?? [];

/** The words that the object answers to on their own, as the library enters them in its dictionary. */
export const dictionaryWordsOf = memoize((object: WorldObject): readonly string[] => {
  const isLite = object.world.library === "adv3Lite";
  const words: string[] = [];
  const declared = [...wordsOf(object), ...linkedWordsOf(object)];
  const weak = declared.filter(({ part }) => part === "weakTokens").map(({ text }) => text);
  for (const { text, part } of declared) {
    if (part === "weakTokens" || (!isLite && weak.includes(text))) continue;
    words.push(text.toLowerCase());
    if (isLite && part === "noun") words.push(...pluralsOf(text));
  }
  if (isLite && object.isRoom && !object.stringAt("vocab"))
    words.push(...looseWords([object.stringAt("roomTitle") ?? ""]));
  if (isLite) for (const name of MORE_WORDS) words.push(...looseWords(vocabularyIn(object.get(name)?.node)));
  // Where its class or its vocabulary is a mystery, any of its strings may be the vocabulary.
  const vocabulary = object.get(isLite ? "vocab" : "vocabWords");
  if (!object.isFullyKnown)
    for (const { value } of object.node.templateValues) words.push(...looseWords(stringsIn(value)));
  if (vocabulary && !vocabulary.inLibrary && (declared.length === 0 || vocabulary.node.kind !== "string"))
    words.push(...looseWords(ingredientsOf(vocabulary.node, object)));
  return words;
});

/** The strings in some code, and in the object's properties that it reads: `vocab = kind + '; old'`. */
function ingredientsOf(code: Node, object: WorldObject): string[] {
  const nodes = new Set([code]);
  for (const root of nodes)
    walk(root, (node) => {
      const value = node.kind === "name" ? object.get(node.text) : undefined;
      if (value && !value.inLibrary && value.node.kind !== "object") nodes.add(value.node);
    });
  return [...nodes].flatMap(stringsIn);
}

function vocabularyIn(node: Node | undefined): string[] {
  if (node?.kind !== "list") return node?.kind === "string" ? stringsIn(node) : [];
  return node.items.flatMap((item) => stringsIn(item).slice(0, 1));
}

const looseWords = (strings: readonly string[]): string[] =>
  strings.flatMap(lettersIn).flatMap((word) => [word, ...pluralsOf(word)]);

const IRREGULAR: readonly (readonly [RegExp, string])[] = [
  [/man$/, "men"],
  [/(?<=[^aeiou])y$/, "ies"],
  [/fe?$/, "ves"],
  [/oo(?=t$|th$|se$)/, "ee"],
  [/ouse$/, "ice"],
  [/child$/, "children"],
  [/^person$/, "people"],
  [/us$/, "i"],
];

/** More than are right, so that whichever the library makes is among them. */
export function pluralsOf(noun: string): string[] {
  return [
    `${noun}s`,
    `${noun}es`,
    ...IRREGULAR.flatMap(([ending, plural]) => (ending.test(noun) ? noun.replace(ending, plural) : [])),
  ];
}

const wordsAnywhere = memoize((world: World): readonly string[] => {
  const taught = TEACHES.flatMap((name) => world.usesOf(name)).flatMap(({ call }) => (call ? stringsIn(call) : []));
  return [...new Set([...scopeIn(world).everywhere.flatMap(dictionaryWordsOf), ...looseWords(taught)])];
});

/** Lists of words on a room, which an add-on that we do not know may turn into scenery. */
function listedOn(room: WorldObject): string[] {
  const lists = room.ownValues().filter(({ name, node }) => node.kind === "list" || /word|noun|scenery/i.test(name));
  return looseWords(lists.flatMap(({ node }) => stringsIn(node)).filter((text) => !/[.!?]/.test(text)));
}

/** Says whether EXAMINE with a word, typed in the room, may find something. */
export function answersIn(room: WorldObject): (word: string) => boolean {
  const { world } = room;
  const lists = [...scopeIn(world).thingsIn(room).map(dictionaryWordsOf), listedOn(room), wordsAnywhere(world)];
  const shortest = shortestFormIn(world);
  return (word) =>
    lists.some((words) =>
      word.length < shortest ? words.includes(word) : words.some((known) => known.startsWith(word)),
    );
}

/** The player may cut a word short, down to this many letters. */
const shortestFormIn = memoize((world: World): number => {
  const isLite = world.library === "adv3Lite";
  const node = (
    isLite ? world.object("Mentionable")?.get("truncationLength") : world.object("gameMain")?.get("parserTruncLength")
  )?.node;
  return node?.kind === "number" ? node.value || Infinity : node?.kind === "keyword" ? Infinity : isLite ? 8 : 6;
});
