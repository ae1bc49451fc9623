import { finish, memoizeSliced, type Sliced } from "../../core/slices";
import type { PyNode } from "../python/tree";
import type { BardicStory } from "../story";
import { lacksAttribute, whyReadOnly } from "./attributes";
import type { Step } from "./paths/points";
import { reachingIn } from "./paths/reaching";
import { flowIn } from "./paths/story-flow";
import { scopeOfSite, type Site, sitesOf } from "./sites";
import { evaluate } from "./values/evaluate";
import { itemsOf } from "./values/items";
import { combined, isIterable, isPlain, refuses } from "./values/operators";
import type { Scope } from "./values/scope";
import { bindArguments, type Misfit, parametersOf, type Signature, signatureOf } from "./values/signature";
import { areAll, familyOf, isKnown, type Value, type Values, withoutNone } from "./values/value";

/** Something that Python refuses to do. `subject` is the expression at fault, and `values` are what it can be. */
export type Fault = { readonly subject: PyNode; readonly values: Values } & (
  | { readonly kind: "attribute" | "call" | "loop" | "length" | "index" | "change" | "format" | "count" | "join" }
  | { readonly kind: "setter"; readonly why: "property" | "frozen" | "builtin" }
  | { readonly kind: "arguments"; readonly signature: Signature; readonly misfit: Misfit }
  | { readonly kind: "key"; readonly others: Values }
  | {
      readonly kind: "operator";
      readonly operator: PyNode | undefined;
      readonly others: Values;
      readonly other?: PyNode;
    }
);

const all = (values: Values, test: (value: Value) => boolean): boolean =>
  isKnown(values) && withoutNone(values).every(test);

/** What surely goes wrong at this one node, whichever of their values its parts have. */
export function faultAt({ node, parent }: Site, step: Step, scope: Scope): Fault | undefined {
  const { kind, text, children } = node;
  const [subject, second] = children;
  if (!parent && step.use !== "dropped") {
    const fault = faultOfUse(step, scope);
    if (fault) return fault;
  }
  if (!subject || !CAN_FAIL.has(kind)) return undefined;
  if (kind === "compare" || kind === "arithmetic") return faultOfChain(node, scope);
  const values = evaluate(subject, scope);
  if (!isKnown(values)) return undefined;
  const found = { subject, values: withoutNone(values) };
  const others = (): Values => (second ? evaluate(second, scope) : []);
  switch (kind) {
    case "attribute":
      if (all(values, (value) => lacksAttribute(value, text, scope.inference))) return { kind: "attribute", ...found };
      return parent?.kind === "augment" && parent.children[0] === node ? faultOfSetting(text, found) : undefined;
    case "set-attribute":
      return faultOfSetting(text, found);
    case "call":
      return faultOfCall(node, found, scope);
    case "subscript":
    case "set-subscript":
      if (all(values, (value) => !canIndex(value, kind === "set-subscript")))
        return { kind: areAll(found.values, "str", "tuple") ? "change" : "index", ...found };
      return areAll(found.values, "list", "tuple", "str") && areAll(others(), "str", "tuple")
        ? { kind: "key", ...found, others: others() }
        : undefined;
    case "augment":
      return areRefused(values, text, others(), true)
        ? { kind: "operator", ...found, operator: undefined, others: withoutNone(others()), other: second }
        : undefined;
    case "unary":
      return text === "-" && all(values, (value) => familyOf(value) !== undefined && familyOf(value) !== "number")
        ? { kind: "operator", ...found, operator: undefined, others: [] }
        : undefined;
    default:
      return all(values, (value) => !isIterable(value)) ? { kind: "loop", ...found } : undefined;
  }
}

const CAN_FAIL = new Set<PyNode["kind"]>([
  "attribute",
  "set-attribute",
  "call",
  "subscript",
  "set-subscript",
  "augment",
  "unary",
  "compare",
  "arithmetic",
  "comprehension",
]);

function faultOfUse({ use, node: subject, snippet }: Step, scope: Scope): Fault | undefined {
  const wantsNumber = use === "shown" && /^[^%]*[deEfFgG%]$/.test(snippet.formatted?.format.text ?? "");
  if (use !== "looped" && !wantsNumber) return undefined;
  const values = evaluate(subject, scope);
  const isRefused = (value: Value): boolean =>
    wantsNumber
      ? familyOf(value) !== "number" && (familyOf(value) !== undefined || isPlain(value, "format"))
      : !isIterable(value);
  return all(values, isRefused)
    ? { kind: wantsNumber ? "format" : "loop", subject, values: withoutNone(values) }
    : undefined;
}

function canIndex(value: Value, toSet: boolean): boolean {
  const family = familyOf(value);
  if (family === "list" || family === "dict" || value.kind === "class") return true;
  if (family) return !toSet && (family === "str" || family === "tuple" || family === "range");
  return !isPlain(value, toSet ? "setitem" : "getitem");
}

function areRefused(left: Values, operator: string, right: Values, inPlace = false): boolean {
  return all(left, (a) => all(right, (b) => refuses(a, operator, b, inPlace)));
}

function faultOfChain({ kind, children }: PyNode, scope: Scope): Fault | undefined {
  let left: Values | undefined;
  for (let at = 1, operator; (operator = children[at]); at += 2) {
    const [subject, other] = [children[at - 1], children[at + 1]];
    if (!subject || !other || /^(?:[=!]=|is)/.test(operator.text)) continue;
    left = (kind === "arithmetic" && left) || evaluate(subject, scope);
    const right = evaluate(other, scope);
    // Nothing can be looked for in a number, whatever it is.
    const isClosed = operator.text.endsWith("in") && all(right, (b) => familyOf(b) !== "str" && refuses(b, "in", b));
    if (isClosed || areRefused(left, operator.text, right))
      return { kind: "operator", subject, values: withoutNone(left), operator, others: withoutNone(right), other };
    if (kind === "arithmetic") left = combined(left, operator.text, right, false);
  }
  return undefined;
}

function faultOfSetting(name: string, found: Pick<Fault, "subject" | "values">): Fault | undefined {
  const [why, ...others] = found.values.map((value) => whyReadOnly(value, name));
  return why && others.every(Boolean) ? { kind: "setter", why, ...found } : undefined;
}

function faultOfCall({ children }: PyNode, found: Pick<Fault, "subject" | "values">, scope: Scope): Fault | undefined {
  const isCallable = (value: Value): boolean =>
    value.kind === "instance" ? !value.type.builtin && !isPlain(value, "call") : value.kind !== "module";
  if (!found.values.some(isCallable)) return { kind: "call", ...found };
  const list = children.slice(1);
  const [first, ...others] = found.values.map((callee): { signature: Signature; misfit: Misfit } | undefined => {
    if (callee.kind === "function" && callee.self && parametersOf(callee.node).length === 0) {
      const { node, scope } = callee;
      return { signature: { name: node.text, parameters: [], node, module: scope.module }, misfit: { kind: "self" } };
    }
    const signature = signatureOf(callee);
    const misfit = signature && bindArguments(signature, list).misfit;
    return misfit && { signature, misfit };
  });
  if (first && others.every(Boolean)) return { kind: "arguments", ...found, ...first };
  const [subject] = list;
  const [callee] = found.values;
  const name = callee && found.values.length === 1 ? builtinNameOf(callee) : undefined;
  if (!subject || (name !== "len" && name !== "range" && name !== "join")) return undefined;
  const values = evaluate(subject, scope);
  if (name === "range") return areAll(values, "str", "list", "dict") ? { kind: "count", subject, values } : undefined;
  if (name === "join") {
    const items = itemsOf(values);
    const isNoText = (item: Value): boolean => areAll([item], "number", "dict", "list") || isPlain(item);
    return all(items, isNoText) ? { kind: "join", subject, values: withoutNone(items) } : undefined;
  }
  const hasNone = (value: Value): boolean =>
    areAll([value], "number", "NoneType", "generator", "iterator") || isPlain(value, "len");
  return all(values, hasNone) ? { kind: "length", subject, values: withoutNone(values) } : undefined;
}

function builtinNameOf(callee: Value): string | undefined {
  if (callee.kind === "class") return callee.type.builtin;
  return callee.kind === "function" && callee.scope.module?.stub?.startsWith("builtins") ? callee.node.text : undefined;
}

export interface PlacedSite {
  readonly step: Step;
  readonly site: Site;
}

/** Calls `visit` for the nodes of these kinds in the whole story, but those that a `try` guards. */
export function eachSite(...given: Parameters<typeof eachSiteInSlices>): void {
  finish(eachSiteInSlices(...given));
}

export function* eachSiteInSlices(
  story: BardicStory,
  wanted: (site: Site, step: Step) => boolean,
  visit: (site: Site, step: Step, scope: Scope) => void,
): Sliced {
  const reaching = yield* reachingIn.inSlices(story);
  let count = 0;
  for (const step of flowIn(story).steps) {
    if (step.caught) continue;
    if (++count % 64 === 0) yield;
    let scope: Scope | undefined;
    for (const site of sitesOf(step.node))
      if (wanted(site, step)) visit(site, step, scopeOfSite(site, step, (scope ??= reaching.scopeAt(step))));
  }
}

export const canFail = ({ node, parent }: Site, { use }: Step): boolean =>
  CAN_FAIL.has(node.kind) || (!parent && (use === "looped" || use === "shown"));

/** What goes wrong whenever play gets there. */
export const sureFaultsIn = memoizeSliced(function* (
  story: BardicStory,
): Sliced<readonly (PlacedSite & { readonly fault: Fault })[]> {
  const found: (PlacedSite & { fault: Fault })[] = [];
  yield* eachSiteInSlices(story, canFail, (site, step, scope) => {
    const fault = faultAt(site, step, scope);
    if (!fault) return;
    const hasNone = areAll(fault.values, "NoneType") || ("others" in fault && areAll(fault.others, "NoneType"));
    // A test for `None` may stand before it, and the host may fill in what the story leaves empty.
    if (hasNone && (site.optional || step.optional || !reachingIn(story).reaches(step.point) || story.python.hasHost))
      return;
    found.push({ step, site, fault });
  });
  return found;
});
