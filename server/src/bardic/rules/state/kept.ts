import { groupBy, memoize } from "../../../core/collections";
import type { Step, Setting } from "../../infer/paths/points";
import { reachingIn } from "../../infer/paths/reaching";
import { flowIn } from "../../infer/paths/story-flow";
import { lacks, type Member, type PyClass } from "../../infer/values/classes";
import { evaluate } from "../../infer/values/evaluate";
import type { Inference } from "../../infer/values/inference";
import { memberOf } from "../../infer/values/members";
import { areAll, familyOf, type Instance, type Value, type Values } from "../../infer/values/value";
import type { BardicStory } from "../../story";

/** A value that a step leaves among the story's variables, or inside one. */
export interface Kept {
  readonly step: Step;
  readonly setting: Setting;
  readonly value: Value;
  /** It lies in a collection or an object that the variable holds. */
  readonly inside: boolean;
}

const MOST_INSIDE = 200;

export const isUncopyable = (value: Value): boolean => areAll([value], "file", "resource", "generator", "view");

/** The attributes that a class's `__init__` sets to something made on the spot, unless it says how it is copied. */
const madeAtBirth = memoize((type: PyClass): string[] => {
  const isMade = ({ within, value }: Member): boolean =>
    within?.text === "__init__" && (value?.kind === "call" || value?.kind === "comprehension");
  if (!lacks(type, "deepcopy", "getstate", "reduce", "reduce_ex")) return [];
  return [...type.members].flatMap(([name, members]) => (members.every(isMade) ? name : []));
});

function uncopyableIn(object: Instance, inference: Inference): Values {
  return madeAtBirth(object.type).flatMap((name) => {
    const held = memberOf([object], name, inference);
    return held.every(isUncopyable) ? held : [];
  });
}

/** A value, and what is written out inside it. */
function partsOf(values: Values): Value[] {
  const found = [...values];
  for (const value of found) {
    const origin = value.kind === "instance" && familyOf(value) !== "generator" ? value.origin : undefined;
    if (!origin || found.length > MOST_INSIDE) continue;
    if (!familyOf(value)) {
      if (value.kind === "instance") found.push(...uncopyableIn(value, origin.scope.inference));
      continue;
    }
    for (const item of origin.node.kind === "comprehension" || origin.node.kind === "call"
      ? []
      : origin.node.children) {
      const node = item.children[item.kind === "pair" ? 1 : -1] ?? item;
      if (node.kind !== "literal" && node.kind !== "string" && node.kind !== "name")
        found.push(...evaluate(node, origin.scope));
    }
  }
  return found;
}

/** `bag.append(value)` and `bag[key] = value`, as settings of the variable that holds the collection. */
function insertionAt(step: Step, story: BardicStory): { step: Step; setting: Setting }[] {
  const { kind, children } = step.node;
  const [first, second] = children;
  const [target, value] =
    kind === "call" && first?.kind === "attribute" && /^(?:append|add|insert)$/.test(first.text)
      ? [first.children[0], children.at(-1)]
      : kind === "assign" && second?.kind === "set-subscript"
        ? [second.children[0], first]
        : [];
  if (target?.kind !== "name" || !value || value.kind === "string" || value.kind === "literal") return [];
  const isCollection = areAll(reachingIn(story).scopeAt(step).named(target.text), "list", "set", "dict");
  return isCollection ? [{ step, setting: { key: target.text, target, value } }] : [];
}

const everyKeptIn = memoize((story: BardicStory): readonly Kept[] => {
  const reaching = reachingIn(story);
  const isScalar = (value: Value): boolean => value.kind === "unknown" || areAll([value], "number", "str", "NoneType");
  const settings = [
    ...reaching.settings.values(),
    flowIn(story).steps.flatMap((step) => insertionAt(step, story)),
  ].flat();
  return settings.flatMap(({ step, setting }) => {
    const { key, value: node } = setting;
    // A copy of another variable is reported where that one is set.
    if (!node || key[0] === "_" || /^(?:literal|string|augment|delete|name)$/.test(node.kind)) return [];
    const values = evaluate(node, reaching.scopeAt(step));
    return partsOf(values).flatMap((value) =>
      isScalar(value) ? [] : { step, setting, value, inside: !values.includes(value) || !step.sets.includes(setting) },
    );
  });
});

/** The first value of each setting that passes the test and is still there when the player next chooses. */
export function keptIn(story: BardicStory, test: (kept: Kept) => boolean): Kept[] {
  const bySetting = groupBy(
    everyKeptIn(story).filter(test),
    ({ step, setting }) => `${step.snippet.code.file.path} ${step.snippet.code.start} ${setting.target.start}`,
  );
  return [...bySetting.values()].flatMap(([kept]) => (kept && lastsToChoice(kept, story) ? kept : []));
}

function lastsToChoice({ step, setting: { key } }: Kept, story: BardicStory): boolean {
  const replaces = (steps: readonly Step[]): boolean =>
    steps.some(({ sets }) => sets.some((other) => other.key === key));
  if (replaces(step.point.steps.slice(step.point.steps.indexOf(step) + 1))) return false;
  const seen = new Set([step.point]);
  for (const point of seen) {
    if (point.isMenu && point.edges.length > 0) return true;
    for (const { to } of flowIn(story).edgesFrom(point)) if (!replaces(to.steps)) seen.add(to);
  }
  return false;
}
