/** Positions along one axis that always satisfy rules of the form "b is at least d past a". */
export class Axis {
  readonly #after: { other: number; gap: number }[][];
  readonly #before: { other: number; gap: number }[][];
  /** What to undo, newest last. */
  readonly #journal: (() => void)[] = [];
  /** Steps taken so far, by which callers bound their effort. */
  work = 0;

  constructor(readonly positions: number[]) {
    this.#after = positions.map(() => []);
    this.#before = positions.map(() => []);
  }

  at(item: number): number {
    return this.positions[item] ?? 0;
  }

  /** Returns a function that takes back all that is done from now on. */
  checkpoint(): () => void {
    const length = this.#journal.length;
    return () => {
      while (this.#journal.length > length) this.#journal.pop()?.();
    };
  }

  /** Adds a rule, pushing `b` on as far as needed. Where it contradicts the others, returns false and does nothing. */
  require(a: number, b: number, gap: number): boolean {
    const undo = this.checkpoint();
    if (!this.push(b, this.at(a) + gap - this.at(b), 1, a)) {
      undo();
      return false;
    }
    this.#after[a]?.push({ other: b, gap });
    this.#before[b]?.push({ other: a, gap });
    this.#journal.push(() => {
      this.#after[a]?.pop();
      this.#before[b]?.pop();
    });
    return true;
  }

  /** Requires `b` to be level with `a` where `offset` is 0, and else on that side of it and at least that far. */
  relate(a: number, b: number, offset: number): boolean {
    if (offset !== 0) return offset > 0 ? this.require(a, b, offset) : this.require(b, a, -offset);
    const undo = this.checkpoint();
    if (this.require(a, b, 0) && this.require(b, a, 0)) return true;
    undo();
    return false;
  }

  /** Moves an item, and all that the rules make move with it. Gives up, part done, where `fixed` would have to move. */
  push(item: number, distance: number, sense: 1 | -1, fixed: number): boolean {
    const pending: [number, number][] = [[item, this.at(item) + sense * distance]];
    for (const [next, position] of pending) {
      this.work++;
      const old = this.at(next);
      if (sense * (position - old) <= 0) continue;
      if (next === fixed) return false;
      this.positions[next] = position;
      this.#journal.push(() => (this.positions[next] = old));
      for (const { other, gap } of (sense > 0 ? this.#after : this.#before)[next] ?? [])
        pending.push([other, position + sense * gap]);
    }
    return true;
  }
}
