import { memoize } from "../../core/collections";
import type { PyNode } from "../python/tree";
import type { Step } from "./paths/points";
import { innerScope } from "./values/evaluate";
import { functionScope, type Scope } from "./values/scope";
import { UNKNOWN } from "./values/value";

/** An expression or a statement somewhere inside a step. */
export interface Site {
  readonly node: PyNode;
  readonly parent: PyNode | undefined;
  /** It may be passed over, as what follows `and` may. */
  readonly optional: boolean;
  /** The functions and comprehensions around it, the outermost first. */
  readonly inside: readonly PyNode[];
}

const NOWHERE: readonly never[] = [];

/** All the nodes of a step, but its plain constants, the patterns of a `match` and what a `try` guards. */
export const sitesOf = memoize((root: PyNode): readonly Site[] => {
  const sites: Site[] = [];
  const visit = (node: PyNode, parent: PyNode | undefined, optional: boolean, inside: readonly PyNode[]): void => {
    const { kind, text, children } = node;
    if (kind === "literal" || kind === "string" || kind === "operator" || kind === "bind" || kind === "attempt") return;
    sites.push({ node, parent, optional, inside });
    if (
      kind === "class" ||
      kind === "import" ||
      kind === "from" ||
      kind === "global" ||
      (text === "case" && kind === "group")
    )
      return;
    // The collection of a `for` is a step of its own.
    if (kind === "item" && !inside.some((outer) => outer.kind === "def")) return;
    const opens = kind === "def" || kind === "lambda" || kind === "comprehension";
    children.forEach((child, at) => {
      if ((kind === "declare" && at === 1) || (kind === "def" && at === 3)) return;
      const isInside = opens && (kind === "comprehension" ? at > 0 : at === children.length - 1);
      const isLater = isInside || child.kind === "branch" || (kind === "logic" && at > 0);
      visit(child, node, optional || isLater, isInside ? [...inside, node] : inside);
    });
  };
  visit(root, undefined, false, NOWHERE);
  return sites;
});

/** The names that a step reads, and its attributes with a dot before each. */
export const namesReadBy = memoize((root: PyNode): readonly string[] => [
  ...new Set(
    sitesOf(root).flatMap(({ node: { kind, text } }) =>
      kind === "name" ? text : kind === "attribute" ? `.${text}` : [],
    ),
  ),
]);

/** `outer` is what holds just before the step. A function runs at some later time. */
export function scopeOfSite({ inside }: Site, step: Step, outer: Scope): Scope {
  let scope = inside.some(({ kind }) => kind !== "comprehension") ? outer.inference.scopeAt(step.snippet) : outer;
  for (const node of inside)
    scope = node.kind === "comprehension" ? innerScope(node, scope) : functionScope(node, scope, () => UNKNOWN);
  return scope;
}
