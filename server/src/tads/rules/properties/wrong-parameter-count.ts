import type { Details } from "../../../core/rule";
import {
  accepts,
  argumentsInWords,
  aritiesNamed,
  type Arity,
  arityOf,
  calleeOf,
  countOf,
  isSelf,
  overriddenInModify,
  parametersInWords,
} from "../../infer";
import type { Property } from "../../syntax/ast";
import { isNil, type Value, type World, type WorldObject } from "../../world";
import { libraryClassesIn } from "../../world/lineage";
import { searchProperties } from "../../world/members";
import { handlerOf, phasesOf } from "../actions/handlers";
import { defineRule, example } from "../define";

export const wrongParameterCount = defineRule({
  code: "W254",
  name: "wrong-parameter-count",
  severity: "warning",
  help: {
    finds:
      "An override that cannot take the arguments that the library, or the game's own class, calls it with. That includes a plain value in place of such a method, and parameters on an action's `verify`, `check` or `action`.",
    why: "The compiler does not compare them. The game stops with “wrong number of arguments” when the library calls it.",
    wrong: example(`bell: Thing 'bell' 'bell' afterTravel(traveler) { "Ding. "; };`),
    right: example(`bell: Thing 'bell' 'bell' afterTravel(traveler, connector) { "Ding. "; };`),
  },
  *check({ story: { world }, report }) {
    const arities = new Map<string, readonly Arity[]>();
    for (const { property, body, arity } of definitions(world)) {
      yield;
      const { name } = property;
      if (arity.least > 0 && isHandler(world, name.text) && !isCalledSo(world, name.text, arity)) {
        report(
          name,
          ...calledWith("The library", handlerOf(name.text)?.phase ?? name.text, 0, "Give it no parameters."),
        );
        continue;
      }
      if (!arities.has(name.text)) arities.set(name.text, [...aritiesNamed(world, name.text)]);
      if (name.origin !== "source" || arities.get(name.text)?.every((other) => agree(arity, other))) continue;
      const object = world.objectOf(body.node);
      const usual = object && (overriddenInModify(object, body, name.text) ?? object.inherited(name.text));
      if (!object || !usual || body.node.damaged || agree(arity, arityOf(calleeOf(usual).parameters))) continue;
      const fault = usual.inLibrary ? libraryFault(object, property, arity, usual) : ownFault(object, arity, usual);
      if (fault) report(name, ...fault);
    }
  },
});

type Fault = [message: string, details: Details];

const definitions = searchProperties((property, body) => {
  const { name, value } = property;
  if (name.text === "construct") return undefined;
  return { property, body, arity: arityOf(value.kind === "method" ? value.parameters : undefined) };
});

const agree = (one: Arity, other: Arity): boolean => accepts(one, other.least) || accepts(other, one.least);

function isHandler(world: World, name: string): boolean {
  return world.library !== "none" && phasesOf(world).includes(handlerOf(name)?.phase ?? "");
}

/** The game may have made the name its own. */
function isCalledSo(world: World, name: string, arity: Arity): boolean {
  return world.usesOf(name).some(({ call }) => call && accepts(arity, countOf(call.args) ?? arity.least));
}

function calledWith(caller: string, name: string, count: number, hint: string): Fault {
  return [
    `${caller} calls '${name}' with ${argumentsInWords(count)}, so the game stops here with a run-time error`,
    { hint },
  ];
}

function libraryFault(object: WorldObject, { value }: Property, arity: Arity, usual: Value): Fault | undefined {
  const { world } = object;
  const { name } = usual;
  // adv3Lite's methods gain parameters from one version to the next.
  if ((world.outlined && world.library === "adv3Lite") || isCalledSo(world, name, arity)) return undefined;
  // The library looks at what a message is before it passes any arguments.
  const isMessage = /Msg$/.test(name) || /Messages$/.test(usual.owner.id);
  if ((isMessage && value.kind !== "method") || variesByClass(object, name)) return undefined;
  if (countsBeside(usual).some((count) => accepts(arity, count))) return undefined;
  const { parameters = [] } = calleeOf(usual);
  return calledWith("The library", name, arityOf(parameters).least, `Write ${name}(${parametersInWords(parameters)}).`);
}

/** The argument counts of the plain calls in a library's file, which need not be what it declares. Its code stays unparsed. */
function countsBeside({ name, node, span: { file } }: Value): number[] {
  if (!/^\w+$/.test(name)) return [];
  // A `nil` only holds the place of a method, which is called on whichever object has it.
  const call = isNil(node) ? `\\b${name}\\(([^()]*)\\)` : `^[ \\t]*${name}\\(([^()]*)\\);`;
  const calls = file.text.matchAll(new RegExp(call, "gm"));
  return [...calls].map(([, args = ""]) => (args.trim() ? args.split(",").length : 0));
}

/** Where a base class takes any arguments, each kind of object is called with as many as suit it. */
function variesByClass(object: WorldObject, name: string): boolean {
  return libraryClassesIn(object.lineage).some((ancestor) => {
    const value = ancestor.own(name);
    return value?.inLibrary && arityOf(calleeOf(value).parameters).most === Infinity;
  });
}

/** Some method that the object inherits calls it on `self`, in a way that suits only what it overrides. */
function ownFault(object: WorldObject, arity: Arity, { name, owner }: Value): Fault | undefined {
  const { world } = object;
  for (const { form, receiver, call, change, holder, name: span } of world.usesOf(name)) {
    const count = countOf(call?.args);
    if (change || count === undefined || accepts(arity, count)) continue;
    if (receiver ? !isSelf(receiver) : form !== "value") continue;
    const caller = world.holderOf(holder);
    if (!caller.object || caller.object === object || object.get(caller.name ?? "")?.owner !== caller.object) continue;
    const [message, details] = calledWith(
      `'${caller.object.id}'`,
      name,
      count,
      `Give it the parameters that it has in '${owner.id}'.`,
    );
    return [message, { ...details, related: [{ span, message: "The call" }] }];
  }
  return undefined;
}
