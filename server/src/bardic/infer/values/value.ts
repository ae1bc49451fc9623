import type { Module } from "../../python/module";
import type { BuiltinName } from "../../python/stubs/builtins";
import type { PyNode } from "../../python/tree";
import { builtinClass, type PyClass } from "./classes";
import type { Scope } from "./scope";

export type Constant = string | number | boolean | null;

/** An expression, with what its names mean. */
export interface Code {
  readonly node: PyNode;
  readonly scope: Scope;
}

export interface Instance {
  readonly kind: "instance";
  readonly type: PyClass;
  readonly constant?: Constant;
  /** The literal or the call that made it. */
  readonly origin?: Code;
  /** Nothing has changed it since it was made. */
  readonly fresh?: boolean;
  /** It is only known by an annotation, and may be of a class derived from that. */
  readonly declared?: boolean;
  /** What it holds, or holds at a position, where no literal says. */
  readonly items?: (position?: number) => Values;
}

export interface Callable extends Code {
  readonly kind: "function";
  /** What a method gets as its first argument. */
  readonly self?: Value;
}

export type Value =
  | { readonly kind: "unknown" }
  | Instance
  | Callable
  | { readonly kind: "class"; readonly type: PyClass }
  | { readonly kind: "module"; readonly name: string; readonly module: Module | undefined };

/** All that something can be. Empty where it never has a value. */
export type Values = readonly Value[];

export const UNKNOWN: Values = [{ kind: "unknown" }];

export function isKnown(values: Values): boolean {
  return values.length > 0 && values.every(({ kind }) => kind !== "unknown");
}

const plain = new Map<PyClass, readonly [Instance]>();

export function anyOf(type: PyClass): readonly [Instance] {
  let values = plain.get(type);
  if (values) return values;
  values = [{ kind: "instance", type }];
  if (type.builtin) plain.set(type, values);
  return values;
}

export function builtin(name: BuiltinName, details?: Omit<Instance, "kind" | "type">): readonly [Instance] {
  return details ? [{ kind: "instance", type: builtinClass(name), ...details }] : anyOf(builtinClass(name));
}

export function constantOf(constant: Constant): Values {
  if (typeof constant === "number") return builtin(Number.isInteger(constant) ? "int" : "float", { constant });
  return builtin(constant === null ? "NoneType" : typeof constant === "string" ? "str" : "bool", { constant });
}

export function constantIn(value: Value | undefined): Constant | undefined {
  return value?.kind === "instance" ? value.constant : undefined;
}

/** The one constant that these are, if they are one. */
export function onlyConstant(values: Values): Constant | undefined {
  return values.length === 1 ? constantIn(values[0]) : undefined;
}

export type Family = Exclude<BuiltinName, "int" | "float" | "bool"> | "number";

/** The built-in kind of a value, with all numbers as one. */
export function familyOf(value: Value): Family | undefined {
  const name = value.kind === "instance" ? value.type.builtin : undefined;
  return name === "int" || name === "float" || name === "bool" ? "number" : name;
}

export function areAll(values: Values, ...families: Family[]): boolean {
  return values.length > 0 && values.every((value) => families.some((family) => family === familyOf(value)));
}

/** A variable often starts as `None`, and is used only once it is something else. */
export function withoutNone(values: Values): Values {
  const others = values.filter((value) => familyOf(value) !== "NoneType");
  return others.length > 0 ? others : values;
}

export function isSame(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (a.kind === "instance" && b.kind === "instance") {
    if (a.type !== b.type || a.constant !== b.constant || a.items !== b.items || a.declared !== b.declared)
      return false;
    return a.origin?.node === b.origin?.node && a.origin?.scope === b.origin?.scope && a.fresh === b.fresh;
  }
  if (a.kind === "function" && b.kind === "function") return a.node === b.node && a.self === b.self;
  if (a.kind === "class" && b.kind === "class") return a.type === b.type;
  return a.kind === "module" && b.kind === "module" && a.name === b.name;
}

/** Past this many, only their classes are kept, and past twice as many nothing. */
const MOST_VALUES = 24;

export function union<T>(items: readonly T[], valuesOf: (item: T) => Values): Values {
  if (items.length === 1) return valuesOf(items[0] as T);
  const found: Value[] = [];
  let last: Values = found;
  for (let at = 0; at < items.length; at++) {
    const values = valuesOf(items[at] as T);
    if (values === last) continue;
    last = values;
    for (let next = 0; next < values.length; next++) {
      const own = values[next] as Value;
      if (isAmong(own, found)) continue;
      const value = found.length < MOST_VALUES ? own : classOnly(own);
      if (value === own || !isAmong(value, found)) found.push(value);
      if (found.length > MOST_VALUES * 2) return UNKNOWN;
    }
  }
  return found;
}

export function isAmong(value: Value, values: Values): boolean {
  for (let at = 0; at < values.length; at++) if (isSame(value, values[at] as Value)) return true;
  return false;
}

export function either(...lists: Values[]): Values {
  return union(lists, (values) => values);
}

function classOnly(value: Value): Value {
  if (value.kind !== "instance" || value.constant === null) return value;
  return value.declared ? { kind: "instance", type: value.type, declared: true } : anyOf(value.type)[0];
}

/** The same, and any other constant of their kinds. */
export function loosened(values: Values): Values {
  const others = values.filter((value) => constantIn(value) !== undefined).map(classOnly);
  return others.length > 0 ? either(values, others) : values;
}

/** What these are once they are kept somewhere, and other code can change them. */
export function stored(values: Values): Values {
  const isFresh = (value: Value): value is Instance => value.kind === "instance" && value.fresh === true;
  return values.some(isFresh)
    ? values.map((value) => (isFresh(value) ? { ...value, fresh: undefined } : value))
    : values;
}

const TITLES: Readonly<Record<BuiltinName, string>> = {
  NoneType: "None",
  bool: "True or False",
  int: "a number",
  float: "a number",
  str: "text",
  list: "a list",
  tuple: "a tuple",
  range: "a range",
  set: "a set",
  dict: "a dictionary",
  view: "a view of a dictionary",
  generator: "a generator",
  iterator: "an iterator",
  file: "an open file",
  resource: "a connection to something outside the story",
};

/** What a message calls it, such as "a number" or "a Pet". */
export function titleOf(value: Value): string {
  if (value.kind === "unknown") return "something else";
  if (value.kind === "function") return value.self ? "a method" : "a function";
  if (value.kind === "module") return `the module '${value.name}'`;
  const { name, builtin } = value.type;
  if (value.kind === "class") return `the class '${name}'`;
  return builtin ? TITLES[builtin] : `${/^[AEIOU]/.test(name) ? "an" : "a"} ${name}`;
}

export function titlesOf(values: Values): string {
  return [...new Set(values.map(titleOf))].join(" or ");
}
