import { edgesTo, searchCheapest, type Step } from "../../cheapest";
import { type Box, centreOf, type Line, type Point, type Rect, type Size } from "../sheet";
import { CellMap, headingOf, keyOf } from "./cells";
import { type Connection, opposite, same } from "./connections";

const GUTTER = { x: 44, y: 36 };
/** Between lines that share a gutter. */
const LANE = 6;
/** Lattice points that the detours of one sheet may look at. Past it, a tangle gets straight lines. */
const EFFORT = 150_000;
const HEADINGS: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

/** The point of a box's outline at which a line by that side or corner starts. */
export function portPoint(box: Box, port: Point): Point {
  const { x, y } = centreOf(box);
  const corner = port.x !== 0 && port.y !== 0;
  const reach = corner && box.place?.cell?.shape === "ellipse" ? Math.SQRT1_2 : 1;
  const inset = corner ? 2 : 0;
  return { x: x + port.x * ((reach * box.width) / 2 - inset), y: y + port.y * ((reach * box.height) / 2 - inset) };
}

/**
 * A sheet's columns and rows in pixels, and the lines between its rooms. Lines run on a lattice twice as fine as the
 * cells: odd coordinates are the middles of cells, and even ones the gutters between them.
 */
export class Grid implements Size {
  readonly #xs: number[];
  readonly #ys: number[];
  readonly #rooms = new CellMap<Box>();
  /** How many lines pass each lattice point, across and down. */
  readonly #traffic = { x: new CellMap<number>(), y: new CellMap<number>() };
  readonly width: number;
  readonly height: number;
  #effort = EFFORT;

  constructor(columns: readonly number[], rows: readonly number[]) {
    this.#xs = latticeOf(columns, GUTTER.x);
    this.#ys = latticeOf(rows, GUTTER.y);
    this.width = (this.#xs.at(-1) ?? 0) + GUTTER.x / 2;
    this.height = (this.#ys.at(-1) ?? 0) + GUTTER.y / 2;
  }

  centreOfCell(cell: Point): Point {
    return this.#pixels(nodeOf(cell));
  }

  add(box: Box, cell: Point): void {
    this.#rooms.set(nodeOf(cell), box);
  }

  /** The line as the crow flies, where it leaves and arrives by the right sides and passes through no room. */
  straight({ fromPort, toPort }: Connection, from: Box, to: Box): Point[] | undefined {
    const [a, b] = [nodeOf(from.cell), nodeOf(to.cell)];
    const heading = headingOf(a, b);
    if (!same(heading, fromPort) || (toPort && !same(toPort, opposite(heading)))) return undefined;
    const [start, end] = [portPoint(from, fromPort), portPoint(to, opposite(heading))];
    for (let x = Math.min(a.x, b.x); x <= Math.max(a.x, b.x); x += 2) {
      for (let y = Math.min(a.y, b.y); y <= Math.max(a.y, b.y); y += 2) {
        const room = this.#rooms.get({ x, y });
        if (room && room !== from && room !== to && (this.#effort-- < 0 || crosses(start, end, room))) return undefined;
      }
    }
    if (heading.x === 0 || heading.y === 0)
      for (let at = next(a, heading); !same(at, b); at = next(at, heading)) this.#pass(at, heading);
    return [start, end];
  }

  /** A line around the rooms, with few bends and away from other lines. */
  detour({ fromPort, toPort }: Connection, from: Box, to: Box): Pick<Line, "points" | "course"> {
    const [home, target] = [nodeOf(from.cell), nodeOf(to.cell)];
    const start = next(home, fromPort);
    // A line that may end anywhere keeps off the sides that other lines use.
    const free = HEADINGS.filter((side) => !this.#busy(next(target, side)) && !same(next(target, side), start));
    const sides = toPort ? [toPort] : free.length > 0 ? free : HEADINGS;
    const path = this.#search(start, fromPort, target, sides);
    const last = path?.at(-1);
    if (!path || !last) return { points: [portPoint(from, fromPort), portPoint(to, toPort ?? opposite(fromPort))] };

    const side = { x: last.x - target.x, y: last.y - target.y };
    const [first, end] = [portPoint(from, fromPort), portPoint(to, side)];
    const points = path.map((node) => ({ ...this.#pixels(node) }));
    for (let at = 0, until = 1; at < path.length - 1; at = until++) {
      const along = path[at]?.x === path[until]?.x ? "y" : "x";
      const across = along === "x" ? "y" : "x";
      while (path[until + 1]?.[across] === path[at]?.[across]) until++;
      const run = path.slice(at, until + 1);
      const others = run.reduce((most, node) => Math.max(most, this.#traffic[along].get(node) ?? 0), 0);
      for (const node of run) this.#traffic[along].set(node, others + 1);
      const lane = [0, 1, -1, 2, -2][others % 5] ?? 0;
      for (const point of points.slice(at, until + 1)) point[across] += lane * LANE;
    }
    this.#pass(start, fromPort);
    this.#pass(last, side);
    return { points: withoutStraights([first, ...points, end]), course: path };
  }

  #search(start: Point, heading: Point, target: Point, sides: readonly Point[]): Point[] | undefined {
    interface State {
      readonly node: Point;
      readonly heading: Point;
    }
    const states = new Map<number, State>();
    const stateOf = (node: Point, way: Point): State => {
      const key = keyOf({ x: node.x * 3 + way.x, y: node.y * 3 + way.y });
      const state = states.get(key) ?? { node, heading: way };
      states.set(key, state);
      return state;
    };
    const steps = (state: State): Step<State, Point>[] =>
      HEADINGS.flatMap((way): Step<State, Point>[] => {
        const node = next(state.node, way);
        const outside = this.#xs[node.x] === undefined || this.#ys[node.y] === undefined;
        if (this.#effort < 0 || outside || this.#rooms.get(node) || same(way, opposite(state.heading))) return [];
        const [along, across] = way.x === 0 ? (["y", "x"] as const) : (["x", "y"] as const);
        const crowd = 2 * (this.#traffic[along].get(node) ?? 0) + 3 * (this.#traffic[across].get(node) ?? 0);
        return [[stateOf(node, way), 1 + (same(way, state.heading) ? 0 : 1.5) + Math.min(crowd, 6), node]];
      });
    const arrived = ({ node }: State): boolean => sides.some((side) => same(node, next(target, side)));
    const distance = ({ node }: State): number => Math.abs(node.x - target.x) + Math.abs(node.y - target.y);
    const { goal, settled } = searchCheapest(stateOf(start, heading), steps, arrived, distance);
    this.#effort -= settled.size;
    return goal && [start, ...edgesTo(goal, settled)];
  }

  #pass(node: Point, heading: Point): void {
    const traffic = this.#traffic[heading.x === 0 ? "y" : "x"];
    traffic.set(node, (traffic.get(node) ?? 0) + 1);
  }

  #busy(node: Point): boolean {
    return this.#traffic.x.get(node) !== undefined || this.#traffic.y.get(node) !== undefined;
  }

  #pixels({ x, y }: Point): Point {
    return { x: this.#xs[x] ?? 0, y: this.#ys[y] ?? 0 };
  }
}

const nodeOf = (cell: Point = { x: 0, y: 0 }): Point => ({ x: 2 * cell.x + 1, y: 2 * cell.y + 1 });
const next = (node: Point, heading: Point): Point => ({ x: node.x + heading.x, y: node.y + heading.y });

function latticeOf(sizes: readonly number[], gutter: number): number[] {
  let edge = gutter;
  const lattice = [gutter / 2];
  for (const size of sizes) {
    lattice.push(edge + size / 2, edge + size + gutter / 2);
    edge += size + gutter;
  }
  return lattice;
}

function withoutStraights(points: readonly Point[]): Point[] {
  return points.filter((point, at) => {
    const [before, after] = [points[at - 1], points[at + 1]];
    if (!before || !after) return true;
    return (point.x - before.x) * (after.y - point.y) !== (point.y - before.y) * (after.x - point.x);
  });
}

/** Whether the segment from `a` to `b` enters the rectangle, grown by `margin`. */
function crosses(a: Point, b: Point, rect: Rect, margin = 4): boolean {
  let [enter, leave] = [0, 1];
  for (const [axis, size] of [["x", rect.width] as const, ["y", rect.height] as const]) {
    const [low, high, run] = [rect[axis] - margin - a[axis], rect[axis] + size + margin - a[axis], b[axis] - a[axis]];
    if (run === 0 && (low > 0 || high < 0)) return false;
    if (run === 0) continue;
    enter = Math.max(enter, Math.min(low / run, high / run));
    leave = Math.min(leave, Math.max(low / run, high / run));
  }
  return enter < leave;
}
