import { addTo, memoize } from "../../../core/collections";
import { type Span, textOf } from "../../../core/text";
import {
  accepts,
  argumentsInWords,
  aritiesNamed,
  arityInWords,
  arityOf,
  type Callee,
  calleeOf,
  calleesNamed,
  calleesOn,
  callsWhatIsHeld,
  codeIn,
  countOf,
  inheritedCallees,
  isAskedFirst,
  parametersInWords,
  receiversOf,
  scopeOf,
  searchCode,
  seesAll,
  selfAt,
  valuesOf,
} from "../../infer";
import type { TadsStory } from "../../story";
import type { Call, Node } from "../../syntax/ast";
import type { Holder, NameUse, World } from "../../world";
import { searchChunks } from "../../world/members";
import { defineRule, example } from "../define";
import { reportOnce } from "../once";
import { wrongCallbacksIn } from "./callbacks";

const gong = (call: string): string => example(`gong: Thing 'gong' 'gong' desc { ${call} } ring(times) { "Bong. "; };`);

export const wrongArgumentCount = defineRule({
  code: "W263",
  name: "wrong-argument-count",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A call of a method, of `inherited` or of `new` with more or fewer arguments than it takes, and a plain value that is called as if it were a method. Also a function for `forEach`, `subset`, `sort` and their kin that cannot take what they give it.",
    why: "The compiler counts the arguments of functions only. The game stops with “wrong number of arguments” when it gets here.",
    wrong: gong("ring();"),
    right: gong("ring(2);"),
  },
  *check({ story, report }) {
    const say = reportOnce(story, report);
    const { world } = story;
    for (const call of [
      ...propertyCalls(world),
      ...passedUp(world),
      ...constructions(world),
      ...heldCalls(world),
      ...replacedCalls(world),
    ]) {
      yield;
      const { span, name, count, callees: [first, ...others] = [] } = call;
      if (!first || [first, ...others].some(({ parameters }) => accepts(arityOf(parameters), count))) continue;
      const takes = first.parameters ? `takes ${arityInWords(arityOf(first.parameters), count)}` : "is not a method";
      const given = first.parameters ? `but gets ${count || "none"} here` : "but gets arguments here";
      say(span, `'${name}' ${takes}, ${given}, so the game stops with a run-time error`, {
        hint: hintFor(name, first),
        related: relatedTo(story, first),
      });
    }
    for (const { span, method, count, takes } of wrongCallbacksIn(world))
      say(
        span,
        `'${method}' gives this function ${argumentsInWords(count)}, but it takes ${arityInWords(takes, count)}, so the game stops with a run-time error`,
      );
  },
});

interface Candidate {
  readonly span: Span;
  readonly name: string;
  readonly count: number;
  readonly callees: readonly Callee[] | undefined;
}

function hintFor(name: string, { parameters }: Callee): string {
  if (!parameters) return `To set it, write '${name} = …'. To call a function that it holds, write '(${name})(…)'.`;
  return `Write ${name}(${parametersInWords(parameters)}).`;
}

function relatedTo({ project }: TadsStory, { span }: Callee): { span: Span; message: string }[] {
  return project.originOf(span.file) === "outline" ? [] : [{ span, message: "What is called" }];
}

/** The uses that run a property, by how many arguments they give. */
const byCount = memoize((uses: readonly NameUse[]) => {
  const groups = new Map<number, NameUse[]>();
  for (const use of uses) {
    const { form, change, call, hasSelf } = use;
    if (change || !(form === "member" || (hasSelf && (form === "value" || form === "receiver")))) continue;
    const count = call && callsWhatIsHeld(call) ? undefined : countOf(call?.args);
    if (count !== undefined) addTo(groups, count, use);
  }
  return [...groups];
});

function propertyCalls(world: World): Candidate[] {
  const found: Candidate[] = [];
  for (const name of world.usedNames()) {
    const groups = byCount(world.usesOf(name));
    if (groups.length === 0 || world.symbols.siteOf(name)) continue;
    const arities = [...aritiesNamed(world, name)];
    for (const [count, uses] of groups) {
      if (arities.every((arity) => accepts(arity, count)) || isRedefinedByCode(world, name)) continue;
      for (const use of uses) {
        const callees = calleesAt(world, use);
        // Code for two libraries asks which one's method this is.
        if (isProbed(world, use)) continue;
        // In a macro's body, there is no telling `(holder)(1)` from `holder(1)`.
        if (use.name.origin === "source" || callees?.every(({ parameters }) => parameters))
          found.push({ span: use.name, name, count, callees });
      }
    }
  }
  return found;
}

function isProbed(world: World, { name, holder }: NameUse): boolean {
  const isPointedTo = world.usesOf(name.text).some((use) => use.form === "address" && use.holder === holder);
  return isPointedTo && isAskedFirst(name, holder);
}

/** A method that code replaces with a value, or `setMethod` with another, no longer takes what it was declared to. */
function isRedefinedByCode(world: World, name: string): boolean {
  const uses = world.usesOf(name);
  const setters = new Set(world.usesOf("setMethod").map(({ holder }) => holder));
  if (uses.some(({ form, holder }) => form === "property" || (form === "address" && setters.has(holder)))) return true;
  return (
    uses.some(({ assigned }) => assigned) && calleesNamed(world, name).some(({ parameters }) => parameters?.length)
  );
}

function calleesAt(world: World, use: NameUse): readonly Callee[] | undefined {
  const { name, receiver, holder } = use;
  if (receiver?.kind === "inherited" || receiver?.kind === "delegated")
    return above(world, receiver, holder, name.text);
  const receivers = receiversOf(world, use);
  const known = receivers && calleesOn(world, receivers, name.text);
  if (known) return known;
  // Whatever the object is, it has one of these or none.
  return knowsEveryClass(world) ? calleesNamed(world, name.text) : undefined;
}

const knowsEveryClass = memoize(
  (world: World): boolean => seesAll(world) && !world.outlined && world.objects.every(({ isWhole }) => isWhole),
);

/** What `inherited`, `inherited Class` or `delegated object` leads to. */
function above(world: World, node: Node, holder: Holder, name: string): readonly Callee[] | undefined {
  const named = node.kind === "delegated" ? node.target : node.kind === "inherited" ? node.types[0] : undefined;
  if (!named) return holder.body && selfAt(world, node, holder) && inheritedCallees(world, holder.body, name);
  const object = world.objectIn(named);
  const value = object?.lineage.complete ? object.get(name) : undefined;
  return value && [calleeOf(value)];
}

/** Each `inherited` and `delegated` that passes on to the method that it is in. */
const passings = searchChunks((chunk) => {
  const calls = new Map<Node, Call>(codeIn(chunk, ["call"]).map(({ node }) => [node.callee, node]));
  return codeIn(chunk, ["inherited", "delegated"]).flatMap(({ node, holder }) => {
    const { text } = node.file;
    const isPlain = text.startsWith(node.kind, node.start) && !/^\s*\./.test(text.slice(node.end, node.end + 40));
    const count = isPlain ? countOf(calls.get(node)?.args) : undefined;
    return count === undefined || scopeOf(holder).otherSelves.length > 0 ? [] : { node, holder, count };
  });
});

function passedUp(world: World): Candidate[] {
  return passings(world).flatMap(({ node, holder, count }) => {
    const { object, name } = world.holderOf(holder);
    if (!object || name === undefined) return [];
    return { span: node, name: node.kind, count, callees: above(world, node, holder, name) };
  });
}

const replacements = searchCode(["call"], ({ node: { callee, args }, holder: { member } }) =>
  callee.kind === "keyword" && callee.word === "replaced" && member && "parameters" in member
    ? { callee, member, count: countOf(args) }
    : undefined,
);

/** The compiler sees to it that a `modify` of a function takes what the function did. */
function replacedCalls(world: World): Candidate[] {
  return replacements(world).flatMap(({ callee, member: { name, parameters }, count }) =>
    count === undefined
      ? []
      : { span: callee, name: "replaced", count, callees: [{ span: name, owner: undefined, parameters }] },
  );
}

const creations = searchCode(["new"], (found) => (found.node.type.kind === "name" ? found.node : undefined));

function constructions(world: World): Candidate[] {
  return creations(world).flatMap(({ type, args }): Candidate | never[] => {
    const [object, count] = [world.objectIn(type), countOf(args)];
    if (!object?.lineage.complete || count === undefined) return [];
    // The outline's macros only stand in for the library's, and pass other arguments.
    if (world.outlined && type.kind === "name" && type.origin !== "source") return [];
    const construct = object.get("construct");
    // The compiler writes a constructor that takes anything for a class with several superclasses.
    if (!construct && [...object.lineage].some(({ node }) => node.superclasses.length > 1)) return [];
    const callee = construct ? calleeOf(construct) : { span: object.span, owner: object, parameters: [] };
    return { span: type, name: `new ${object.id}`, count, callees: [callee] };
  });
}

const localCalls = searchCode(["call"], ({ node, holder }) => {
  const { callee } = node;
  const isHeld = callee.kind !== "call" && callsWhatIsHeld(node) && node.file.text[callee.start - 1] === "(";
  return isHeld || (callee.kind === "name" && scopeOf(holder).named.has(callee)) ? { node, holder } : undefined;
});

/** Calls of the functions that locals and properties hold. */
function heldCalls(world: World): Candidate[] {
  return localCalls(world).flatMap(({ node: { callee, args }, holder }) => {
    const [values, count] = [valuesOf(world, callee, holder)?.filter(({ kind }) => kind !== "nil"), countOf(args)];
    if (count === undefined || !values?.every(({ code }) => code)) return [];
    const callees = values.map(({ code, source }) => ({
      span: source,
      owner: undefined,
      parameters: code?.parameters,
    }));
    return { span: callee, name: textOf(callee), count, callees };
  });
}
