import { dottedPath, type PyNode, someNode } from "../../python/tree";
import { variablesIn } from "../../world/variables";
import { argumentsOf, resultOfFunction } from "./calls";
import { decoratorsOf, keywordOf, type Member, type PyClass } from "./classes";
import { evaluate } from "./evaluate";
import type { Inference } from "./inference";
import { defined, functionScope, moduleMember, orDeclared, type Scope } from "./scope";
import { bindArguments, signatureOf } from "./signature";
import {
  anyOf,
  builtin,
  type Callable,
  either,
  familyOf,
  type Instance,
  loosened,
  UNKNOWN,
  union,
  type Value,
  type Values,
} from "./value";
import { writtenTo } from "./writes";

/** What `owners.name` can be. */
export function memberOf(owners: Values, name: string, inference: Inference): Values {
  const work = (): Values => memberOfEach(owners, name, inference);
  return owners.length > 1 ? inference.keep(owners, name, work) : work();
}

function memberOfEach(owners: Values, name: string, inference: Inference): Values {
  return union(owners, (owner) => {
    if (owner.kind === "module") return moduleMember(owner.name, owner.module, name, inference);
    if (owner.kind !== "instance" && owner.kind !== "class") return UNKNOWN;
    const members = owner.type.members.get(name) ?? [];
    // Reading it from this one fails, and gives nothing.
    if (owners.length > 1 && familyOf(owner) && members.length === 0 && !owner.type.open && name[0] !== "_") return [];
    const method = members.find(({ value, within }) => value?.kind === "def" && !within);
    if (method && !members.some(({ within }) => within)) return fromMethod(method, owner, name, inference);
    if (owner.kind === "class" && owner.type.isEnum && name[0] !== "_" && members.some(isEnumMember))
      return anyOf(owner.type);
    // Of another class's own attributes, only its methods are followed.
    if (owner.kind === "class" || owner.type.builtin || method) return UNKNOWN;
    return inference.remember(owner, name, () => attributeOf(owner, name, members, inference));
  });
}

const isEnumMember = ({ value, within }: Member): boolean =>
  !within && /^(?:string|literal|sequence|call)$/.test(value?.kind ?? "");

const scopeOf = ({ module }: Member, inference: Inference): Scope | undefined => module && inference.scopeOf(module);

export function isProperty(member: Member): boolean {
  const marks = member.value?.kind === "def" && !member.within ? decoratorsOf(member.value) : [];
  return marks.includes("property") || marks.includes("cached_property");
}

function fromMethod(member: Member, owner: Value & { type: PyClass }, name: string, inference: Inference): Values {
  const { value: node } = member;
  const scope = scopeOf(member, inference);
  if (!node || !scope) return UNKNOWN;
  const method: Callable = { kind: "function", node, scope };
  if (isProperty(member))
    return owner.kind === "class"
      ? UNKNOWN
      : inference.remember(owner, name, () => resultOfFunction({ ...method, self: owner }));
  const [mark, other] = decoratorsOf(node);
  if (other !== undefined || (mark !== undefined && !/^(?:static|class)method$/.test(mark))) return UNKNOWN;
  if (mark === "classmethod") return [{ ...method, self: { kind: "class", type: owner.type } }];
  return [mark === undefined && owner.kind === "instance" ? { ...method, self: owner } : method];
}

const MAKERS = /^__(?:post_)?init__$/;

function attributeOf(owner: Instance, name: string, members: readonly Member[], inference: Inference): Values {
  const { type, origin } = owner;
  const isNew = owner.fresh && !makerCallsMethods(type);
  const own = union(members, (member) =>
    isNew && member.within && !MAKERS.test(member.within.text) ? [] : fromDefinition(member, owner, name, inference),
  );
  const given = type.name === "SimpleNamespace" ? keywordOf(origin?.node, name) : undefined;
  const values = either(
    own,
    given && origin ? evaluate(given, origin.scope) : [],
    isNew ? [] : writtenTo(owner, `.${name}`, inference),
  );
  if (values.length === 0 || type.open) return either(values, UNKNOWN);
  if (isNew) return values;
  const variables = variablesIn(inference.story);
  if ((variables.open || variables.isVagueAttribute(name)) && !inference.hopeful) return either(values, UNKNOWN);
  // Code elsewhere is taken to keep to the kinds that the attribute has had.
  if (!inference.isSetElsewhere(name) && !owner.declared) return values;
  return values.every((value) => familyOf(value) === "NoneType") ? either(values, UNKNOWN) : loosened(values);
}

function makerCallsMethods({ members }: PyClass): boolean {
  const usesSelf = ({ kind, children: [callee, ...given] }: PyNode): boolean =>
    kind === "call" && (/^self\.\w+$/.test(dottedPath(callee)) || given.some(({ text }) => text === "self"));
  const hasSetter = [...members.values()].some((list) => list.some(isProperty) && list.some(({ within }) => within));
  return (
    hasSetter ||
    ["__init__", "__post_init__"].some((name) =>
      members.get(name)?.some(({ value }) => value && someNode(value, usesSelf)),
    )
  );
}

function fromDefinition(member: Member, owner: Instance, name: string, inference: Inference): Values {
  const { type, origin } = owner;
  const { within } = member;
  const scope = scopeOf(member, inference);
  if (!scope) return UNKNOWN;
  if (within) {
    const method: Callable = { kind: "function", node: within, scope, self: owner };
    const isMaker = typeof type.maker === "object" && type.maker.value === within;
    return defined(member, functionScope(within, scope, argumentsOf(method, isMaker ? origin : undefined)));
  }
  if (!type.fields.has(name)) return defined(member, scope);
  const signature = type.maker === "fields" && origin && signatureOf({ kind: "class", type });
  const binding = signature ? bindArguments(signature, origin.node.children.slice(1)) : undefined;
  const given = binding?.given.get(name);
  if (given && origin) return orDeclared(evaluate(given, origin.scope), member.type, scope);
  const values = either(defaultOf(member.value, scope), binding && !binding.spreads ? [] : UNKNOWN);
  return orDeclared(values, member.type, scope);
}

function defaultOf(value: PyNode | undefined, scope: Scope): Values {
  if (value?.kind !== "call" || value.children[0]?.text !== "field") return value ? evaluate(value, scope) : UNKNOWN;
  const factory = keywordOf(value, "default_factory")?.text;
  if (factory === "list" || factory === "dict" || factory === "set") return builtin(factory);
  return defaultOf(keywordOf(value, "default"), scope);
}
