import { addTo, memoize } from "../../core/collections";
import type { Span } from "../../core/text";
import type { Argument, IntrinsicClass, Parameter } from "../syntax/ast";
import type { Value, WorldObject } from "../world/object";
import type { Body, Site } from "../world/declarations";
import { Lineage } from "../world/lineage";
import type { World } from "../world/world";
import { definitionsNamed, providersOf } from "./properties";
import { intrinsicClassOf, type Possible } from "./values";

/** What a call may run. */
export interface Callee {
  /** Its name in the source. */
  readonly span: Span;
  /** The object or class that it belongs to. */
  readonly owner: WorldObject | string | undefined;
  /** `undefined` for a property that is a plain value, which takes no arguments. */
  readonly parameters: readonly Parameter[] | undefined;
}

/** How many arguments, named ones aside, something takes. */
export interface Arity {
  readonly least: number;
  readonly most: number;
}

export function arityOf(parameters: readonly Parameter[] = []): Arity {
  const positional = parameters.filter(({ form }) => form === "positional");
  return {
    least: positional.filter(({ optional, initial }) => !optional && !initial).length,
    most: parameters.some(({ form }) => form === "rest") ? Infinity : positional.length,
  };
}

export const accepts = ({ least, most }: Arity, count: number): boolean => least <= count && count <= most;

/** `undefined` where a list is spread. */
export function countOf(args: readonly Argument[] = []): number | undefined {
  return args.some(({ spread }) => spread) ? undefined : args.filter(({ name }) => !name).length;
}

export const argumentsInWords = (count: number): string =>
  count === 0 ? "no arguments" : count === 1 ? "1 argument" : `${count} arguments`;

/** As "at least 2 arguments": the bound that `count` breaks. */
export function arityInWords({ least, most }: Arity, count: number): string {
  if (least === most) return argumentsInWords(least);
  return count < least ? `at least ${argumentsInWords(least)}` : `at most ${argumentsInWords(most)}`;
}

/** As they are declared, without their defaults. */
export function parametersInWords(parameters: readonly Parameter[]): string {
  const written = parameters.map(({ name, form, optional }) => {
    if (form === "rest") return name ? `[${name.text}]` : "...";
    return `${name?.text ?? ""}${form === "named" ? ":" : ""}${optional ? "?" : ""}`;
  });
  return written.join(", ");
}

export function calleeOf({ span, owner, node }: Value): Callee {
  return { span, owner, parameters: node.kind === "method" ? node.parameters : undefined };
}

/** The built-in class and those that it inherits from. */
export function intrinsicLineage({ symbols }: World, name: string | undefined): IntrinsicClass[] {
  const lineage: IntrinsicClass[] = [];
  while (name !== undefined) {
    const node = symbols.sitesOf(name).find((site) => site.node.kind === "intrinsic-class")?.node;
    if (node?.kind !== "intrinsic-class" || lineage.includes(node)) break;
    lineage.push(node);
    name = node.superclass?.text ?? "Object";
  }
  return lineage;
}

function methodsIn(classes: readonly IntrinsicClass[], method: string): Callee[] {
  return classes.flatMap(({ name: owner, methods }) =>
    methods.flatMap(({ name, parameters }) =>
      name.text === method ? { span: name, owner: owner.text, parameters } : [],
    ),
  );
}

const namedIn = memoize<World, Map<string, readonly Callee[]>>(() => new Map());

/** All that a call of this property may run, whatever the object. */
export function calleesNamed(world: World, name: string): readonly Callee[] {
  let callees = namedIn(world).get(name);
  if (!callees) {
    const sites = world.symbols.propertySitesOf(name);
    const intrinsic = sites.flatMap(({ node }) => (node.kind === "intrinsic-class" ? node : []));
    // A template or a grammar rule gives it a plain value.
    const plain = sites.filter(({ node }) => node.kind === "template" || (node.kind === "object" && node.grammar));
    callees = [
      ...definitionsNamed(world, name).map(calleeOf),
      ...methodsIn(intrinsic, name),
      ...plain.flatMap(({ name: span, node }) =>
        node.kind === "object" && node.properties.some((own) => own.name === span)
          ? []
          : { span, owner: undefined, parameters: undefined },
      ),
    ];
    namedIn(world).set(name, callees);
  }
  return callees;
}

/** What a call of the property on any of the receivers may run. None where they lack it; `undefined` for unknown. */
export function calleesOn(world: World, receivers: readonly Possible[], name: string): Callee[] | undefined {
  const callees: Callee[] = [];
  for (const receiver of receivers) {
    if (receiver.kind === "nil") continue;
    const providers = receiver.object ? providersOf(receiver, name) : [undefined];
    const classes = intrinsicLineage(world, intrinsicClassOf(receiver));
    if (!providers || (!receiver.object && classes.length === 0)) return undefined;
    for (const value of providers) if (value) callees.push(calleeOf(value));
    if (!providers.includes(undefined)) continue;
    // `modify List` adds methods, and overrides none.
    const added = definitionsNamed(world, name).filter(({ owner }) => classes.some((c) => c.name.text === owner.name));
    callees.push(...[...methodsIn(classes, name), ...added.map(calleeOf)].slice(0, 1));
  }
  return callees;
}

/** By the game's own classes, their heirs that may have other classes after them than they have themselves. */
const mixedHeirsIn = memoize((world: World) => {
  const heirs = new Map<WorldObject, WorldObject[]>();
  for (const heir of world.objects.filter(({ superclasses, isWhole }) => superclasses.length > 1 || !isWhole))
    for (const ancestor of heir.lineage) if (ancestor !== heir && !ancestor.inLibrary) addTo(heirs, ancestor, heir);
  return heirs;
});

/** What `inherited` in this body may run: that depends on the classes that each descendant has after it. */
export function inheritedCallees(world: World, body: Body, name: string): Callee[] | undefined {
  const object = world.objectOf(body.node);
  if (!object?.lineage.complete) return undefined;
  const earlier = overriddenInModify(object, body, name);
  if (earlier) return [calleeOf(earlier)];
  const callees = new Map<Span, Callee>();
  for (const member of [object, ...((object.isClass && mixedHeirsIn(world).get(object)) || [])]) {
    if (!member.lineage.complete) return undefined;
    let at: Lineage | undefined = member.lineage;
    while (at && at.first !== object) at = at.rest;
    const value = Lineage.get(at?.rest, name);
    if (value) callees.set(value.span, calleeOf(value));
  }
  return [...callees.values()];
}

/** The definition that a `modify` puts aside. */
export function overriddenInModify(object: WorldObject, body: Body, name: string): Value | undefined {
  for (let layer = object.definitions.findIndex((definition) => definition.body === body) - 1; layer >= 0; layer--) {
    const value = object.ownIn(layer, name);
    if (value) return value;
  }
  return undefined;
}

/** The parameters of each definition of a property. Far cheaper than `calleesNamed`, as it links no object. */
export function aritiesNamed({ symbols }: World, name: string): Set<Arity> {
  const arities = new Set<Arity>();
  for (const site of symbols.propertySitesOf(name)) arities.add(arityAt(symbols, site));
  return arities;
}

const NO_ARGUMENTS: Arity = { least: 0, most: 0 };

function arityAt(symbols: World["symbols"], { name, node }: Site): Arity {
  if (node.kind === "intrinsic-class") return arityOf(node.methods.find((method) => method.name === name)?.parameters);
  const value = "properties" in node ? symbols.definitionOf(node)?.body.properties.get(name.text)?.value : undefined;
  return value?.kind === "method" && value.parameters.length > 0 ? arityOf(value.parameters) : NO_ARGUMENTS;
}
