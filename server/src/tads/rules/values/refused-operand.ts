import { memoize } from "../../../core/collections";
import { textOf } from "../../../core/text";
import {
  isTested,
  type Kind,
  kindsInWords,
  type NodeOf,
  pathOf,
  type Possible,
  searchCode,
  valuesOf,
} from "../../infer";
import type { Expression, Node } from "../../syntax/ast";
import type { Holder, World } from "../../world";
import { defineRule, gameExample } from "../define";
import { reportOnce } from "../once";
import { originsOf } from "./origins";

const gong = (start: string): string =>
  gameExample(
    `hall: Room 'Hall';`,
    `+ gong: Thing 'gong' 'gong' rings = ${start} desc { rings++; "Rung <<rings>> times. "; };`,
  );

export const refusedOperand = defineRule({
  code: "W268",
  name: "refused-operand",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "An operator on a value that it refuses, whichever way the game goes: arithmetic on `nil` or on an object, a string added to a number, `<` between a string and a number, or an index or a dot after something that has no items or members.",
    why: "The game stops with a run-time error, such as “invalid datatypes for addition operator” or “nil object reference”. A counter must start at `0`, a list at `[]` and a text at `''`.",
    wrong: gong("nil"),
    right: gong("0"),
  },
  *check({ story, report }) {
    const { world } = story;
    const say = reportOnce(story, report);
    const told = new Map<Holder, Set<string>>();
    for (const operation of [...operations(world), ...ownReceivers(world)]) {
      yield;
      const { operator, holder } = operation;
      const { operand, values, why } = faultIn(world, operation) ?? {};
      if (!operand || !values || isTested(operand, holder)) continue;
      // The first use stops the game, so the rest add nothing.
      const name = pathOf(operand) ?? textOf(operand).replace(/^'|'$/g, "");
      if (told.get(holder)?.has(name)) continue;
      told.set(holder, (told.get(holder) ?? new Set<string>()).add(name));
      const message = `'${name}' is ${kindsInWords(values)}${why ?? ""}, so ${operator} stops the game with a run-time error`;
      say(operand, message, { hint: hintFor(operator, values), related: originsOf(story, values, operand) });
    }
  },
});

interface Operation {
  readonly operator: string;
  readonly left: Node;
  readonly right?: Expression;
  readonly holder: Holder;
}

const [INDEX, DOT, LOOP] = ["the index after it", "the dot after it", "the loop over it"];
const ARITHMETIC = /^(?:[-+*/%&|]|<<|>>>?)=?$/;
const ORDER = /^[<>]=?$/;

const isLiteral = ({ kind }: Node): boolean => kind === "number" || kind === "string" || kind === "keyword";

/** What a string or a list is joined with is never refused, and the compiler itself works out constants. */
function isSettled({ left, right }: NodeOf<"binary" | "assignment">, operator: string): boolean {
  return (
    (operator === "+" && (left.kind === "string" || left.kind === "list")) || (isLiteral(left) && isLiteral(right))
  );
}

const operations = searchCode(
  ["binary", "assignment", "unary", "postfix", "index", "iteration"],
  ({ node, holder }): Operation | undefined => {
    if (node.kind === "index") return { operator: INDEX, left: node.object, holder };
    if (node.kind === "iteration") return node.to ? undefined : { operator: LOOP, left: node.source, holder };
    const operator = `'${node.operator}'`;
    if ("operand" in node)
      return /^(?:\+\+|--?)$/.test(node.operator) && !isLiteral(node.operand)
        ? { operator, left: node.operand, holder }
        : undefined;
    if (!(ARITHMETIC.test(node.operator) || ORDER.test(node.operator)) || isSettled(node, node.operator)) return;
    return { operator, left: node.left, right: node.right, holder };
  },
);

/** The game's own properties that stand before a dot. */
function ownReceivers(world: World): Operation[] {
  return world.symbols.newProperties.flatMap((name) =>
    world
      .usesOf(name)
      .filter(({ form, hasSelf }) => form === "receiver" && hasSelf)
      .map(({ name: left, holder }) => ({ operator: DOT, left, holder })),
  );
}

/** The kinds that each operator takes on its left, objects aside. The rest take only numbers. */
function kindsTakenBy(operator: string): readonly Kind[] {
  if (operator === INDEX) return ["list"];
  if (operator === DOT || operator === LOOP) return ["list", "string", "function"];
  if (operator.startsWith("'+")) return ["number", "string", "list"];
  if (/^'-[-=]?'$/.test(operator)) return ["number", "list"];
  return ORDER.test(operator.slice(1, -1)) ? ["number", "string"] : ["number"];
}

/** An object may define operators, and the built-in ones have their own. */
function mayTake(world: World, value: Possible, operator: string): boolean {
  if (value.kind !== "object") return kindsTakenBy(operator).includes(value.kind);
  if (!value.object || operator === DOT || operator === LOOP) return true;
  const { object } = value;
  if (!object.lineage.complete || OVERLOADED.some((name) => object.get(name))) return true;
  return definesOperators(world);
}

const definesOperators = memoize(({ symbols }: World): boolean =>
  symbols.newProperties.some((name) => name.startsWith("operator ")),
);

const OVERLOADED = "+ - * / % & | << >> >>> [] []= negate".split(" ").map((operator) => `operator ${operator}`);

function faultIn(
  world: World,
  { operator, left, right, holder }: Operation,
): { operand: Node; values: readonly Possible[]; why?: string } | undefined {
  const lefts = valuesOf(world, left, holder);
  if (lefts?.every((value) => !mayTake(world, value, operator))) return { operand: left, values: lefts };
  const isOrder = ORDER.test(operator.slice(1, -1));
  const taken =
    lefts?.filter((value) => mayTake(world, value, operator)).map(({ kind }) => kind) ?? kindsTakenBy(operator);
  if (!right || taken.some((kind) => kind !== "number" && (kind !== "string" || !isOrder))) return undefined;
  // With nothing known of the left side, it may be an object with operators of its own.
  const rights = lefts || isOrder || !definesOperators(world) ? valuesOf(world, right, holder) : undefined;
  if (!rights?.every(({ kind, intrinsic }) => !taken.includes(kind) && !intrinsic)) return undefined;
  const isMismatch = lefts && rights.some(({ kind }) => kind === "string" || kind === "number");
  if (!isMismatch) return { operand: right, values: rights };
  return isLiteral(right) && !isLiteral(left)
    ? { operand: left, values: lefts, why: ` and the other side ${kindsInWords(rights)}` }
    : { operand: right, values: rights, why: ` and the other side ${kindsInWords(lefts)}` };
}

function hintFor(operator: string, values: readonly Possible[]): string | undefined {
  if (/^'[&|]'$/.test(operator)) return `To join conditions, write '${operator.slice(1, 2).repeat(2)}'.`;
  if (values.every(({ kind }) => kind === "nil"))
    return operator.startsWith("'") ? "Give it a first value, such as 0." : "Give it a value first.";
  if (!operator.startsWith("'") || !values.some(({ kind }) => kind === "string" || kind === "number")) return undefined;
  return "toString() makes a string of a number, and toInteger() a number of a string.";
}
