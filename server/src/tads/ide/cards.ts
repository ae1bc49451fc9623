import type { Card } from "../../core/guide";
import { basename } from "../../core/paths";
import { type SourceFile, type Span, textOf, touches } from "../../core/text";
import { receiverOf } from "../infer";
import type { TadsStory } from "../story";
import type { Node } from "../syntax/ast";
import { textValue } from "../syntax/reading/string-value";
import { displayNameOf, ownWordsOf, type TadsOccurrence, type World, type WorldObject } from "../world";
import {
  commentAbove,
  type Declared,
  declaredFunction,
  declaredMacro,
  declaredProperty,
  fromValue,
  namesOf,
  oneLine,
} from "./declared";
import { propertyFacts } from "./values";

const LONGEST_VALUE = 160;

export function cardFor(story: TadsStory, occurrence: TadsOccurrence): Card | undefined {
  const { world } = story;
  const { kind, name } = occurrence;
  switch (kind) {
    case "reveal-key":
    case "unique-id":
      return { code: kind === "reveal-key" ? `<.reveal ${name}>` : `uid2obj('${name}')`, facts: [] };
    case "property": {
      const card = declaredCard(story, propertyMeantBy(world, occurrence));
      return card && { ...card, facts: [...propertyFacts(world, occurrence), ...card.facts] };
    }
    case "macro":
      return declaredCard(story, declaredMacro(world, name), "#define ");
    default:
      return globalCard(story, name);
  }
}

/** On a definition, the author wants to know what it overrides. */
function propertyMeantBy(world: World, occurrence: TadsOccurrence): Declared | undefined {
  const { name } = occurrence;
  const receiver = receiverOf(world, occurrence);
  const above = receiver?.above ? receiver.object.inherited(name) : undefined;
  return above ? fromValue(above) : declaredProperty(world, name, receiver?.object);
}

/** Of an object, a class, a function or an enumerator. */
export function globalCard(story: TadsStory, name: string): Card | undefined {
  const { world } = story;
  const object = world.object(name);
  if (object) return objectCard(story, object);
  const site = world.symbols.siteOf(name);
  if (!site || site.kind === "function") return declaredCard(story, declaredFunction(world, name));
  return { code: `${site.kind} ${name}`, text: commentAbove(story, site.name), facts: originOf(story, site.name) };
}

export function declaredCard(story: TadsStory, declared: Declared | undefined, lead = ""): Card | undefined {
  if (!declared) return undefined;
  const { name, span, owner, parameters, value } = declared;
  // The outline has the library's names, and stand-ins for the rest.
  const isReal = story.project.originOf(span.file) !== "outline";
  const shown = isReal && value && value.end - value.start <= LONGEST_VALUE ? oneLine(value) : "";
  const head = `${lead}${owner ? `${owner}.` : ""}${name}${parameters ? `(${parameters.join(", ")})` : ""}`;
  const code = shown ? `${head}${lead ? " " : " = "}${shown}` : head;
  return { code, text: commentAbove(story, span), facts: originOf(story, span) };
}

function originOf({ project }: TadsStory, { file }: Span): Card["facts"] {
  const origin = project.originOf(file);
  if (origin === "author") return [];
  return [["From the library", [origin === "library" ? basename(file.path) : "install it to read its comments"]]];
}

function objectCard(story: TadsStory, object: WorldObject): Card {
  const { world, node, name, isClass, inLibrary } = object;
  const classes = namesOf(node.superclasses) || "object";
  const code = `${isClass ? "class " : ""}${name ? `${name}: ` : ""}${classes}`;
  const comment = commentAbove(story, node);
  const further = [...object.lineage].slice(1).filter((other) => !object.superclasses.includes(other));
  const inherits = ["Also a", further.map(({ id }) => id)] as const;
  if (inLibrary) return { code, text: comment, facts: [inherits, ...originOf(story, node)] };

  const holders = world.usesOf(name ?? "").map(({ holder }) => world.labelOf(holder));
  return {
    code,
    text: descriptionOf(object.get("desc")) ?? comment,
    facts: [
      ["Name", [displayNameOf(object) ?? []].flat()],
      ["In", containersOf(object)],
      ["Holds", object.contents.map(labelOf)],
      ["Words", [...new Set(ownWordsOf(object).map(({ text }) => text))]],
      ...(object.isRoom ? [] : [inherits]),
      ["Named in", [...new Set(holders.filter((holder) => holder !== undefined))]],
    ],
  };
}

function descriptionOf(value: { readonly node: Node; readonly inLibrary: boolean } | undefined): string | undefined {
  if (value?.node.kind !== "string" || value.inLibrary) return undefined;
  const pieces = value.node.parts.map((part) => (part.kind === "text" ? textValue(part) : textOf(part)));
  return (
    pieces
      .join("")
      .replace(/<\.p>|\v/gi, "\n")
      .replace(/(?![\n])\p{Cc}/gu, " ")
      .trim() || undefined
  );
}

/** From the nearest outward, as one text. */
function containersOf(object: WorldObject): string[] {
  const chain = new Set<WorldObject>();
  for (let at = object.location; at && !chain.has(at); at = at.location) chain.add(at);
  return chain.size > 0 ? [[...chain].map(labelOf).join(", in ")] : [];
}

/** What an author would call it. */
export function labelOf(object: WorldObject): string {
  return object.name ?? (displayNameOf(object) || object.id);
}

/** On the `+` signs before an object, which may have no name to point at. */
export function containmentCardAt(
  story: TadsStory,
  file: SourceFile,
  offset: number,
): { span: Span; card: Card } | undefined {
  const declarations = story.chunksIn(file).flatMap((chunk) => chunk.declarations);
  const node = declarations.findLast(({ start }) => start <= offset);
  if (node?.kind !== "object" || node.depth === 0) return undefined;
  const span = { file, start: node.start, end: (node.name ?? node.superclasses[0] ?? node).start };
  const object = touches(span, offset) ? story.world.objectOf(node) : undefined;
  return object && { span, card: objectCard(story, object) };
}
