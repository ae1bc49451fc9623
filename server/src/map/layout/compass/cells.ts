import type { Point } from "../sheet";

/** One number for a pair of whole coordinates, each within about 16 million of 0. */
export const keyOf = ({ x, y }: Point): number => x * 2 ** 25 + y;

export const headingOf = (a: Point, b: Point): Point => ({ x: Math.sign(b.x - a.x), y: Math.sign(b.y - a.y) });

export class CellMap<T> {
  readonly #values = new Map<number, T>();

  get(cell: Point): T | undefined {
    return this.#values.get(keyOf(cell));
  }

  set(cell: Point, value: T): void {
    this.#values.set(keyOf(cell), value);
  }

  /** Takes the cell if it is free, and tells whether it was. */
  claim(cell: Point, value: T): boolean {
    if (this.get(cell) !== undefined) return false;
    this.set(cell, value);
    return true;
  }
}

/** The cells that a straight line between two cells passes through, without those two. */
export function cellsAlong(from: Point, to: Point): Point[] {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  const cells: Point[] = [];
  for (let step = 1; step < steps; step++) {
    const along = (a: number, b: number): number => Math.round(a + ((b - a) * step) / steps);
    cells.push({ x: along(from.x, to.x), y: along(from.y, to.y) });
  }
  return cells;
}

/** The first cell that `accept` takes, in ever wider rings around `centre`. */
export function nearestFree(centre: Point, accept: (cell: Point) => boolean): Point {
  for (let ring = 0; ; ring++) {
    for (let dx = ring; dx >= -ring; dx--) {
      const dy = ring - Math.abs(dx);
      for (const y of dy === 0 ? [centre.y] : [centre.y + dy, centre.y - dy])
        if (accept({ x: centre.x + dx, y })) return { x: centre.x + dx, y };
    }
  }
}
