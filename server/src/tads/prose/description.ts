import { isMessage, type ProseText } from "../../core/prose/text";
import type { Node } from "../syntax/ast";
import { childrenOf } from "../syntax/ast/walk";
import type { Value, WorldObject } from "../world";
import { plainTextOf } from "./strings";

/** What LOOK prints, in one library or the other. */
const DESCRIPTIONS = ["roomFirstDesc", "roomDesc", "desc"];

/** A node that may be printed, in the value that holds it. */
interface Printed {
  readonly node: Node | undefined;
  readonly value: Value;
  readonly self: WorldObject;
}

/** The game's texts that make up a room's description, through the properties that it embeds, calls or inherits. */
export function descriptionOf(room: WorldObject): ProseText[] {
  const texts: ProseText[] = [];
  const seen = new Set<Node>();
  const pending = DESCRIPTIONS.flatMap((name) => entered(room.get(name), room)).reverse();
  for (let at = pending.pop(); at; at = pending.pop()) {
    const { node } = at;
    if (!node || seen.has(node)) continue;
    seen.add(node);
    const text = node.kind === "string" ? plainTextOf(node) : undefined;
    if (text && (text.quote === '"' || isMessage(text.text))) texts.push(text);
    for (const next of printedBy(node, at).reverse()) pending.push(next);
  }
  return texts;
}

const entered = (value: Value | undefined, self: WorldObject): Printed[] =>
  value && !value.inLibrary ? [{ node: value.node, value, self }] : [];

function printedBy(node: Node, { value, self }: Printed): Printed[] {
  const below = (nodes: readonly (Node | undefined)[]): Printed[] => nodes.map((node) => ({ node, value, self }));
  switch (node.kind) {
    case "name":
      return entered(self.get(node.text), self);
    case "inherited": {
      const classes = [...self.lineage];
      const next = classes.slice(classes.indexOf(value.owner) + 1).find((other) => other.own(value.name));
      return entered(next?.own(value.name), self);
    }
    case "member": {
      const owner = objectIn(node.object, self);
      const found = node.property.kind === "name" && !node.computed ? owner?.get(node.property.text) : undefined;
      // Another object's method tells of events, and its `desc` of the object.
      return owner && (owner === self || (found?.node.kind === "string" && !owner.isA("Thing")))
        ? entered(found, owner)
        : [];
    }
    case "call":
      return below(node.callee.kind === "name" && node.callee.text === "say" ? node.args : [node.callee]);
    case "embedding":
      return node.form === "expression" ? below([node.expression]) : [];
    case "if":
      return below([...node.branches.map(({ body }) => body), node.otherwise]);
    case "conditional":
      return below([node.then, node.otherwise]);
    case "index":
      return below([node.object]);
    case "assignment":
    case "nested-object":
    case "object":
      return [];
    default:
      return below(childrenOf(node));
  }
}

function objectIn(node: Node | undefined, self: WorldObject): WorldObject | undefined {
  if (!node || (node.kind === "keyword" && node.word === "self")) return self;
  return self.world.objectIn(node) ?? (node.kind === "name" ? self.objectAt(node.text) : undefined);
}
