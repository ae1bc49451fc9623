import type { Point } from "../sheet";
import { RANK } from "./connections";

/** A connection between rooms that go by number. */
export interface Edge {
  readonly a: number;
  readonly b: number;
  readonly offset: Point;
  readonly rank: number;
}

/** What each flaw costs, in cells of stretched line. */
const COST = { sharedCell: 40, roomOnLine: 20, crossing: 16, bend: 4 };
/** How much a line counts: one with no exit straight back may become a note, and a bent one finds its own way. */
const WEIGHT = { full: 1, doubtful: 0.6, bent: 0.4 };

/** How hard a map is to read with its rooms in these columns and rows. Stops counting once it is past `limit`. */
export function tangleOf(xs: readonly number[], ys: readonly number[], edges: readonly Edge[], limit: number): number {
  let cost = 0;
  const segments = edges.map(({ a, b, offset, rank }) => {
    const x = xs[a] ?? 0;
    const y = ys[a] ?? 0;
    const dx = (xs[b] ?? 0) - x;
    const dy = (ys[b] ?? 0) - y;
    if (rank === RANK.loose) {
      cost += Math.abs(dx) + Math.abs(dy) - 1;
      return { x, y, dx, dy, weight: WEIGHT.full };
    }
    const isTrue = Math.sign(dx) === Math.sign(offset.x) && Math.sign(dy) === Math.sign(offset.y);
    const weight = !isTrue ? WEIGHT.bent : rank === RANK.single ? WEIGHT.doubtful : WEIGHT.full;
    const skew = offset.x !== 0 && offset.y !== 0 ? Math.abs(Math.abs(dx * offset.y) - Math.abs(dy * offset.x)) : 0;
    cost += weight * (Math.abs(dx - offset.x) + Math.abs(dy - offset.y) + skew / 2) + (isTrue ? 0 : COST.bend);
    return { x, y, dx, dy, weight };
  });
  for (let room = 0; room < xs.length && cost <= limit; room++)
    for (let other = 0; other < room; other++)
      if (xs[room] === xs[other] && ys[room] === ys[other]) cost += COST.sharedCell;

  for (const [at, { x, y, dx, dy, weight }] of segments.entries()) {
    if (cost > limit) break;
    const square = dx * dx + dy * dy;
    // Rows and columns differ in size, so a line at an odd slope needs more room than its cells show.
    const reach = (Math.abs(dx) + Math.abs(dy)) * (dx * dy === 0 || dx * dx === dy * dy ? 0.5 : 0.7);
    for (let room = 0; room < xs.length && weight > WEIGHT.bent && square > 2; room++) {
      const px = (xs[room] ?? 0) - x;
      const py = (ys[room] ?? 0) - y;
      const along = px * dx + py * dy;
      // A graze costs less than a hit, which shows the search the way out.
      const aside = Math.abs(px * dy - py * dx) / reach;
      if (aside < 1 && along > 0 && along < square) cost += COST.roomOnLine * weight * (1 - aside * 0.7);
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
