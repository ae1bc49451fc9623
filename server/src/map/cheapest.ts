export interface Reached<N, E> {
  readonly cost: number;
  /** The step that led here; none at the start. */
  readonly by?: { readonly from: N; readonly edge: E };
}

export type Step<N, E> = readonly [to: N, cost: number, edge: E];

/** Dijkstra's search, which is A* where `estimate` is given. Stops at the first goal, and returns all that it settled. */
export function searchCheapest<N, E>(
  start: N,
  steps: (node: N) => Iterable<Step<N, E>>,
  isGoal: (node: N) => boolean,
  estimate: (node: N) => number = () => 0,
): { goal: N | undefined; settled: Map<N, Reached<N, E>> } {
  const settled = new Map<N, Reached<N, E>>();
  const queue = new Heap<{ node: N; reached: Reached<N, E> }>();
  queue.push(0, { node: start, reached: { cost: 0 } });
  for (let next = queue.pop(); next; next = queue.pop()) {
    const { node, reached } = next;
    if (settled.has(node)) continue;
    settled.set(node, reached);
    if (isGoal(node)) return { goal: node, settled };
    for (const [to, price, edge] of steps(node)) {
      const cost = reached.cost + price;
      if (!settled.has(to)) queue.push(cost + estimate(to), { node: to, reached: { cost, by: { from: node, edge } } });
    }
  }
  return { goal: undefined, settled };
}

export function edgesTo<N, E>(goal: N, settled: ReadonlyMap<N, Reached<N, E>>): E[] {
  const edges: E[] = [];
  for (let by = settled.get(goal)?.by; by; by = settled.get(by.from)?.by) edges.push(by.edge);
  return edges.reverse();
}

/** Lowest key first, and of equal keys the earliest pushed. */
class Heap<T> {
  readonly #entries: { key: number; order: number; value: T }[] = [];
  #pushed = 0;

  push(key: number, value: T): void {
    let at = this.#entries.push({ key, order: this.#pushed++, value }) - 1;
    while (at > 0 && this.#lift(at, (at - 1) >> 1)) at = (at - 1) >> 1;
  }

  pop(): T | undefined {
    const [top] = this.#entries;
    const last = this.#entries.pop();
    if (last && last !== top) {
      this.#entries[0] = last;
      for (let at = 0; ;) {
        const child = this.#before(2 * at + 2, 2 * at + 1) ? 2 * at + 2 : 2 * at + 1;
        if (!this.#lift(child, at)) break;
        at = child;
      }
    }
    return top?.value;
  }

  #before(a: number, b: number): boolean {
    const [left, right] = [this.#entries[a], this.#entries[b]];
    return !!left && !!right && (left.key - right.key || left.order - right.order) < 0;
  }

  #lift(child: number, parent: number): boolean {
    const [lower, upper] = [this.#entries[child], this.#entries[parent]];
    if (!lower || !upper || !this.#before(child, parent)) return false;
    this.#entries[child] = upper;
    this.#entries[parent] = lower;
    return true;
  }
}
