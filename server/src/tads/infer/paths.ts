import { groupBy, memoize } from "../../core/collections";
import { fixedPoint, shortestRoutes } from "../../core/flow";
import { finish } from "../../core/slices";
import type { Expression, Name, Node } from "../syntax/ast";
import { codeOf, type Holder } from "../world/names/uses";
import { bodyFlowOf, type Point } from "./body-flow";
import { contains, pathOf } from "./code";
import { scopeIn, type Variable, type Write } from "./scope";

export interface Obstacles {
  /** Where routes start, if not where the code does. */
  readonly from?: Node;
  readonly node?: (node: Node) => boolean;
  /** The tests that a route may not pass, whichever way they come out. */
  readonly test?: (test: Expression) => boolean;
}

const flowIn = memoize(bodyFlowOf);

/** Makes a test of whether a node can run with none of the obstacles on the way. One search serves all its answers. */
export function openWays(holder: Holder, { from, node, test }: Obstacles): (goal: Node) => boolean {
  const root = codeOf(holder);
  if (!root) return () => false;
  const { entry, flow } = flowIn(root);
  const routeTo = shortestRoutes(flow, [from ?? entry], {
    node: (point) => point !== from && point.kind !== undefined && !!node?.(point),
    edge: ({ label }) => !!label && !!test?.(label),
  });
  return (goal) => routeTo(goal) !== undefined;
}

/** Whether the author looks at a value on every way to this use of it, and so knows what it may be. */
export function isTested(node: Node, holder: Holder): boolean {
  const path = pathOf(node);
  const test = (condition: Node): boolean => contains(condition, (part) => pathOf(part) === path);
  return !openWays(holder, path === undefined ? {} : { test })(node);
}

/** Whether every way to this node first asks what kind an object is, or what it has, as shared code does. */
export function isAskedFirst(node: Node, holder: Holder): boolean {
  const asks = (part: Node): boolean =>
    part.kind === "name" && /^(?:ofKind|objOfKind|prop(?:Defined|Type))$/.test(part.text);
  return !openWays(holder, { test: (test) => contains(test, asks) })(node);
}

const gives = ({ form }: Write): boolean => form !== "update";

/** The writes, updates aside, whose value a local may still have where `name` reads it. */
export function writesReaching(name: Name, variable: Variable, holder: Holder): readonly Write[] {
  const writes = variable.writes.filter(gives);
  const root = codeOf(holder);
  if (!root || writes.length < 2 || variable.captured) return writes;
  const { followed, before } = reachingIn(root);
  return before.get(name)?.[followed.indexOf(variable)] ?? writes;
}

/** Each state has a slot for each local that is followed, so past this many none is. */
const MOST_FOLLOWED = 64;

type State = readonly (readonly Write[])[];

const reachingIn = memoize((root: Node) => {
  const followed = scopeIn(root).variables.filter(
    ({ writes, captured }) => !captured && writes.filter(gives).length > 1,
  );
  if (followed.length > MOST_FOLLOWED) return { followed, before: new Map<Point, State>() };
  const slots = followed.flatMap(({ writes }, slot) => writes.filter(gives).map((write) => ({ write, slot })));
  const writesAt = groupBy(slots, ({ write }): Point => write.node);
  const { entry, flow } = flowIn(root);
  const solving = fixedPoint<Point, unknown, State>(flow, [[entry, followed.map(() => [])]], {
    join,
    after: (point, state) =>
      writesAt.get(point)?.reduce((next, { write, slot }) => next.with(slot, [write]), state) ?? state,
  });
  const before = finish(solving);
  // Only the answers are kept: the states of all other points would outweigh the tree.
  for (const point of before.keys()) if (point.kind !== "name") before.delete(point);
  return { followed, before };
});

function join(known: State, arriving: State): State {
  return arriving.reduce<State>((joined, writes, slot) => {
    const had = known[slot] ?? [];
    const added = writes === had ? [] : writes.filter((write) => !had.includes(write));
    return added.length > 0 ? joined.with(slot, [...had, ...added]) : joined;
  }, known);
}
