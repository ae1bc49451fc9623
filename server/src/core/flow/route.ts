import type { Edge, Flow } from "./flow-graph";

export interface Avoiding<N, L> {
  /** Nodes that a route may end at, but not pass through or start from. */
  readonly node?: (node: N) => boolean;
  readonly edge?: (edge: Edge<N, L>) => boolean;
}

/** The edges of a route in order: none if it ends at a start, and `undefined` if there is no route. */
export type Route<N, L> = readonly Edge<N, L>[] | undefined;

/** The shortest route from any of `starts` to each node. One search serves them all, and goes only as far as asked. */
export function shortestRoutes<N, L>(
  flow: Flow<N, L>,
  starts: Iterable<N>,
  avoiding: Avoiding<N, L> = {},
): (goal: N) => Route<N, L> {
  const wayIn = new Map<N, Edge<N, L> | undefined>();
  for (const start of starts) wayIn.set(start, undefined);
  const queue = [...wayIn.keys()];
  let next = 0;
  return (goal) => {
    while (!wayIn.has(goal) && next < queue.length) {
      const node = queue[next++] as N;
      if (avoiding.node?.(node)) continue;
      for (const edge of flow.edgesFrom(node)) {
        if (wayIn.has(edge.to) || avoiding.edge?.(edge)) continue;
        wayIn.set(edge.to, edge);
        queue.push(edge.to);
      }
    }
    if (!wayIn.has(goal)) return undefined;
    const route: Edge<N, L>[] = [];
    for (let edge = wayIn.get(goal); edge; edge = wayIn.get(edge.from)) route.push(edge);
    return route.reverse();
  };
}
