import { seededRandom } from "../../random";
import type { Point } from "../sheet";
import { Axis } from "./axis";
import { RANK } from "./connections";

export interface Edge {
  readonly a: number;
  readonly b: number;
  readonly offset: Point;
  readonly rank: number;
}

/** What each flaw costs, in cells of stretched line. */
const COST = { sharedCell: 30, roomOnLine: 14, crossing: 7 };
/** How much a line counts: one with no exit straight back may become a note, and a bent one finds its own way. */
const WEIGHT = { mirrored: 1, doubtful: 0.5, bent: 0.25 };
/** Trial moves for each room, and the pairs of lines that all of them together may compare. */
const EFFORT = { movesPerRoom: 240, comparisons: 60e6 };
/** How much worse a move may make the map and still be likely to stay, at first and at last. */
const HEAT = { first: 2.5, last: 0.2 };

/**
 * Looks for cells with fewer crossings and shorter lines, by simulated annealing. Every edge of `straight` still points
 * true afterwards. The same input gives the same cells.
 */
export function untangle(
  cells: readonly Point[],
  edges: readonly Edge[],
  straight: ReadonlySet<Edge>,
): readonly Point[] {
  const moves = Math.min(EFFORT.movesPerRoom * cells.length, EFFORT.comparisons / edges.length ** 2);
  // So few moves would only stir a map this large.
  if (moves < 10 * cells.length) return cells;
  const [x, y] = [new Axis(cells.map((cell) => cell.x)), new Axis(cells.map((cell) => cell.y))];
  for (const { a, b, offset } of straight) {
    x.relate(a, b, offset.x);
    y.relate(a, b, offset.y);
  }
  const lines = edges.map((edge) => ({
    ...edge,
    weight: WEIGHT[!straight.has(edge) ? "bent" : edge.rank > RANK.mirrored ? "doubtful" : "mirrored"],
  }));
  const random = seededRandom(1);
  const upTo = (count: number): number => Math.floor(random() * count);

  let cost = costOf(x.positions, y.positions, lines, Infinity);
  let best = { cost, cells };
  for (let move = 0; move < moves; move++) {
    const undos = [x.checkpoint(), y.checkpoint()];
    const room = upTo(cells.length);
    for (const axis of [[x], [y], [x], [y], [x, y]][upTo(5)] ?? []) {
      const sense = upTo(2) === 0 ? 1 : -1;
      const edge = sense * axis.at(room);
      // Now and then all that lies on one side moves, which opens or closes a whole row or column.
      const movers = upTo(6) > 0 ? [room] : [...cells.keys()].filter((other) => sense * axis.at(other) >= edge);
      const way = movers.length > 1 && upTo(2) === 0 ? (-sense as 1 | -1) : sense;
      const distance = movers.length > 1 ? 1 : 1 + upTo(2) * upTo(4);
      for (const [mover, target] of movers.map((each) => [each, axis.at(each) + way * distance] as const))
        axis.push(mover, way * (target - axis.at(mover)), way, -1);
    }
    const heat = HEAT.first * (HEAT.last / HEAT.first) ** (move / moves);
    const limit = cost - heat * Math.log(1 - random());
    const tried = costOf(x.positions, y.positions, lines, limit);
    if (tried > limit) for (const undo of undos) undo();
    else cost = tried;
    if (cost < best.cost) best = { cost, cells: cells.map((_, each) => ({ x: x.at(each), y: y.at(each) })) };
  }
  return best.cells;
}

/** Stops counting once it is past `limit`. */
function costOf(
  xs: readonly number[],
  ys: readonly number[],
  lines: readonly (Edge & { weight: number })[],
  limit: number,
): number {
  let cost = 0;
  const segments = lines.map(({ a, b, offset, weight }) => {
    const [x, y] = [xs[a] ?? 0, ys[a] ?? 0];
    const [dx, dy] = [(xs[b] ?? 0) - x, (ys[b] ?? 0) - y];
    const skew = offset.x !== 0 && offset.y !== 0 ? Math.abs(Math.abs(dx * offset.y) - Math.abs(dy * offset.x)) : 0;
    cost += weight * (Math.abs(dx - offset.x) + Math.abs(dy - offset.y) + skew / 2);
    return { x, y, dx, dy, weight };
  });
  for (let room = 0; room < xs.length && cost <= limit; room++)
    for (let other = 0; other < room; other++)
      if (xs[room] === xs[other] && ys[room] === ys[other]) cost += COST.sharedCell;

  for (const [at, { x, y, dx, dy, weight }] of segments.entries()) {
    if (cost > limit) break;
    const square = dx * dx + dy * dy;
    // Rows and columns differ in size, so a line at an odd slope needs more room than its cells show.
    const reach = (Math.abs(dx) + Math.abs(dy)) * (dx * dy === 0 || dx * dx === dy * dy ? 1 : 1.6);
    for (let room = 0; room < xs.length && weight > WEIGHT.bent && square > 2; room++) {
      const px = (xs[room] ?? 0) - x;
      const py = (ys[room] ?? 0) - y;
      const along = px * dx + py * dy;
      const isNear = 2 * Math.abs(px * dy - py * dx) < reach;
      if (isNear && along > 0 && along < square) cost += COST.roomOnLine * weight;
    }
    // A line between neighbours in a row or column can cross only a longer one, which will find it.
    for (let next = 0; next < segments.length && square > 1; next++) {
      const other = segments[next];
      if (!other || (next <= at && other.dx ** 2 + other.dy ** 2 > 1)) continue;
      const px = other.x - x;
      const py = other.y - y;
      const turn = dx * other.dy - dy * other.dx;
      const mine = (px * other.dy - py * other.dx) / turn;
      const its = (px * dy - py * dx) / turn;
      if (mine > 0 && mine < 1 && its > 0 && its < 1) cost += COST.crossing * weight * other.weight;
    }
  }
  return cost;
}
