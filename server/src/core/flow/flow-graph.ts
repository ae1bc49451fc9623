import { addTo } from "../collections";

export interface Edge<N, L = undefined> {
  readonly from: N;
  readonly to: N;
  /** What taking it means to the caller: a condition that held, a choice, a jump. */
  readonly label: L;
}

/** All that the algorithms ask of a graph, so one whose edges are worked out on demand serves too. */
export interface Flow<N, L = undefined> {
  edgesFrom(node: N): readonly Edge<N, L>[];
}

/** What can run after what. Nodes are the caller's own: statements, passages, numbers. */
export class FlowGraph<N, L = undefined> implements Flow<N, L> {
  readonly #from = new Map<N, Edge<N, L>[]>();

  link(from: N, to: N, label: L): void {
    addTo(this.#from, from, { from, to, label });
  }

  edgesFrom(node: N): readonly Edge<N, L>[] {
    return this.#from.get(node) ?? [];
  }
}

/** The nodes that `starts` lead to, each before its successors except round a loop: reverse postorder. */
export function inFlowOrder<N, L>(flow: Flow<N, L>, starts: Iterable<N>): N[] {
  const seen = new Set<N>();
  const finished: N[] = [];
  const path: { readonly node: N; readonly edges: readonly Edge<N, L>[]; at: number }[] = [];
  const enter = (node: N): void => {
    if (seen.has(node)) return;
    seen.add(node);
    path.push({ node, edges: flow.edgesFrom(node), at: 0 });
  };
  for (const start of starts) {
    enter(start);
    for (let visit; (visit = path.at(-1));) {
      const edge = visit.edges[visit.at++];
      if (edge) enter(edge.to);
      else {
        finished.push(visit.node);
        path.pop();
      }
    }
  }
  return finished.reverse();
}
