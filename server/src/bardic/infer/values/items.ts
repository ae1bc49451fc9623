import type { PyNode } from "../../python/tree";
import { evaluate, innerScope } from "./evaluate";
import {
  builtin,
  type Code,
  either,
  familyOf,
  type Instance,
  loosened,
  onlyConstant,
  stored,
  UNKNOWN,
  union,
  type Value,
  type Values,
} from "./value";
import { ANY_KEY, writtenTo } from "./writes";

const isSpread = ({ kind }: PyNode, owner: PyNode): boolean =>
  owner.kind === "dictionary" ? kind !== "pair" : kind === "starred";

/** The items or keys of a collection that is written out and that nothing has changed. */
export function exactItemsOf(value: Value): Values[] | undefined {
  if (value.kind !== "instance" || !value.fresh || !value.origin || value.origin.node.kind === "call") return undefined;
  const { node, scope } = value.origin;
  if (node.children.some((child) => isSpread(child, node))) return undefined;
  return node.children.map((child) => evaluate(child.kind === "pair" ? (child.children[0] ?? child) : child, scope));
}

/** What a loop over these gets; or with `position`, what unpacking them puts there. */
export function itemsOf(values: Values, position?: number): Values {
  return union(values, (value) => {
    const family = familyOf(value);
    if (value.kind !== "instance" || !family) return UNKNOWN;
    if (family === "NoneType") return [];
    if (family === "str" || family === "file") return builtin("str");
    if (family === "range") return builtin("int");
    if (family === "dict") return value.origin ? contents(value, "keys") : UNKNOWN;
    return value.items?.(position) ?? (family === "tuple" ? contents(value, position) : contents(value));
  });
}

/** What `owners[keys]` gives. */
export function elementsOf(owners: Values, keys: Values): Values {
  const key = onlyConstant(keys);
  return union(owners, (owner) => {
    if (owner.kind !== "instance" || familyOf(owner) !== "dict")
      return itemsOf([owner], typeof key === "number" && key >= 0 ? key : undefined);
    return owner.items?.() ?? contents(owner, typeof key === "string" ? `[${key}]` : undefined);
  });
}

/** `which` is a position, a `[key]`, "keys", or none for all the values. */
function contents(owner: Instance, which?: number | string): Values {
  if (!owner.origin || owner.origin.node.kind === "call") return UNKNOWN;
  const { node, scope } = owner.origin;
  const { inference } = scope;
  if (owner.fresh && (scope.onRoute ?? which === undefined)) return stored(written(owner.origin, which));
  return inference.remember(owner, which, () => {
    // What a module does to its own collections is not followed, and any function may add one more of a kind.
    const own = loosened(written(owner.origin ?? { node, scope }, which));
    if (familyOf(owner) === "tuple") return own;
    if (scope.module || (which === "keys" && writtenTo(owner, ANY_KEY, inference).length > 0))
      return either(own, UNKNOWN);
    if (which === "keys") return own.length > 0 ? own : UNKNOWN;
    const named = typeof which === "string" ? writtenTo(owner, which, inference) : [];
    const all = either(own, loosened(either(named, writtenTo(owner, ANY_KEY, inference))));
    return all.length > 0 && (own.length > 0 || which !== undefined || familyOf(owner) !== "dict") ? all : UNKNOWN;
  });
}

function written({ node, scope }: Code, which: number | string | undefined): Values {
  const side = (item: PyNode): PyNode =>
    (item.kind === "pair" ? item.children[which === "keys" ? 0 : 1] : undefined) ?? item;
  if (node.kind === "comprehension") return evaluate(side(node.children.at(-1) ?? node), innerScope(node, scope));
  if (node.children.some((child) => isSpread(child, node))) return UNKNOWN;
  const matches = ({ children: [key] }: PyNode, at: number): boolean =>
    typeof which === "number"
      ? at === which
      : which === undefined || which === "keys" || key?.kind !== "string" || `[${key.text}]` === which;
  const items = node.children.filter(matches);
  return items.length === 0 && typeof which === "number"
    ? UNKNOWN
    : union(items, (item) => evaluate(side(item), scope));
}
