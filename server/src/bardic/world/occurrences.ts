import { memoize } from "../../core/collections";
import type { NameKind, Occurrence } from "../../core/occurrence";
import type { Span } from "../../core/text";
import { type Found, namesIn, spanOf, variablesOf } from "./names";
import type { PyNode } from "../python/tree";
import { ENGINE_BUILTINS, ENGINE_NAMES } from "../python/vocabulary";
import type { Excerpt } from "../syntax/excerpt";
import type { Syntax } from "../syntax/tree";
import { isReserved, outlineOf } from "../syntax/walk";

const KEY_KINDS: Readonly<Record<string, NameKind>> = { _visits: "passage", _state: "variable" };

/** The passages and variables that a part defines and names. */
export const occurrencesOf = memoize((part: Syntax): readonly Occurrence[] => {
  const found: Occurrence[] = [];
  const add = (kind: NameKind, role: Occurrence["role"], span: Excerpt, holder?: string, scope?: Span): void => {
    found.push({ name: span.text, kind, role, span, ...(holder !== undefined && { holder }), ...(scope && { scope }) });
  };
  const addFound = (kind: NameKind, role: Occurrence["role"], use: Found<{ node: PyNode }>, scope?: Span): void =>
    add(kind, role, spanOf(use), use.snippet.block?.passage.name.text, scope);

  for (const span of part.starts) add("passage", "use", span);
  for (const passage of part.passages) {
    const holder = passage.name.text;
    const { calls, nodes } = outlineOf(passage);
    add("passage", "definition", passage.name, holder);
    for (const { name } of passage.parameters) add("variable", "definition", name, holder, name);
    for (const { node } of calls) if (!isReserved(node.target.text)) add("passage", "use", node.target, holder);
    for (const { node } of nodes)
      if (node.kind === "for") for (const name of variablesOf(node)) add("variable", "definition", name, holder, name);
  }

  const names = namesIn(part);
  for (const [name, reads] of names.reads)
    if (!ENGINE_BUILTINS.has(name) && !ENGINE_NAMES.has(name))
      for (const read of reads) addFound("variable", "use", read);
  for (const read of names.localReads) addFound("variable", "use", read, read.local.name);
  // A `+=` is already there as a read.
  for (const binding of [...names.bindings.values()].flat())
    if (!binding.fact.updates) addFound("variable", "definition", binding);
  for (const binding of names.localBindings)
    if (!binding.fact.updates) addFound("variable", "use", binding, binding.local.name);
  for (const key of names.keys) {
    const kind = KEY_KINDS[key.fact.table];
    if (kind) addFound(kind, key.fact.writes && kind === "variable" ? "definition" : "use", key);
  }
  return found;
});

export function definitionsOfVariable(parts: readonly Syntax[], { name, scope }: Occurrence): Span[] {
  if (scope) return [scope];
  return parts
    .filter((part) => namesIn(part).bindings.has(name) || namesIn(part).vague.has(name))
    .flatMap(occurrencesOf)
    .filter((other) => other.name === name && other.kind === "variable" && other.role === "definition" && !other.scope)
    .map(({ span }) => span);
}
