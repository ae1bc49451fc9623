import type { Files } from "../../core/files";
import { type Completion, type OfferGroup, offersOf, pathOffers, wordAround } from "../../core/guide";
import { dirname, extensionOf, resolvePath } from "../../core/paths";
import { type SourceFile, type Span, touches } from "../../core/text";
import type { TadsStory } from "../story";
import { KEYWORDS, type Token, type TokenType } from "../syntax/reading/tokens";
import { directionsOf, type Key, type WorldObject } from "../world";
import { type Context, contextAt } from "./context";
import {
  actionOffers,
  anyPropertyOffers,
  globalOffers,
  keyOffers,
  macroOffers,
  memberOffersOf,
  objectOffers,
  overrideOffers,
  propertyOffers,
} from "./offers";
import { declarationSnippets, EMBEDDING_SNIPPETS, handlerSnippets, MEMBER_SNIPPETS } from "./snippets";
import { valuesBeforeDot } from "./values";

type Choices = Omit<Completion, "span">;

const expected = (...groups: OfferGroup[]): Choices => ({ groups, expected: true });
const possible = (...groups: OfferGroup[]): Choices => ({ groups, expected: false });

export function completionAt(story: TadsStory, file: SourceFile, offset: number, files: Files): Completion | undefined {
  if (story.chunksIn(file).length === 0) return undefined;
  const span = wordAround(file, offset, /\w/);
  // Up to the cursor, so that an open string or a comment shows as one.
  const whole = contextAt(story, file, offset);
  const last = whole?.tokens.at(-1);
  if (!whole || (last?.end === offset && last.type === "number")) return undefined;
  if (last?.type === "directive") return inDirective(story, span, offset, last.text, files);
  if (last?.type === "open-string" && last.end === offset) return inString(story, file, offset, whole.tokens);

  const context = span.start < offset ? { ...whole, tokens: whole.tokens.slice(0, -1) } : whole;
  const choices = afterMark(story, file, context) ?? byPlace(story, context, span);
  return choices && { span, ...choices };
}

const DIRECTIVES = "include define undef if ifdef ifndef elif else endif charset pragma error".split(" ");

function inDirective(story: TadsStory, span: Span, offset: number, line: string, files: Files): Completion | undefined {
  const { file } = span;
  if (/^#\s*\w*$/.test(line)) return { span, ...expected(offersOf(DIRECTIVES, "keyword")) };
  if (/^#\s*(?:ifn?def|undef)\s+\w*$/.test(line)) return { span, ...possible(...macroOffers(story)) };
  const [, quote, folder = ""] = /^#\s*include\s*(["<])([^">]*\/)?[^">/]*$/.exec(line) ?? [];
  if (!quote) return undefined;
  // An angled header is most likely in a folder from which another one came.
  const headers = story.includes.flatMap((each) => (each.angled && each.file ? dirname(each.file.path) : []));
  const isSource = (path: string): boolean => path !== file.path && [".h", ".t"].includes(extensionOf(path));
  const isHeader = (path: string): boolean => extensionOf(path) === ".h";
  const groups = [
    ...(quote === '"' ? pathOffers(files, resolvePath(dirname(file.path), folder), isSource) : []),
    ...[...new Set(headers)].flatMap((base) => pathOffers(files, resolvePath(base, folder), isHeader)),
  ];
  return { span: wordAround(file, offset, /[^"<>/\r\n]/), ...expected(...groups) };
}

const KEY_CALLS: readonly (readonly [RegExp, Key["kind"]])[] = [
  [/^(?:gReveal|gRevealed|gUnreveal|[gs]etRevealed|setUnrevealed) \($|^(?:open|close)WhenRevealed =$/, "reveal-key"],
  [/^uid2obj \($/, "unique-id"],
];

/** In prose, only a tag's key is offered. */
function inString(
  story: TadsStory,
  file: SourceFile,
  offset: number,
  tokens: readonly Token[],
): Completion | undefined {
  const [name, mark, string] = [tokens.at(-3)?.text, tokens.at(-2)?.text, tokens.at(-1)?.text ?? ""];
  const tagged = /<\.(?:un)?reveal\s+([^<>=\r\n]*)$/i.exec(string.slice(-300))?.[1];
  const kind = tagged !== undefined ? "reveal-key" : KEY_CALLS.find(([form]) => form.test(`${name} ${mark}`))?.[1];
  if (!kind) return undefined;
  const start = offset - (tagged ?? string.slice(1)).length;
  const span = { file, start, end: wordAround(file, offset, /[\w-]/).end };
  return { span, ...expected(keyOffers(story, kind, (key) => key.span.file === file && touches(key.span, offset))) };
}

const ACTION_CALLS: readonly (readonly [RegExp, string])[] = [
  [/^(?:dobjFor|asDobjFor|asDobjWithout\w+)$/, "TAction"],
  [/^(?:iobjFor|asIobjFor|asIobjWithout\w+)$/, "TIAction"],
  [/^(?:gActionIs|gActionIn|(?:replace|nested|new|tryImplicit)Action|remapTo|doInstead|doNested)$/, "Action"],
];

const TO_CONNECTOR = new Set(["destination", "otherSide", "masterObject", "connector", "room1", "room2"]);

/** Where the last token or two leave only one kind of name. */
function afterMark(story: TadsStory, file: SourceFile, context: Context): Choices | undefined {
  const { world } = story;
  const { tokens, brackets } = context;
  const before = tokens.at(-2)?.text ?? "";
  const inCode = brackets.some(({ kind }) => kind === "code" || kind === "group");
  const places = (): OfferGroup[] => {
    const connectors = ["TravelConnector", "Passage", "Enterable"].flatMap((name) => world.instancesOf(name));
    return [objectOffers(story, world.rooms), objectOffers(story, connectors)];
  };
  const things = (): OfferGroup[] => [
    objectOffers(story, world.rooms),
    objectOffers(story, world.instancesOf("Thing")),
  ];

  switch (tokens.at(-1)?.type) {
    case ".": {
      const values = valuesBeforeDot(story, file, tokens.at(-1)?.start ?? 0);
      // A class is only the least that the object has.
      const isExact = values.length > 0 && values.every(({ object, which }) => which !== "any" || !object?.isClass);
      return expected(memberOffersOf(story, values), ...(isExact ? [] : anyPropertyOffers(story)));
    }
    case "&":
      return possible(propertyOffers(story, context.self), ...anyPropertyOffers(story));
    case "new":
      return expected(...globalOffers(story, "class"));
    case "modify":
    case "replace":
      return inCode ? undefined : expected(...globalOffers(story, "class", "object", "function"));
    case ":":
    case ",":
      return !inCode && isInClassList(tokens) ? expected(...globalOffers(story, "class")) : undefined;
    case "@":
      return expected(...things());
    case "->":
      return inCode ? undefined : expected(...places(), ...things());
    case "=":
      if (inCode) return undefined;
      if (before === "location") return expected(...things());
      return directionsOf(world).has(before) || TO_CONNECTOR.has(before) ? expected(...places()) : undefined;
    case "(": {
      if (before === "asExit") return expected(offersOf(directionsOf(world).keys(), "property"));
      const className = ACTION_CALLS.find(([callee]) => callee.test(before))?.[1];
      return className ? expected(actionOffers(story, className)) : undefined;
    }
    default:
      return undefined;
  }
}

/** After `name:` or `name: A,`, but not after the colon of `a ? b : c`. */
function isInClassList(tokens: readonly Token[]): boolean {
  let at = tokens.length - 1;
  while (tokens[at]?.type === "," && tokens[at - 1]?.type === "name") at -= 2;
  if (tokens[at]?.type !== ":") return tokens.slice(0, at + 1).every(isPlus);
  const from = tokens.findLastIndex(({ type }, index) => index < at && (type === "=" || type === ":"));
  return !tokens.slice(from + 1, at).some(({ type }) => type === "?");
}

const isPlus = ({ type }: Token): boolean => type === "+" || type === "++";

// prettier-ignore
const BEFORE_MEMBER = new Set<TokenType | undefined>([
  "name", "object", "number", "string", "string-end", "regex", "nil", "true", "self", ")", "]", "}", "{", ";",
]);

function byPlace(story: TadsStory, context: Context, word: Span): Choices | undefined {
  const { tokens, brackets, self, locals } = context;
  const { library } = story.world;
  const [last, place] = [tokens.at(-1)?.type, brackets.at(-1)?.kind ?? "body"];
  if (tokens.length === 0)
    return possible(declarationSnippets(library), offersOf(["class", "modify", "replace"], "keyword"));
  if (tokens.every(isPlus)) return possible(...globalOffers(story, "class"));
  // A new name is being made up.
  if (last === "local" || last === "class" || last === "enum") return undefined;

  if (BEFORE_MEMBER.has(last) && place === "handlers") return possible(handlerSnippets(library));
  if (BEFORE_MEMBER.has(last) && place === "body") return self && possible(...memberOffers(story, self, word));
  const [ownGlobals = [], libraryGlobals = []] = globalOffers(story, "object", "class", "function", "enum");
  const opensEmbedding = last === "string-start" || last === "string-middle";
  const groups = [
    opensEmbedding ? [EMBEDDING_SNIPPETS, EMBEDDING_WORDS] : [],
    offersOf(locals, "variable"),
    ownGlobals,
    propertyOffers(story, self),
    offersOf(KEYWORDS, "keyword"),
    macroOffers(story),
    libraryGlobals,
  ];
  return { groups: groups.flat(), expected: opensEmbedding };
}

const EMBEDDING_WORDS = offersOf("else end or only unless otherwise stopping cycling shuffled".split(" "), "keyword");

function memberOffers(story: TadsStory, self: WorldObject, { file, end }: Span): OfferGroup[] {
  const isAlone = /^[ \t]*(?:[\r\n;}]|$)/.test(file.text.slice(end, end + 200));
  const directions = self.isA("Room") ? [...directionsOf(story.world).keys()] : [];
  const hasActions = isAlone && self.isA("Thing");
  return [
    ...(hasActions ? [MEMBER_SNIPPETS] : []),
    overrideOffers(story, self, directions, isAlone),
    offersOf(story.world.library === "none" ? [] : ["asExit", "asDobjFor", "asIobjFor"], "macro"),
  ];
}
