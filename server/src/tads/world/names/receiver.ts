import { memoize } from "../../../core/collections";
import type { Node } from "../../syntax/ast";
import { walk } from "../../syntax/ast/walk";
import type { WorldObject } from "../object";
import { codeOf, type Holder, type NameUse } from "./uses";
import type { World } from "../world";

/** What an occurrence of a property is a property of, where the source says so. */
export interface Receiver {
  readonly object: WorldObject;
  /** It is the object's own definition of the property, or follows `inherited`. */
  readonly above: boolean;
}

/** Longer chains of dots are not followed. */
const LONGEST_CHAIN = 8;

export function receiverOf(world: World, { form, receiver, holder }: NameUse): Receiver | undefined {
  const self = holder.body && world.objectOf(holder.body.node);
  const resolve = (node: Node | undefined, depth: number): WorldObject | undefined => {
    if (!node) return self;
    if (depth > LONGEST_CHAIN) return undefined;
    switch (node.kind) {
      case "keyword":
        return node.word === "self" ? self : undefined;
      case "inherited":
        return world.objectIn(node.types[0]) ?? self;
      case "delegated":
        return resolve(node.target, depth + 1);
      case "new":
        return world.objectIn(node.type);
      case "member":
        if (node.computed || node.property.kind !== "name") return undefined;
        return partOf(resolve(node.object, depth + 1), node.property.text);
      case "name": {
        if (!localsOf(holder).has(node.text)) return world.object(node.text) ?? partOf(self, node.text);
        const first = localsOf(holder).get(node.text);
        return first && resolve(first, depth + 1);
      }
      default:
        return undefined;
    }
  };
  const object = resolve(form === "member" ? receiver : undefined, 0);
  return object && { object, above: receiver?.kind === "inherited" && object === self };
}

function partOf(object: WorldObject | undefined, property: string): WorldObject | undefined {
  return property === "lexicalParent" ? object?.lexicalParent : object?.objectAt(property);
}

/** The locals and parameters in some code, each with its value if it is given only one. */
export const localsOf = memoize((holder: Holder): ReadonlyMap<string, Node | undefined> => {
  const locals = new Map<string, Node | undefined>();
  const declare = (name: string, value?: Node): void => void locals.set(name, locals.has(name) ? undefined : value);
  const root = codeOf(holder);
  if (!root) return locals;
  walk(root, (node) => {
    if (node.kind === "local") declare(node.name.text, node.value);
    else if (node.kind === "catch") declare(node.variable.text, node.type);
    else if (node.kind === "assignment" && node.left.kind === "name" && locals.has(node.left.text))
      declare(node.left.text);
    else if ("parameters" in node) for (const { name, type } of node.parameters) if (name) declare(name.text, type);
  });
  return locals;
});
