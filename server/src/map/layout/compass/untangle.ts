import { addTo } from "../../../core/collections";
import { closure } from "../../../core/graph";
import { seededRandom } from "../../../core/random";
import type { Point } from "../sheet";
import { Axis } from "./axis";
import { RANK } from "./connections";
import { type Edge, tangleOf } from "./tangle";

/** Trial moves for any map and for each room, and the pairs of lines that all of them together may compare. */
const EFFORT = { moves: 5000, movesPerRoom: 200, comparisons: 60e6 };
/** How much worse a move may make the map and still be likely to stay, at first and at last. */
const HEAT = { first: 6, last: 0.15 };

/**
 * Looks for cells with fewer crossings and shorter lines, by simulated annealing. The edges of `straight` that have an
 * exit straight back, or that alone join two parts, still point true afterwards. `share` is the part of the usual
 * effort to spend. The same input gives the same cells.
 */
export function untangle(
  cells: readonly Point[],
  edges: readonly Edge[],
  straight: ReadonlySet<Edge>,
  share: number,
): readonly Point[] {
  const moves =
    share * Math.min(EFFORT.moves + EFFORT.movesPerRoom * cells.length, EFFORT.comparisons / edges.length ** 2);
  // So few moves would only stir a map this large.
  if (moves < 10 * cells.length) return cells;
  const axes = { x: new Axis(cells.map(({ x }) => x)), y: new Axis(cells.map(({ y }) => y)) };
  const { x, y } = axes;
  const branches = branchesOf(edges, cells.length);
  for (const edge of straight) {
    if (edge.rank > RANK.mirrored && (edge.rank === RANK.loose || !branches.has(edge))) continue;
    x.relate(edge.a, edge.b, edge.offset.x);
    y.relate(edge.a, edge.b, edge.offset.y);
  }
  const random = seededRandom(1);
  const upTo = (count: number): number => Math.floor(random() * count);
  const either = <T>(a: T, b: T): T => (random() < 0.5 ? a : b);

  const all = [...cells.keys()];
  const beyond = (axis: Axis, sense: number, edge: number): number[] =>
    all.filter((room) => sense * axis.at(room) >= edge);

  function nudgeRoom(): void {
    const room = upTo(cells.length);
    for (const axis of upTo(5) === 0 ? [x, y] : [either(x, y)])
      shift(axis, [room], either(1, -1) * (1 + upTo(2) * upTo(3)));
  }
  /** Opens or closes a whole row or column. */
  function shiftOneSide(): void {
    const [axis, sense] = [either(x, y), either(1, -1)];
    shift(axis, beyond(axis, sense, sense * axis.at(upTo(cells.length))), either(1, -1));
  }
  /** Pushes the map outwards from a room, so that the branch that hangs on it can fit inside a ring. */
  function makeRoom(centre: number, branch: readonly number[]): void {
    for (const axis of [x, y]) {
      for (const sense of [1, -1]) {
        const others = beyond(axis, sense, sense * axis.at(centre) + 1).filter((room) => !branch.includes(room));
        shift(axis, others, sense * upTo(3));
      }
    }
  }
  /** Gives a line the length that its exit asks for, or a little more. What hangs on it alone comes along. */
  function snapLine(): void {
    const edge = edges[upTo(edges.length)];
    if (!edge) return;
    const rooms = branches.get(edge) ?? [either(edge.a, edge.b)];
    if (branches.has(edge) && upTo(3) === 0) makeRoom(rooms.includes(edge.a) ? edge.b : edge.a, rooms);
    const offset = edge.rank === RANK.loose ? { x: upTo(3) - 1, y: upTo(3) - 1 } : edge.offset;
    const length = either(1, 1 + upTo(3));
    for (const name of ["x", "y"] as const) {
      const excess = axes[name].at(edge.b) - axes[name].at(edge.a) - offset[name] * length;
      shift(axes[name], rooms, rooms.includes(edge.a) ? excess : -excess);
    }
  }

  let cost = tangleOf(x.positions, y.positions, edges, Infinity);
  let best = { cost, cells };
  for (let move = 0; move < moves && best.cost > 0; move++) {
    const undos = [x.checkpoint(), y.checkpoint()];
    do either(nudgeRoom, either(shiftOneSide, snapLine))();
    while (upTo(4) === 0);
    const heat = HEAT.first * (HEAT.last / HEAT.first) ** (move / moves);
    const limit = cost - heat * Math.log(1 - random());
    const tried = tangleOf(x.positions, y.positions, edges, limit);
    if (tried > limit) for (const undo of undos) undo();
    else cost = tried;
    if (cost < best.cost) best = { cost, cells: cells.map((_, room) => ({ x: x.at(room), y: y.at(room) })) };
  }
  return best.cells;
}

/** Moves the rooms, and whatever the axis's rules make move with them. */
function shift(axis: Axis, rooms: readonly number[], by: number): void {
  const sense = by > 0 ? 1 : -1;
  if (by !== 0) axis.push(rooms, Math.abs(by), sense, -1);
}

/** For each edge that alone joins two parts of the map, the rooms of the smaller part. */
function branchesOf(edges: readonly Edge[], size: number): Map<Edge, number[]> {
  const touching = new Map<number, Edge[]>();
  for (const edge of edges) for (const room of [edge.a, edge.b]) addTo(touching, room, edge);
  const branches = new Map<Edge, number[]>();
  for (const edge of edges) {
    const sideOf = (end: number): Set<number> =>
      closure([end], (room) =>
        (touching.get(room) ?? []).flatMap((other) => (other === edge ? [] : [other.a, other.b])),
      );
    const side = sideOf(edge.a);
    if (!side.has(edge.b)) branches.set(edge, [...(2 * side.size <= size ? side : sideOf(edge.b))]);
  }
  return branches;
}
