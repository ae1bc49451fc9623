import { stronglyConnected } from "../cycles";
import type { Sliced } from "../slices";
import { type Edge, type Flow, inFlowOrder } from "./flow-graph";

/** What is known at a point, and how running changes it. States are never changed in place. */
export interface Analysis<N, L, S> {
  /**
   * What holds whichever of the two did. It must return `known` itself when `arriving` adds nothing, and can add only
   * so many times: that is what ends the search.
   */
  join(known: S, arriving: S): S;
  /** The state once the node has run, or `undefined` if nothing runs after it. */
  after(node: N, before: S): S | undefined;
  /** The state at the far end of an edge, or `undefined` if it cannot be taken in this state. */
  along?(edge: Edge<N, L>, state: S): S | undefined;
}

/**
 * The state before each node that can be reached. Each loop is settled before what follows it, so a node that is in no
 * loop runs once. Uses no recursion.
 */
export function* fixedPoint<N, L, S>(
  flow: Flow<N, L>,
  starts: Iterable<readonly [node: N, state: S]>,
  analysis: Analysis<N, L, S>,
): Sliced<Map<N, S>> {
  const before = new Map<N, S>();
  const changed = new Set<N>();
  const arrive = (node: N, state: S): void => {
    const known = before.get(node);
    const joined = known === undefined ? state : analysis.join(known, state);
    if (joined === known) return;
    before.set(node, joined);
    changed.add(node);
  };
  const run = (node: N): void => {
    const state = analysis.after(node, before.get(node) as S);
    if (state === undefined) return;
    for (const edge of flow.edgesFrom(node)) {
      const arriving = analysis.along ? analysis.along(edge, state) : state;
      if (arriving !== undefined) arrive(edge.to, arriving);
    }
  };
  for (const [node, state] of starts) arrive(node, state);
  let runs = 0;
  for (const loop of yield* loopsInOrder(flow, [...before.keys()])) {
    // Sweeps alternate, so that news travels back along a two-way corridor as fast as it does forward.
    for (; loop.some((node) => changed.has(node)); loop.reverse())
      for (const node of loop) {
        if (changed.delete(node)) run(node);
        if (++runs % 64 === 0) yield;
      }
  }
  return before;
}

function* loopsInOrder<N, L>(flow: Flow<N, L>, starts: readonly N[]): Sliced<N[][]> {
  const loops = stronglyConnected(starts, (node) => flow.edgesFrom(node).map(({ to }) => to)).reverse();
  if (loops.every((loop) => loop.length === 1)) return loops;
  yield;
  const rank = new Map(inFlowOrder(flow, starts).map((node, at) => [node, at]));
  return loops.map((loop) => loop.sort((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0)));
}
