import { addTo, memoize } from "../../../core/collections";
import { assignmentsOf, eachNode, type PyNode } from "../../python/tree";
import { wordsOf } from "../../python/vocabulary";
import type { BardicStory } from "../../story";
import { type Snippet, snippetsIn } from "../../syntax/snippets";
import type { Syntax } from "../../syntax/tree";
import { evaluate } from "./evaluate";
import type { Inference } from "./inference";
import { type Instance, UNKNOWN, union, type Value, type Values } from "./value";

/** The story gives an attribute or an item a value. */
export interface Write {
  readonly snippet: Snippet;
  readonly owner: PyNode;
  /** None where it is not written out, or a function of the story's own does it. */
  readonly value: PyNode | undefined;
  /** A function's own names are not the story's, so its `owner` could be anything. */
  readonly inFunction: boolean;
}

/** Stands for a key or a position that is not written out. */
export const ANY_KEY = "[]";

const ADDERS = wordsOf("append add insert");
const SPREADERS = wordsOf("extend update setdefault");

/** By `.attribute`, by `[key]` or by `ANY_KEY`. */
const writesOf = memoize((tree: PyNode) => {
  const found: [string, Omit<Write, "snippet">][] = [];
  let functionEnd = 0;
  eachNode(tree, (node) => {
    const { kind, children } = node;
    const first = children[0];
    if (kind === "def" || kind === "lambda" || kind === "comprehension") functionEnd = Math.max(functionEnd, node.end);
    const inFunction = node.start < functionEnd;
    const add = (key: string, owner: PyNode | undefined, value: PyNode | undefined): void => {
      if (owner) found.push([key, { owner, value: inFunction ? undefined : value, inFunction }]);
    };
    const addTarget = ({ kind, text, children: [owner, key] }: PyNode, value: PyNode): void => {
      if (kind.endsWith("attribute")) add(`.${text}`, owner, value);
      else if (kind.endsWith("subscript")) add(key?.kind === "string" ? `[${key.text}]` : ANY_KEY, owner, value);
    };
    if (kind === "assign" || kind === "declare") for (const pair of assignmentsOf(node)) addTarget(...pair);
    else if (kind === "augment" && first) addTarget(first, node);
    else if (kind === "call" && first?.kind === "attribute") {
      if (ADDERS.has(first.text)) add(ANY_KEY, first.children[0], children.at(-1));
      else if (SPREADERS.has(first.text)) add(ANY_KEY, first.children[0], undefined);
    }
  });
  return found;
});

const writesInPart = memoize((part: Syntax) =>
  snippetsIn(part).flatMap((snippet) =>
    snippet.mode === "statements" || snippet.code.text.includes("(")
      ? writesOf(snippet.facts.tree).map(([key, write]): [string, Write] => [key, { ...write, snippet }])
      : [],
  ),
);

export const writesIn = memoize(({ parts }: BardicStory): ReadonlyMap<string, readonly Write[]> => {
  const writes = new Map<string, Write[]>();
  for (const part of parts) for (const [key, write] of writesInPart(part)) addTo(writes, key, write);
  return writes;
});

/** Asking about more than this for each object would take quadratic time. */
const MOST_WRITES = 400;

export function ownersOf({ snippet, owner, inFunction }: Write, inference: Inference): Values {
  return inFunction ? UNKNOWN : inference.keep(snippet, owner, () => evaluate(owner, inference.scopeAt(snippet)));
}

/** Whether a write to `other` could change `target`. */
export function mayBe(target: Instance, other: Value): boolean {
  if (other.kind === "class") return !target.type.builtin;
  if (other.kind !== "instance") return other.kind === "unknown";
  if (other.type !== target.type)
    return !other.type.builtin && !target.type.builtin && !!(other.declared ?? target.declared);
  return !other.origin || !target.origin || other.origin.node === target.origin.node;
}

/** All that the story stores in an object under a key of `writesIn`. */
export function writtenTo(target: Instance, key: string, inference: Inference): Values {
  const writes = writesIn(inference.story).get(key) ?? [];
  if (writes.length > MOST_WRITES) return UNKNOWN;
  return union(writes, (write) => {
    if (!ownersOf(write, inference).some((owner) => mayBe(target, owner))) return [];
    return write.value ? evaluate(write.value, inference.scopeAt(write.snippet)) : UNKNOWN;
  });
}
