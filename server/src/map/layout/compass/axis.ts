/** Positions along one axis that always satisfy rules of the form "b is at least d past a". */
export class Axis {
  readonly #after: { other: number; gap: number }[][];
  readonly #before: { other: number; gap: number }[][];
  /** What to undo, newest last: an item with its old position, or a rule. */
  readonly #journal: ({ item: number; old: number } | { a: number; b: number })[] = [];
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
      for (const done of this.#journal.splice(length).reverse()) {
        if ("item" in done) this.positions[done.item] = done.old;
        else for (const rules of [this.#after[done.a], this.#before[done.b]]) rules?.pop();
      }
    };
  }

  /** Adds a rule, pushing `b` on as far as needed. Where it contradicts the others, returns false and does nothing. */
  require(a: number, b: number, gap: number): boolean {
    const undo = this.checkpoint();
    if (!this.push([b], this.at(a) + gap - this.at(b), 1, a)) {
      undo();
      return false;
    }
    this.#after[a]?.push({ other: b, gap });
    this.#before[b]?.push({ other: a, gap });
    this.#journal.push({ a, b });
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

  /** Moves items, and all that the rules make move with them. Gives up, part done, where `fixed` would have to move. */
  push(items: readonly number[], distance: number, sense: 1 | -1, fixed: number): boolean {
    const moved: number[] = [];
    const move = (item: number, position: number): void => {
      const old = this.at(item);
      this.work++;
      if (sense * (position - old) <= 0) return;
      this.positions[item] = position;
      this.#journal.push({ item, old });
      moved.push(item);
    };
    for (const item of items) move(item, this.at(item) + sense * distance);
    for (const item of moved) {
      if (item === fixed) return false;
      for (const { other, gap } of (sense > 0 ? this.#after : this.#before)[item] ?? [])
        move(other, this.at(item) + sense * gap);
    }
    return true;
  }
}
