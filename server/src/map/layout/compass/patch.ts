import { addTo } from "../../../core/collections";
import { searchCheapest, type Step } from "../../cheapest";
import { unionFind } from "../../union-find";
import type { Point } from "../sheet";
import { Axis } from "./axis";
import { type Connection, opposite, RANK } from "./connections";
import type { Edge } from "./tangle";
import { untangle } from "./untangle";
import { CellMap, cellsAlong, nearestFree } from "./cells";

/**
 * Steps allowed for each room, and in all, before the remaining clashes are settled the quick way. A larger
 * story than `fullUpToRooms` shares the effort of untangling among its patches.
 */
const EFFORT = { perRoom: 300, base: 400_000, fullUpToRooms: 256 };

/** The most that a map is stretched, in cells, to straighten a line that has no exit straight back. */
const DOUBTFUL_STRETCH = 3;

/** A room in the cell of another, or on the line between two. */
interface Clash {
  readonly room: number;
  readonly others: readonly number[];
}

/**
 * A cell of its own for each of some rooms that compass exits join. Every exit that can point true does: where a loop
 * does not close or two rooms want one cell, lines are stretched.
 */
export function placePatch(
  rooms: readonly string[],
  connections: readonly Connection[],
  storySize: number,
): Map<string, Point> {
  const index = new Map(rooms.map((id, at) => [id, at]));
  const edges = connections.map(({ from, to, offset, rank }): Edge => ({
    a: index.get(from) ?? 0,
    b: index.get(to) ?? 0,
    offset,
    rank,
  }));
  // In steps, so that one more room elsewhere seldom changes this patch.
  const share = 2 ** -Math.max(0, Math.ceil(Math.log2(storySize / EFFORT.fullUpToRooms)));
  const cells = [...solved(rooms.length, edges, share)];

  const taken = new CellMap<number>();
  const homeless = [...cells.entries()].filter(([room, cell]) => !taken.claim(cell, room));
  for (const [room, cell] of homeless) cells[room] = nearestFree(cell, (free) => taken.claim(free, room));
  return new Map(cells.map((cell, room) => [rooms[room] ?? "", cell]));
}

/** Most edits leave the exits as they were, and a tangled map takes a moment to solve. */
const recent = new Map<string, readonly Point[]>();
const REMEMBERED = 64;

function solved(size: number, edges: readonly Edge[], share: number): readonly Point[] {
  const key = JSON.stringify([edges, share]);
  const cells = recent.get(key) ?? new Solver(size, edges).solve(share);
  recent.delete(key);
  recent.set(key, cells);
  for (const oldest of recent.keys()) if (recent.size > REMEMBERED) recent.delete(oldest);
  return cells;
}

class Solver {
  readonly #axes: Record<"x" | "y", Axis>;
  /** The edges that point true. */
  readonly #true: Edge[] = [];
  #work = 0;

  constructor(
    readonly size: number,
    readonly edges: readonly Edge[],
  ) {
    const cells = crawl(edges);
    const start = (axis: "x" | "y"): Axis => new Axis(Array.from({ length: size }, (_, at) => cells[at]?.[axis] ?? 0));
    this.#axes = { x: start("x"), y: start("y") };
  }

  cellOf(room: number): Point {
    return { x: this.#axes.x.at(room), y: this.#axes.y.at(room) };
  }

  get #tired(): boolean {
    return this.#work + this.#axes.x.work + this.#axes.y.work > EFFORT.base + EFFORT.perRoom * this.size;
  }

  solve(share: number): readonly Point[] {
    const join = unionFind(this.size);
    for (const edge of this.edges.toSorted((a, b) => a.rank - b.rank))
      if (!this.#tired) this.#straighten(edge, join(edge.a, edge.b) || edge.rank <= RANK.mirrored);
    this.#tighten();
    const tried = new Set<string>();
    while (!this.#tired) {
      const clash = this.#clashes().find((each) => !tried.has(JSON.stringify(each)));
      if (!clash) break;
      tried.add(JSON.stringify(clash));
      this.#separate(clash);
    }
    const cells = Array.from({ length: this.size }, (_, room) => this.cellOf(room));
    const isTidy = this.#length() === 0 || (tried.size === 0 && this.#crossings() === 0);
    return isTidy ? cells : untangle(cells, this.edges, new Set(this.#true), share);
  }

  /** Makes the edge point true where it can. A chute or a crawlway is not allowed to pull the whole map out of shape. */
  #straighten(edge: Edge, atAnyCost: boolean): void {
    const { x, y } = this.#axes;
    const { a, b, offset } = edge;
    const fits = x.at(b) - x.at(a) === offset.x && y.at(b) - y.at(a) === offset.y;
    const before = atAnyCost || fits ? undefined : this.#length(this.#true);
    const undos = [x.checkpoint(), y.checkpoint()];
    const isCheap = (): boolean =>
      before === undefined || (this.#tighten() && this.#length(this.#true) <= before + DOUBTFUL_STRETCH);
    if (x.relate(a, b, offset.x) && y.relate(a, b, offset.y) && isCheap()) this.#true.push(edge);
    else for (const undo of undos) undo();
  }

  /** Tries the room on each side of what it clashes with, and keeps the side that gives the best map. */
  #separate({ room, others }: Clash): void {
    let best: { score: number; apply: () => boolean } | undefined;
    for (const axis of Object.values(this.#axes)) {
      for (const side of [1, -1]) {
        const apply = (): boolean => others.every((other) => axis.relate(other, room, side)) && this.#tighten();
        const undos = Object.values(this.#axes).map((each) => each.checkpoint());
        const score = apply() ? this.#length() + 3 * this.#clashes().length + 4 * this.#crossings() : Infinity;
        if (score < (best?.score ?? Infinity)) best = { score, apply };
        for (const undo of undos) undo();
      }
    }
    best?.apply();
  }

  /** Takes up slack: pulls the ends of long lines together wherever that shortens the map as a whole. */
  #tighten(): true {
    let length = this.#length();
    for (let before = Infinity; length < before;) {
      before = length;
      for (const { a, b, offset } of this.edges) {
        for (const name of ["x", "y"] as const) {
          const axis = this.#axes[name];
          const excess = axis.at(b) - axis.at(a) - offset[name];
          if (excess === 0 || this.#tired) continue;
          const [low, high] = excess > 0 ? [a, b] : [b, a];
          for (const [item, sense, fixed] of [[low, 1, high] as const, [high, -1, low] as const]) {
            const undo = axis.checkpoint();
            const shorter = axis.push([item], 1, sense, fixed) ? this.#length() : Infinity;
            if (shorter < length) length = shorter;
            else undo();
          }
        }
      }
    }
    return true;
  }

  /** How far the lines are from the lengths and slopes that their exits ask for. */
  #length(edges = this.edges): number {
    const { x, y } = this.#axes;
    this.#work += edges.length / 8;
    let sum = 0;
    for (const { a, b, offset } of edges) {
      const off = Math.abs(x.at(b) - x.at(a) - offset.x) + Math.abs(y.at(b) - y.at(a) - offset.y);
      sum += offset.x !== 0 && offset.y !== 0 ? off * 1.25 : off;
    }
    return sum;
  }

  #clashes(): Clash[] {
    const rooms = new CellMap<number>();
    const clashes: Clash[] = [];
    for (let room = 0; room < this.size; room++) {
      const cell = this.cellOf(room);
      if (!rooms.claim(cell, room)) clashes.push({ room, others: [rooms.get(cell) ?? 0] });
    }
    for (const { a, b } of this.#true) {
      for (const cell of cellsAlong(this.cellOf(a), this.cellOf(b))) {
        this.#work++;
        const room = rooms.get(cell);
        if (room !== undefined && room !== a && room !== b) clashes.push({ room, others: [a, b] });
      }
    }
    this.#work += this.size + this.#true.length;
    return clashes;
  }

  #crossings(): number {
    const lines = new CellMap<true>();
    const cells = this.#true.flatMap(({ a, b }) => cellsAlong(this.cellOf(a), this.cellOf(b)));
    return cells.filter((cell) => !lines.claim(cell, true)).length;
  }
}

/** A first guess, which is the answer for a map that fits its own exits. It follows the most trusted ones. */
function crawl(edges: readonly Edge[]): Point[] {
  const steps = new Map<number, Step<number, Point>[]>();
  for (const { a, b, offset, rank } of edges) {
    addTo(steps, a, [b, 10 ** rank, offset]);
    addTo(steps, b, [a, 10 ** rank, opposite(offset)]);
  }
  const cells: Point[] = [];
  const { settled } = searchCheapest<number, Point>(
    0,
    (room) => steps.get(room) ?? [],
    () => false,
  );
  for (const [room, { by }] of settled) {
    const from = by && cells[by.from];
    cells[room] = from ? { x: from.x + by.edge.x, y: from.y + by.edge.y } : { x: 0, y: 0 };
  }
  return cells;
}
