import { addTo } from "../../core/collections";
import type { Move, Turn } from "./game";

/** How often the explorer heads for a move not yet made. Otherwise it wanders, which finds what needs repeating. */
const PURPOSE = 0.8;
/** The weight of a move that has only ever ended the run. */
const FINAL = 0.05;
/** Turns for which the way to the nearest new move is not worked out again. */
const STALE_TURNS = 20;

/** How many runs begin by retracing an earlier one to a move that it passed over. */
const RETRACING = 0.6;

/** The first `length` moves of a run. */
interface Trail {
  readonly seed: number;
  readonly moves: readonly Move[];
  readonly length: number;
}

/** Picks moves: one never made if there is any, else mostly the way to one, else what this run has made least. */
export class Explorer {
  /** For each move, the shortest way to where it was offered. */
  readonly #offered = new Map<string, Trail>();
  readonly #made = new Set<string>();
  /** For each move, those after which it was offered. */
  readonly #before = new Map<string, Set<string>>();
  /** The moves after which the run has gone on. */
  readonly #survived = new Set<string>();
  #inRun = new Map<string, number>();
  #distances = new Map<string, number>();
  #age = Infinity;
  #run = { seed: 0, moves: [] as Move[] };
  #retraced: readonly Move[] = [];

  /** `random` gives a number from 0 up to 1. */
  constructor(private readonly random: () => number) {}

  /** Gives the seed for the story's own chance. A move may be open only after certain others, and with certain luck. */
  startRun(mostTurns: number): number {
    const open = [...this.#offered].filter(([id, { length }]) => !this.#made.has(id) && length < mostTurns);
    const trail = this.random() < RETRACING ? open[Math.floor(this.random() * open.length)]?.[1] : undefined;
    this.#retraced = trail?.moves.slice(0, trail.length) ?? [];
    this.#run = { seed: trail?.seed ?? Math.floor(this.random() * 2 ** 31), moves: [] };
    this.#inRun = new Map();
    this.#age = Infinity;
    return this.#run.seed;
  }

  /** `move` is what led to the turn; none at the start of a run. */
  note(move: Move | undefined, { moves }: Pick<Turn, "moves">): void {
    if (move) this.#run.moves.push(move);
    const trail = { ...this.#run, length: this.#run.moves.length };
    for (const { id } of moves)
      if (trail.length < (this.#offered.get(id)?.length ?? Infinity)) this.#offered.set(id, trail);
    if (!move) return;
    this.#made.add(move.id);
    this.#inRun.set(move.id, (this.#inRun.get(move.id) ?? 0) + 1);
    if (moves.length > 0) this.#survived.add(move.id);
    for (const { id } of moves) this.#before.set(id, (this.#before.get(id) ?? new Set<string>()).add(move.id));
  }

  /** `undefined` where there are no `moves`. */
  pick(moves: readonly Move[]): Move | undefined {
    const retraced = moves.find(({ id }) => id === this.#retraced[this.#run.moves.length]?.id);
    if (retraced) return retraced;
    const fresh = moves.filter(({ id }) => !this.#made.has(id));
    if (fresh.length > 0) return this.#draw(fresh, () => 1);
    const nearest = this.random() < PURPOSE ? this.#towardsNew(moves) : moves;
    return this.#draw(nearest, ({ id }) => (this.#survived.has(id) ? 1 : FINAL) / Math.sqrt(1 + this.#timesInRun(id)));
  }

  #timesInRun(id: string): number {
    return this.#inRun.get(id) ?? 0;
  }

  /** A way that this run has tried again and again may be shut now, so each try makes it count as longer. */
  #towardsNew(moves: readonly Move[]): readonly Move[] {
    if (++this.#age > STALE_TURNS) this.#survey();
    const byCost = new Map<number, Move[]>();
    for (const move of moves)
      addTo(byCost, (this.#distances.get(move.id) ?? Infinity) + this.#timesInRun(move.id), move);
    return byCost.get(Math.min(...byCost.keys())) ?? moves;
  }

  #survey(): void {
    this.#age = 0;
    const distances = new Map([...this.#offered.keys()].filter((id) => !this.#made.has(id)).map((id) => [id, 0]));
    // A Map's iterator also visits what is added while it runs.
    for (const [id, distance] of distances)
      for (const earlier of this.#before.get(id) ?? [])
        if (!distances.has(earlier)) distances.set(earlier, distance + 1);
    this.#distances = distances;
  }

  #draw(moves: readonly Move[], weightOf: (move: Move) => number): Move | undefined {
    let left = this.random() * moves.reduce((sum, move) => sum + weightOf(move), 0);
    return moves.find((move) => (left -= weightOf(move)) < 0) ?? moves.at(-1);
  }
}
