import { addTo, memoize } from "../../core/collections";
import { closure } from "../../core/graph";
import { type Span, touches } from "../../core/text";
import type { ObjectDeclaration } from "../syntax/ast";
import type { Holder, NameUse } from "../world/names/uses";
import type { Value, WorldObject } from "../world/object";
import type { World } from "../world/world";
import { isSelf, searchCode } from "./code";
import { isUpdate, scopeOf } from "./scope";
import type { Possible } from "./values";

// Which definitions of a property an object may turn out to have, and what code may change it.

/** Nothing that could define or set a property is out of sight. */
export const seesAll = memoize(
  ({ incomplete, chunks }: World): boolean =>
    !incomplete && chunks.every(({ problems }) => problems.every(({ kind }) => kind !== "syntax" && kind !== "macro")),
);

const childrenIn = memoize((world: World) => {
  const children = new Map<WorldObject, WorldObject[]>();
  for (const object of world.objects) for (const parent of object.superclasses) addTo(children, parent, object);
  return children;
});

/** The object and all of the game's that inherit from it. */
export const familyOf = memoize((object: WorldObject): readonly WorldObject[] => [
  ...closure([object], (parent) => childrenIn(object.world).get(parent) ?? []),
]);

/** Whether the game has an object of this class, or makes one. */
const isInUse = memoize((object: WorldObject): boolean =>
  familyOf(object).some(
    ({ isClass, name = "", world }) => !isClass || world.usesOf(name).some(({ form }) => form === "class"),
  ),
);

const definitionsIn = memoize<World, Map<string, readonly Value[]>>(() => new Map());

/** Every definition of a property that is spelled out, the library's and the game's. */
export function definitionsNamed(world: World, name: string): readonly Value[] {
  let values = definitionsIn(world).get(name);
  if (!values) {
    const owners = new Set(world.symbols.propertySitesOf(name).flatMap(({ node }) => world.objectIn(node) ?? []));
    definitionsIn(world).set(name, (values = [...owners].flatMap((owner) => owner.own(name) ?? [])));
  }
  return values;
}

const providersIn = memoize<WorldObject, Map<string, Providers>>(() => new Map());

/** A gap stands for an object that lacks the property, and `undefined` for the whole where that cannot be told. */
export type Providers = readonly (Value | undefined)[] | undefined;

/** The definitions that reading a property of this object may come to. */
export function providersOf({ object, which }: Possible, name: string): Providers {
  if (!object?.lineage.complete) return undefined;
  if (which !== "any") return object.isFullyKnown ? [object.get(name)] : undefined;
  const known = providersIn(object);
  if (!known.has(name)) known.set(name, object.inLibrary ? libraryProviders(object, name) : ownProviders(object, name));
  return known.get(name);
}

function ownProviders(object: WorldObject, name: string): Providers {
  const family = familyOf(object);
  if (!isInUse(object) || !family.every(({ isFullyKnown }) => isFullyKnown)) return undefined;
  return [...new Map(family.map((member) => member.get(name)).map((value) => [value?.node, value])).values()];
}

/** The library's descendants are too many to list, so this starts from the definitions. Any mix-in may be among them. */
function libraryProviders(object: WorldObject, name: string): Providers {
  const { name: className = "", world } = object;
  if (!object.isClass) return [object.get(name)];
  const mayMixIn = (owner: WorldObject): boolean => owner.isClass && !object.isA(owner.id) && !owner.isA("Thing");
  const below = definitionsNamed(world, name).filter(({ owner }) => owner.isA(className) || mayMixIn(owner));
  return [object.get(name), ...below];
}

/** Whether a library has the property, and so may set it in code that is not read. */
export function isLibraryProperty({ symbols }: World, name: string): boolean {
  return (
    (symbols.base?.hasProperty(name) ?? false) ||
    symbols.propertySitesOf(name).some(({ node }) => "properties" in node && symbols.definitionOf(node)?.inLibrary)
  );
}

/** Whether it may get a value by a pointer, from the parser or in an inline object, where no assignment shows. */
export function isSetUnseen(world: World, name: string): boolean {
  const { symbols } = world;
  return (
    world.usesOf(name).some(({ form }) => form === "address" || form === "property" || form === "optional") ||
    symbols.propertySitesOf(name).some(({ node }) => node.kind === "object" && isGrammarTarget(node, name))
  );
}

const neverSetIn = memoize<World, Map<string, readonly Value[] | undefined>>(() => new Map());

/** The definitions of a property of the game's that is `nil` on every object, and that code only ever adds to. */
export function neverSet(world: World, name: string): readonly Value[] | undefined {
  const known = neverSetIn(world);
  if (known.has(name)) return known.get(name);
  const sites = isLibraryProperty(world, name) || !seesAll(world) ? [] : world.symbols.propertySitesOf(name);
  const values = sites.length > 0 ? definitionsNamed(world, name) : [];
  // A template has a site and no definition of its own.
  const isNever =
    values.length > 0 &&
    values.length === sites.length &&
    values.every(({ node }) => node.kind === "keyword" && node.word === "nil") &&
    !isSetUnseen(world, name) &&
    changesTo(world, name).every(({ change }) => change && isUpdate(change));
  return known.set(name, isNever ? values : undefined).get(name);
}

const isGrammarTarget = ({ grammar }: ObjectDeclaration, name: string): boolean =>
  !!grammar?.items.some(({ target }) => target?.text === name);

/** The game's code that may change a property of this object, or of any. */
export function changesTo(world: World, name: string, target?: Possible): NameUse[] {
  return world.usesOf(name).filter((use) => use.change && (!target || mayChange(world, use, target)));
}

function mayChange(world: World, { receiver, holder, name }: NameUse, { object, which }: Possible): boolean {
  const named = receiver?.kind === "name" ? world.object(receiver.text) : undefined;
  const owner = !receiver || isSelf(receiver) ? selfAt(world, name, holder) : named;
  if (!owner || !object || (named && scopeOf(holder).named.has(receiver ?? name))) return true;
  if (which !== "any") return object.descendsFrom(owner);
  return object.inLibrary || familyOf(object).some((member) => member === owner || member.isA(owner.id));
}

const delegations = searchCode(["delegated"], ({ node: { target } }) => target);

/** The objects whose methods also run for others. */
const lendersIn = memoize((world: World) => [...new Set(delegations(world).flatMap((to) => world.objectIn(to) ?? []))]);

/** The object whose code this is. `self` is that or something that inherits from it, unless this gives nothing. */
export function selfAt(world: World, place: Span, holder: Holder): WorldObject | undefined {
  const object = holder.body && world.objectOf(holder.body.node);
  if (!object || scopeOf(holder).otherSelves.some((other) => touches(other, place.start))) return undefined;
  return !object.inLibrary && lendersIn(world).some((lender) => lender.isA(object.name ?? "")) ? undefined : object;
}

/** Where a definition's code is written. */
export function holderOfValue({ owner, property, node }: Value): Holder {
  for (const { body } of owner.definitions) {
    if (property && body.properties.get(property.name.text) === property) return { body, member: property };
    const member = body.node.templateValues.find(({ value }) => value === node);
    if (member) return { body, member };
  }
  return { body: undefined, member: undefined };
}

/** Whether it is a library's property or function. */
export function isLibraryName({ symbols: { base } }: World, name: string): boolean {
  return !!base && (base.hasProperty(name) || base.symbols.has(name));
}
