import { memoize } from "../../../core/collections";
import { textOf } from "../../../core/text";
import {
  changesTo,
  isLibraryProperty,
  isSetUnseen,
  isTested,
  openWays,
  pathOf,
  type Possible,
  providersOf,
  scopeOf,
  searchCode,
  seesAll,
  valuesOf,
} from "../../infer";
import type { Expression, Name, Node } from "../../syntax/ast";
import { walk } from "../../syntax/ast/walk";
import type { Holder, World } from "../../world";
import { integerOf, lastNameOf } from "../../world/members";
import { codeOf } from "../../world/names/uses";
import { defineRule, gameExample } from "../define";
import { reportOnce } from "../once";

const gong = (index: number): string =>
  gameExample(
    `hall: Room 'Hall';`,
    `+ gong: Thing 'gong' 'gong' "It sounds <<notes[${index}]>>. " notes = ['low', 'high'];`,
  );

const indexes = searchCode(["index"], (found) => found);

export const indexOutOfRange = defineRule({
  code: "W267",
  name: "index-out-of-range",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A list or a vector indexed with 0 or less, with a counter that starts at 0, or with a bare `rand(n)` or `n % m`. Also an index past the end of a list that never changes.",
    why: "The first item is number 1, and `rand(n)` gives 0 to n − 1. The game stops with “index out of range”.",
    wrong: gong(0),
    right: gong(1),
  },
  check({ story, report }) {
    const { world } = story;
    const say = reportOnce(story, report);
    for (const { node, holder } of indexes(world)) {
      const { object, index } = node;
      // The compiler works out a constant item itself.
      if (object.kind === "list" && integerOf(index) !== undefined) continue;
      const lists =
        valuesOf(world, object, holder)?.filter(({ kind }) => kind !== "nil") ?? measured(world, object, holder);
      if (!lists?.length || !lists.every(({ kind, intrinsic }) => kind === "list" || intrinsic === "Vector")) continue;
      const fault = faultIn(world, index, lists, holder);
      if (!fault || (fault.isPastEnd && isTested(object, holder))) continue;
      const name = pathOf(object);
      const { why, hint, text } = fault;
      say(index, `${name ? `'${name}'` : "The list"} ${why}, so the game stops with a run-time error`, {
        hint,
        fixes: text ? [{ title: `Write '${text}'`, safe: false, edits: [{ span: index, text }] }] : [],
      });
    }
  },
});

const measuredIn = memoize((holder: Holder): ReadonlySet<string | undefined> => {
  const paths = new Set<string | undefined>();
  const code = codeOf(holder);
  if (code)
    walk(
      code,
      (node) =>
        void (node.kind === "member" && node.object && lastNameOf(node) === "length" && paths.add(pathOf(node.object))),
    );
  return paths;
});

/** Whatever the same code asks the `length` of counts from 1: a table has none. */
function measured(world: World, list: Expression, holder: Holder): Possible[] | undefined {
  const path = pathOf(list);
  if (path === undefined || !measuredIn(holder).has(path)) return undefined;
  return world.symbols.properties.has("operator []") ? undefined : [{ kind: "list", source: list }];
}

interface Fault {
  readonly why: string;
  readonly hint?: string;
  /** What to write instead. */
  readonly text?: string | undefined;
  readonly isPastEnd?: boolean;
}

const FROM_ONE = "The first item is number 1.";

function faultIn(world: World, index: Expression, lists: readonly Possible[], holder: Holder): Fault | undefined {
  if (index.kind === "call" && lastNameOf(index.callee) === "rand" && index.args.length === 1) {
    const limits = index.args[0] && valuesOf(world, index.args[0].value, holder);
    if (!limits?.every(({ kind }) => kind === "number")) return undefined;
    return { why: "has no item 0, which rand() may give", hint: FROM_ONE, text: `${textOf(index)} + 1` };
  }
  if (index.kind === "name" && startsAtZero(index, holder))
    return { why: `has no item 0, where '${index.text}' starts`, hint: FROM_ONE };
  if (index.kind === "binary" && index.operator === "%" && !isTested(index.left, holder))
    return { why: "has no item 0, which '%' may give", hint: FROM_ONE, text: `${textOf(index)} + 1` };
  const counter = index.kind === "postfix" ? index.operand : index;
  if (counter.kind === "name" && isFirstZero(world, counter, holder))
    return { why: `has no item 0, where '${counter.text}' starts`, hint: FROM_ONE };
  const numbers = valuesOf(world, index, holder)?.map(({ constant }) =>
    typeof constant === "number" ? constant : NaN,
  );
  if (!numbers || (index.kind !== "number" && isTested(index, holder))) return undefined;
  const [first] = numbers;
  if (numbers.every((number) => number < 1))
    return { why: `has no item ${first}`, hint: FROM_ONE, text: textOf(index) === "0" ? "1" : undefined };
  const longest = Math.max(...lists.map(({ length }) => length ?? Infinity));
  if (!numbers.every((number) => number > longest)) return undefined;
  return { why: `has no item ${first}, as its length is ${longest}`, isPastEnd: true };
}

/** A property of the game's that starts at 0, that only this code counts up, and that gets here before it does. */
function isFirstZero(world: World, counter: Name, holder: Holder): boolean {
  const { text } = counter;
  if (scopeOf(holder).named.has(counter) || isLibraryProperty(world, text) || isSetUnseen(world, text)) return false;
  const changes = changesTo(world, text);
  if (changes.length === 0 || changes.some((use) => use.holder !== holder) || !seesAll(world)) return false;
  const [self] = valuesOf(world, { ...counter, kind: "keyword", word: "self" }, holder) ?? [];
  if (!self || !providersOf(self, text)?.every((value) => integerOf(value?.node) === 0)) return false;
  const earlier = new Set(changes.flatMap(({ name, change }) => (name === counter ? [] : change)));
  return openWays(holder, { node: (node) => earlier.has(node), test: (test) => !isLimitOf(counter, test) })(counter);
}

const isLimitOf = (index: Name, test: Node): boolean =>
  test.kind === "binary" && /^<=?$/.test(test.operator) && test.left.kind === "name" && test.left.text === index.text;

/** A local that is 0 gets here unchanged, past no test but the upper limit of its loop. */
function startsAtZero(index: Name, holder: Holder): boolean {
  const variable = scopeOf(holder).named.get(index);
  if (!variable || variable.captured) return false;
  const { writes } = variable;
  const isStep = writes.some(({ form }) => form === "update" || form === "range");
  return writes.some((write) => {
    if (!isStep || (write.form !== "value" && write.form !== "range") || integerOf(write.value) !== 0) return false;
    // Any other test may be what keeps the first round away, and another loop may be sure to count it up.
    return openWays(holder, {
      from: write.node,
      node: (node) => node.kind === "iteration" || writes.some((other) => other.node === node),
      test: (test) => !isLimitOf(index, test),
    })(index);
  });
}
