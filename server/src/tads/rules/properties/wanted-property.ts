import type { TadsStory } from "../../story";
import type { Node } from "../../syntax/ast";
import { directionsOf, type WorldObject } from "../../world";
import { aliasedDirection } from "../../world/travel/connectors";
import { isEnglishWord, isLikelierSpelling } from "./likelier-spelling";

/** Whether the object and its classes show that what it gives for `name` belongs in the property `other`. */
export function wants(story: TadsStory, object: WorldObject, name: string, other: string): boolean {
  const { world } = object;
  const given = object.own(name)?.node;
  if (!given || object.own(other)?.inLibrary === false) return false;
  if (directionsOf(world).has(other)) {
    // In adv3Lite an exit may also be text or a method.
    const mayRefuse = world.library === "adv3Lite" && (given.kind === "string" || given.kind === "method");
    return object.isA("Room") && (mayRefuse ? !isEnglishWord(story, name) : leadsSomewhere(object, given));
  }
  // What code reads and nothing defines may itself be the slip.
  if (!world.symbols.hasProperty(other) && !isLikelierSpelling(world, other, name)) return false;
  const usual = object.get(other) ?? messageFor(object, other) ?? siblingsOf(object, other)[0]?.own(other);
  if (!usual && !readsItself(object, other)) return false;
  const [shape, wanted] = [shapeOf(given), /^(?:is|can|has)[A-Z]/.test(other) ? "flag" : shapeOf(usual?.node)];
  return shape === undefined || wanted === undefined || shape === wanted;
}

function leadsSomewhere({ world }: WorldObject, value: Node): boolean {
  const target = world.objectIn(value);
  if (target) return target.isA("Room") || target.isA("TravelConnector");
  return value.kind === "conditional" || aliasedDirection(world, value) !== undefined;
}

/** In adv3 a thing may override any message of `playerActionMessages`. */
function messageFor(object: WorldObject, name: string): ReturnType<WorldObject["get"]> {
  return object.isA("Thing") ? object.world.object("playerActionMessages")?.get(name) : undefined;
}

/** The game's other objects of the same class that have the property. */
function siblingsOf(object: WorldObject, name: string): WorldObject[] {
  const { world } = object;
  return world.symbols
    .propertySitesOf(name)
    .flatMap(({ node }) => world.objectIn(node) ?? [])
    .filter((other) => !other.inLibrary && other.superclasses.some((kind) => object.superclasses.includes(kind)));
}

/** Its own code or a class's reads the property, or other code reads it from this very object. */
function readsItself(object: WorldObject, name: string): boolean {
  const { world } = object;
  return world.usesOf(name).some(({ holder, receiver }) => {
    const isOwn = !receiver || receiver.kind === "keyword";
    const reader = isOwn ? holder.body && world.objectOf(holder.body.node) : world.objectIn(receiver);
    return reader !== undefined && object.descendsFrom(reader);
  });
}

/** `undefined` for `nil` and for code, which may stand for anything. */
function shapeOf(node: Node | undefined): "flag" | "text" | "number" | "list" | undefined {
  if (node?.kind === "keyword") return node.word === "true" ? "flag" : undefined;
  if (node?.kind === "string") return "text";
  return node?.kind === "number" || node?.kind === "list" ? node.kind : undefined;
}
