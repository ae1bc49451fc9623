import { memoize } from "../../../core/collections";
import type { Module } from "../../python/module";
import type { PyNode } from "../../python/tree";
import { keywordOf, type Member, type PyClass } from "./classes";
import type { Value } from "./value";

export interface Parameter {
  readonly name: string;
  /** `*` and `**` take all the other arguments, by position and by name. */
  readonly takes: "position" | "either" | "name" | "*" | "**";
  readonly default: PyNode | undefined;
  readonly optional: boolean;
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  /** The `def`, `lambda` or `class`, and the file that it is in. */
  readonly node: PyNode;
  readonly module: Module | undefined;
}

export const parametersOf = memoize(({ kind, children }: PyNode): readonly Parameter[] => {
  const list = children[kind === "lambda" ? 0 : 2]?.children ?? [];
  const slash = list.findIndex(({ text }) => text === "/");
  const star = list.findIndex(({ text }) => text.startsWith("*"));
  return list.flatMap(({ kind, text: name, children: [value] }, at): Parameter[] => {
    if (kind === "operator") return [];
    const mark = list[at - 1]?.text;
    if (mark === "*" || mark === "**") return [{ name, takes: mark, default: undefined, optional: true }];
    const takes = at < slash ? "position" : star >= 0 && at > star ? "name" : "either";
    return [{ name, takes, default: value, optional: value !== undefined }];
  });
});

const withoutSelf = (parameters: readonly Parameter[]): readonly Parameter[] =>
  parameters[0]?.takes === "*" ? parameters : parameters.slice(1);

/** What calling it takes. `undefined` where that cannot be told, or it cannot be called. */
export function signatureOf(callee: Value): Signature | undefined {
  if (callee.kind === "function") {
    const { node, scope, self } = callee;
    const parameters = parametersOf(node);
    if (self && parameters.length === 0) return undefined;
    return {
      name: node.text || "lambda",
      parameters: self ? withoutSelf(parameters) : parameters,
      node,
      module: scope.module,
    };
  }
  if (callee.kind !== "class") return undefined;
  const { name, maker, node, module } = callee.type;
  if (maker === undefined) return { name, parameters: [], node, module };
  if (maker === "fields") return fieldsOf(callee.type);
  if (maker === "unknown" || maker.value?.kind !== "def" || maker.value.children[1]?.children.length) return undefined;
  return { name, parameters: withoutSelf(parametersOf(maker.value)), node: maker.value, module: maker.module };
}

const fieldsOf = memoize(({ name, node, module, fields }: PyClass): Signature | undefined => {
  const members = [...fields];
  const call = ({ value }: Member): PyNode | undefined =>
    value?.kind === "call" && value.children[0]?.text === "field" ? value : undefined;
  const parameters = members.flatMap(([own, member]): Parameter[] => {
    const field = call(member);
    if (keywordOf(field, "init")?.text === "False" || member.type?.text === "KW_ONLY") return [];
    const value = field ? (keywordOf(field, "default") ?? keywordOf(field, "default_factory")) : member.value;
    return [{ name: own, takes: "either", default: value, optional: value !== undefined }];
  });
  // `kw_only` moves fields to the end, across the whole line of classes.
  const isReordered = members.some(([, member]) => /kw_only/i.test(member.module?.file.text ?? ""));
  return isReordered ? undefined : { name, parameters, node, module };
});

export type Misfit =
  | { readonly kind: "extra" | "unknown" | "twice"; readonly argument: PyNode }
  /** The method has no parameter for its own object. */
  | { readonly kind: "self" }
  | { readonly kind: "missing"; readonly names: readonly string[] };

export interface Bound {
  readonly given: ReadonlyMap<string, PyNode>;
  /** A `*` or `**` among the arguments may give any parameter. */
  readonly spreads: boolean;
  readonly misfit: Misfit | undefined;
}

/** Shares the arguments of a call out among the parameters, as Python does. */
export function bindArguments({ parameters }: Pick<Signature, "parameters">, list: readonly PyNode[]): Bound {
  const given = new Map<string, PyNode>();
  const positional = parameters.filter(({ takes }) => takes === "position" || takes === "either");
  const has = (mark: string): boolean => parameters.some(({ takes }) => takes === mark);
  let spreads = false;
  let misfit: Misfit | undefined;
  list.forEach((argument, at) => {
    const { kind, text, children } = argument;
    if (kind === "starred") spreads = true;
    else if (kind !== "keyword") {
      if (spreads) return;
      if (positional[at]) given.set(positional[at].name, argument);
      else if (!has("*")) misfit ??= { kind: "extra", argument };
    } else if (!parameters.some(({ name, takes }) => name === text && (takes === "either" || takes === "name"))) {
      if (!has("**")) misfit ??= { kind: "unknown", argument };
    } else if (given.has(text)) misfit ??= { kind: "twice", argument };
    else given.set(text, children[0] ?? argument);
  });
  const names = parameters.filter(({ name, optional }) => !optional && !given.has(name)).map(({ name }) => name);
  if (names.length > 0 && !spreads) misfit ??= { kind: "missing", names };
  return { given, spreads, misfit };
}
