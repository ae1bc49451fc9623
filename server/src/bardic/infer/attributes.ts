import { addTo, memoize } from "../../core/collections";
import { NameIndex } from "../../core/suggest";
import { bodyOf, type Module } from "../python/module";
import type { BardicStory } from "../story";
import { namesIn } from "../world/names";
import { variablesIn } from "../world/variables";
import { decoratorsOf, keywordOf, type Member } from "./values/classes";
import type { Inference } from "./values/inference";
import { isProperty } from "./values/members";
import { moduleMember } from "./values/scope";
import { type Instance, isKnown, type Value } from "./values/value";
import { mayBe, ownersOf, writesIn } from "./values/writes";

/** Whether its class, its module or the call that made it may give it this attribute. */
export function isBornWith(value: Value, name: string, inference: Inference): boolean {
  if (name.startsWith("__") || value.kind === "unknown" || value.kind === "function") return true;
  if (value.kind === "module") {
    const { module } = value;
    const { names, open } = module ? inference.story.python.exportsOf(module) : { names: undefined, open: true };
    return open || !!names?.has(name) || isKnown(moduleMember(value.name, module, name, inference));
  }
  const { type } = value;
  const members = type.members.get(name);
  // What its methods give to `self` is not the class's.
  const isOfClass = ({ within }: Member): boolean => !within || decoratorsOf(within).length > 0;
  if (type.open || (members && (value.kind !== "class" || members.some(isOfClass)))) return true;
  if (value.kind === "class" || type.builtin) return false;
  if (value.declared && [...inference.modules].some((module) => classMembersOf(module).has(name))) return true;
  const call = type.name === "SimpleNamespace" ? value.origin?.node : null;
  return (
    call !== null && (!call || !!keywordOf(call, name) || call.children.slice(1).some(({ kind }) => kind !== "keyword"))
  );
}

export const classMembersOf = memoize(
  ({ tree }: Module): ReadonlySet<string> =>
    new Set(tree.children.flatMap((node) => (node.kind === "class" ? [...bodyOf(node).members.keys()] : []))),
);

const probesIn = memoize(({ parts }: BardicStory) => new Set(parts.flatMap((part) => [...namesIn(part).probes])));

/** Whether code that cannot be followed may set an attribute of this name, or the story asks whether it is there. */
export function mayComeUnseen(name: string, inference: Inference): boolean {
  const { story } = inference;
  const probes = probesIn(story);
  if (!story.complete || probes.has(name) || probes.has("*") || variablesIn(story).isVagueAttribute(name)) return true;
  return inference.isSetElsewhere(name) || story.python.setsAttribute(name);
}

/** Whether the story gives the object a first value for this attribute anywhere. */
export function isGiven(value: Instance, name: string, inference: Inference): boolean {
  const ofItsClass = { ...value, origin: undefined };
  return (writesIn(inference.story).get(`.${name}`) ?? []).some(
    (write) => write.value?.kind !== "augment" && ownersOf(write, inference).some((owner) => mayBe(ofItsClass, owner)),
  );
}

/** Whether reading the attribute surely fails. */
export function lacksAttribute(value: Value, name: string, inference: Inference): boolean {
  if (isBornWith(value, name, inference)) return false;
  if (value.kind === "instance" && value.type.builtin) return !probesIn(inference.story).has(name);
  const isWritten =
    value.kind === "instance" ? isGiven(value, name, inference) : writesIn(inference.story).has(`.${name}`);
  return !isWritten && !mayComeUnseen(name, inference);
}

/** Why the attribute cannot be given a value, if it surely cannot. */
export function whyReadOnly(value: Value, name: string): "property" | "frozen" | "builtin" | undefined {
  if (value.kind !== "instance") return undefined;
  if (value.type.frozen && value.type.fields.has(name)) return "frozen";
  if (value.type.open) return undefined;
  if (value.type.builtin) return "builtin";
  if (value.type.frozen) return "frozen";
  const own = value.type.members.get(name)?.filter(({ within }) => !within) ?? [];
  const [only] = own;
  const isCached = only?.value?.children[1]?.children.some(({ text }) => text === "cached_property");
  return only && own.length === 1 && isProperty(only) && !isCached && !value.declared ? "property" : undefined;
}

/** The names that a dot after it can be followed by. */
export function attributesOf(value: Value, inference: Inference): string[] {
  if (value.kind === "module") return value.module ? [...inference.story.python.exportsOf(value.module).names] : [];
  if (value.kind !== "instance" && value.kind !== "class") return [];
  const given =
    value.kind === "instance" && value.type.name === "SimpleNamespace" ? (value.origin?.node.children ?? []) : [];
  return [...value.type.members.keys(), ...given.flatMap(({ kind, text }) => (kind === "keyword" ? text : []))];
}

/** The attributes that the story sets, by what it writes before their dot. */
export const attributesWrittenIn = memoize(({ parts }: BardicStory): ReadonlyMap<string, readonly string[]> => {
  const written = new Map<string, string[]>();
  for (const part of parts)
    for (const [name, owners] of namesIn(part).memberWrites) for (const owner of owners) addTo(written, owner, name);
  return written;
});

const indexOf = memoize((names: readonly string[]) => new NameIndex(names));

/** Those of them on this owner that `name` may be a slip for. */
export function writtenNear(name: string, owner: string, story: BardicStory): string[] {
  const names = attributesWrittenIn(story).get(owner);
  return names ? indexOf(names).closestTo(name) : [];
}
