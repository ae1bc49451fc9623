import { memoize } from "../../../core/collections";
import type { Span } from "../../../core/text";
import { familyOf, searchCode } from "../../infer";
import type { Node, StringText } from "../../syntax/ast";
import { textValue } from "../../syntax/reading/string-value";
import { constantString, type Holder, type World } from "../../world";

/** A `{…}` in one of the author's strings. */
export interface Parameter {
  /** With its braces. */
  readonly span: Span;
  /** What stands between them, as the game holds it. */
  readonly text: string;
  readonly node: StringText;
  readonly holder: Holder;
  /** The wrong brackets, or none, at one end. */
  readonly broken: "start" | "end" | undefined;
}

const WHOLE = /\{\{|\{([^{}()]*)\}|\{([^{}()[\].,;:!?]{1,60}?)(?:[)\]]|(?=\s*\{|[.,;:!?]))|[([]([^{}()[\]]{1,60})\}/g;

const found = searchCode(["text"], ({ node, holder }) => {
  const { raw, file, start, written } = node;
  if (!written || !/[{}]/.test(raw)) return undefined;
  return [...raw.matchAll(WHOLE)].flatMap(
    ({ 0: all, 1: whole, 2: unclosed, 3: unopened, index }): Parameter | never[] => {
      const inner = whole ?? unclosed ?? unopened;
      // `{is|was}` chooses by tense, and holds parameters in square brackets.
      if (inner === undefined || inner.includes("|")) return [];
      const span = { file, start: start + index, end: start + index + all.length };
      const broken = whole !== undefined ? undefined : unclosed === undefined ? "start" : "end";
      return { span, text: textValue({ raw: inner }), node, holder, broken };
    },
  );
});

/** None where the game is not in English, or reads its messages in a way of its own. */
export function parametersIn(world: World): Parameter[] {
  return namesIn(world).size > 0 ? found(world).flat() : [];
}

const READERS = ["generateMessage", "langRewriteParam", "processOrig", "filterText", "expand"];

const itemsOf = (node: Node | undefined): readonly Node[] => (node?.kind === "list" ? node.items : []);

/** The library's parameters, such as `the/he` or `isn't`. */
export const namesIn = memoize((world: World): ReadonlySet<string> => {
  const isLite = world.library === "adv3Lite";
  const reader = world.object(isLite ? "englishMessageParams" : "langMessageBuilder");
  if (!reader || !/^(?:en_\w+|english)$/i.test(world.language ?? "english")) return new Set();
  const isChanged = ["buildMessage", "langAdjust"].some((name) => world.symbols.symbols.has(name));
  if (isChanged || READERS.some((name) => reader.get(name)?.inLibrary === false)) return new Set();
  const table = reader.ownIn(0, isLite ? "params" : "paramList_")?.node;
  const names = itemsOf(table).flatMap((entry) => constantString(itemsOf(entry)[0]) ?? []);
  const vocabularies = [world.object("englishCustomVocab"), world.object("CustomVocab")];
  const verbs = vocabularies
    .flatMap((object) => (object ? familyOf(object) : []))
    .flatMap((object) => object.definitions.flatMap((_, layer) => itemsOf(object.ownIn(layer, "verbParams")?.node)))
    .flatMap((verb) => constantString(verb)?.split("/", 2) ?? []);
  return new Set(names.length > 0 ? [...names, ...verbs.map((verb) => verb.trim())] : []);
});

/** What a parameter asks for. */
export interface Reading {
  /** In lower case. */
  readonly name: string;
  /** The name of the object that it is about. */
  readonly object: string | undefined;
  /** It must have another word, and has none. */
  readonly lacks?: "object" | "verb" | undefined;
}

export function readingOf({ library }: World, text: string): Reading {
  return library === "adv3Lite" ? liteReading(text) : adv3Reading(text);
}

function adv3Reading(text: string): Reading {
  const plain = text
    .toLowerCase()
    .replace(/!(?=[\s/]|$)/, "")
    .replace(/^(\S+)(\s+\S+)'s(\/\S+)?$/, (all, name: string, object: string, rest = "") =>
      !rest && name.endsWith("'s") ? all : `${name}'s${object}${rest}`,
    );
  const [, first, object, second] =
    /^([^\s/]+)\s+([^\s/]+)(\/[^\s/]+)/.exec(plain) ?? /^(\S+)\s+(\S+)/.exec(plain) ?? [];
  return { name: first === undefined ? plain : first + (second ?? ""), object };
}

const WITH_ROLE = new Set(["the", "name", "a", "an", "that"]);
const WITH_OBJECT = new Set(
  `in inprep into outof he she they him them her his its their hers theirs herself himself itself
  themselves`.split(/\s+/),
);
const WITH_VERB = new Set(["don't", "doesn't", "donot", "doesnot", "must", "conj"]);

function liteReading(text: string): Reading {
  const [first = "", second, third] = text.trim().split(" ");
  const name = first.toLowerCase().replace(/!$/, "");
  if (WITH_VERB.has(name)) return { name, object: undefined, lacks: second === undefined ? "verb" : undefined };
  if (!WITH_ROLE.has(name) && !WITH_OBJECT.has(name)) return { name, object: undefined };
  const word = WITH_ROLE.has(name) && second === "subj" ? third : second;
  const object = name === "the" || name === "name" ? word?.replace(/'s$/, "") : word;
  return { name, object, lacks: object === undefined ? "object" : undefined };
}

/** The endings of a verb, such as `s/ed`, are worked out and not looked up. adv3 takes either half first. */
export function isKnown(world: World, name: string): boolean {
  const names = namesIn(world);
  if (world.library === "adv3Lite") return names.has(name) || /^(?:s\/(?:d|\??ed)|es\/ed|ies\/ied)$/.test(name);
  return names.has(name) || names.has(name.split("/").reverse().join("/")) || /^s\/.ed$|^.ed\/s$/.test(name);
}

/** Where a word of the parameter stands, if it is written plainly. */
export function spanOfWord({ span }: Parameter, word: string): Span | undefined {
  const text = span.file.text.slice(span.start, span.end).toLowerCase();
  const at = [...text.matchAll(/[\w-]+/g)].find(([each]) => each === word.toLowerCase())?.index;
  return at === undefined ? undefined : { file: span.file, start: span.start + at, end: span.start + at + word.length };
}
