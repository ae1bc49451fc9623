import type { Fix } from "../../../core/finding";
import type { Node, Property, Statement, StringLiteral } from "../../syntax/ast";
import { type Body, declarationsIn, type World, type WorldObject } from "../../world";
import { outcomesOf, searchChunks, searchProperties, simpleStatementsIn } from "../../world/members";
import { defineRule, example } from "../define";
import { requote } from "./requote";

const words = (text: string): readonly string[] => text.split(/\s+/);

/** By class, the properties that the library calls and expects to print. adv3Lite prints the result of the others. */
const CALLED = {
  adv3: {
    Thing: words(`desc initDesc specialDesc initSpecialDesc distantDesc obscuredDesc remoteDesc distantSpecialDesc
      distantInitSpecialDesc remoteSpecialDesc remoteInitSpecialDesc obscuredSpecialDesc obscuredInitSpecialDesc
      readDesc smellDesc soundDesc feelDesc tasteDesc lookInDesc roomDesc roomFirstDesc roomDarkDesc roomRemoteDesc
      npcDesc pcDesc travelDesc npcTravelDesc sourceDesc descWithSource descWithoutSource hereWithSource
      hereWithoutSource`),
    ActorState: words("stateDesc specialDesc"),
    TopicEntry: words("topicResponse"),
    ConvNode: words("npcGreetingMsg npcContinueMsg"),
    GameMainDef: words("showIntro showGoodbye"),
  },
  adv3Lite: {
    Thing: words("specialDesc initSpecialDesc actorSpecialDesc"),
    Room: words("desc roomFirstDesc"),
    ActorState: words("specialDesc"),
    TravelConnector: words("travelDesc"),
    TopicEntry: words("topicResponse"),
    GameMainDef: words("showIntro showGoodbye"),
  },
  none: {},
} satisfies Record<World["library"], Record<string, readonly string[]>>;

const NAMES = new Set([...Object.values(CALLED.adv3), ...Object.values(CALLED.adv3Lite)].flat());

export const singleQuotedText = defineRule({
  code: "W247",
  name: "single-quoted-text",
  severity: "warning",
  help: {
    finds:
      "Text in single quotes where only double quotes print: a description or a topic's response, or a statement of its own. adv3Lite prints either kind in a thing's `desc`, so that is left alone.",
    why: "A single-quoted string is only a value, and nothing here prints it. The player gets a blank, or “Nothing obvious happens.”",
    wrong: example(`vase: Thing 'vase' 'vase' desc = 'Blue glaze. ';`),
    right: example(`vase: Thing 'vase' 'vase' desc = "Blue glaze. ";`),
  },
  check({ story: { world }, report }) {
    for (const { body, property, values } of givenStrings(world)) {
      const object = world.objectOf(body.node);
      const { text } = property.name;
      if (!object || !isCalled(object, text) || isReadAsValue(object, text)) continue;
      const isMethod = property.value.kind === "method";
      report(property.name, `'${text}' is in single quotes, so the player never sees it`, {
        hint: isMethod ? "Print the text in double quotes instead of returning it." : "Use double quotes.",
        fixes: isMethod ? [] : doubleQuotes(values),
      });
    }
    for (const string of idleStrings(world))
      report(string, "This text is in single quotes, so the player never sees it", {
        hint: "Use double quotes.",
        fixes: doubleQuotes([string]),
      });
  },
});

function isSingleQuoted(node: Node): node is StringLiteral {
  return node.kind === "string" && node.quote === "'" && node.parts.some((part) => part.kind !== "text" || part.raw);
}

function startsWithString(root: Node): boolean {
  let node = root;
  while (node.kind === "binary" && node.operator === "+") node = node.left;
  return isSingleQuoted(node);
}

const givenStrings = searchProperties((property: Property, body: Body) => {
  if (!NAMES.has(property.name.text)) return undefined;
  const { value } = property;
  const results =
    value.kind === "method"
      ? simpleStatementsIn(value.body).flatMap(({ expression, returned }) => (returned ? [expression] : []))
      : [value];
  const values = results.flatMap(outcomesOf).filter(startsWithString);
  return values.length > 0 ? { body, property, values } : undefined;
});

const idleStrings = searchChunks((chunk) => {
  const blocks: Statement[] = [];
  for (const node of chunk.declarations) if (node.kind === "function") blocks.push(node.body);
  for (const { node } of declarationsIn(chunk).bodies)
    for (const { value } of node.properties) if (value.kind === "method") blocks.push(value.body);
  const strings: StringLiteral[] = [];
  for (const block of blocks) {
    for (const { expression, returned } of simpleStatementsIn(block))
      if (!returned && isSingleQuoted(expression) && requote(expression)) strings.push(expression);
  }
  return strings;
});

function isCalled(object: WorldObject, property: string): boolean {
  return Object.entries<readonly string[]>(CALLED[object.world.library]).some(
    ([kind, properties]) => properties.includes(property) && object.isA(kind),
  );
}

/** The game has taught this object, or one of its classes, to show the property itself. */
function isReadAsValue(object: WorldObject, property: string): boolean {
  const { world } = object;
  return world.usesOf(property).some(({ holder, receiver, assigned, form }) => {
    const reader = holder.body && world.objectOf(holder.body.node);
    if (assigned) return false;
    if (form === "member" && receiver?.kind !== "keyword") return world.objectIn(receiver) === object;
    return reader !== undefined && object.descendsFrom(reader);
  });
}

function doubleQuotes(values: readonly Node[]): Fix[] {
  const edits = values.map((value) => (value.kind === "string" ? requote(value) : undefined));
  if (!edits.every((edit) => edit !== undefined)) return [];
  return [{ title: "Use double quotes", safe: true, edits: edits.flat() }];
}
