import type { MapCoverage } from "@storylint/shared/map";
import type { Finding } from "../../core/finding";
import type { Graph, Link, Place } from "../../core/graph";
import { seededRandom } from "../../core/random";
import type { Control } from "../tool";
import { Explorer } from "./explorer";
import type { Game, Move, Turn } from "./game";
import { type Sighting, shorten, type Step } from "./routes";

export interface Plan {
  readonly runs: number;
  /** The most in each run. */
  readonly turns: number;
  readonly seed: number;
  /** Is given the play as text, with a checkpoint line every `checkpoint` turns. */
  readonly transcript?: { readonly checkpoint: number; write(text: string): void } | undefined;
}

export interface PlayedFault {
  readonly finding: Finding;
  /** What the player picked or typed, from the start. */
  readonly route: readonly string[];
}

export interface Played {
  readonly runs: number;
  /** In all runs together. */
  readonly turns: number;
  readonly faults: readonly PlayedFault[];
  readonly notes: readonly string[];
  readonly places: number;
  readonly links: number;
  readonly unreached: readonly Place[];
  readonly untaken: readonly Link[];
  readonly coverage: MapCoverage;
}

/** Replays for only so many faults, so that a story full of them is not played many times over. */
const MOST_SHORTENED = 25;

export async function play(game: Game, graph: Graph, plan: Plan, control: Control): Promise<Played> {
  const explorer = new Explorer(seededRandom(plan.seed));
  const tally = new Tally(graph);
  let runs = 0;
  while (runs < plan.runs && !tally.hopeless) {
    const run = ++runs;
    const seed = explorer.startRun(plan.turns);
    const steps: Step[] = [];
    let move: Move | undefined;
    plan.transcript?.write(`=== Run ${run} ===\n\n`);
    do {
      control.progress(`Run ${run} of ${plan.runs}`, (run - 1 + steps.length / plan.turns) / plan.runs);
      const turn = await (move ? game.act(move) : game.start(run, seed));
      explorer.note(move, turn);
      tally.note(turn, { run, seed, steps });
      plan.transcript?.write(transcriptOf(move, turn, steps.length, plan.transcript.checkpoint));
      move = steps.length < plan.turns ? explorer.pick(turn.moves) : undefined;
      if (move) steps.push({ from: turn.place, move });
    } while (move);
  }

  const faults: PlayedFault[] = [];
  for (const sighting of tally.sightings.values()) {
    control.progress("Looking for shorter routes", 1);
    const replays = game.replays && !tally.hopeless && faults.length < MOST_SHORTENED;
    const steps = replays ? await shorten(game, sighting) : sighting.steps;
    faults.push({ finding: sighting.finding, route: steps.map(({ move }) => move.label) });
  }
  const { turns, visits, notes } = tally;
  const untaken = game.links.filter((link) => !tally.taken.has(link));
  const takenKeys = new Set([...tally.taken].map(keyOf));
  return {
    runs,
    turns,
    faults,
    notes: [...notes],
    places: graph.places.size,
    links: game.links.length,
    unreached: [...graph.places.values()].filter(({ id }) => visits.get(id) === 0),
    untaken,
    coverage: {
      visits: Object.fromEntries(visits),
      // The map draws the links that look alike as one.
      untaken: untaken.flatMap((link) =>
        link.to === null || takenKeys.has(keyOf(link)) ? [] : [{ from: link.from, to: link.to, label: link.label }],
      ),
    },
  };
}

const keyOf = ({ from, to, label }: Link): string => JSON.stringify([from, to, label]);

/** What all runs together have seen. */
class Tally {
  turns = 0;
  hopeless = false;
  readonly visits: Map<string, number>;
  readonly taken = new Set<Link>();
  readonly notes = new Set<string>();
  /** The shortest of each fault. */
  readonly sightings = new Map<string, Sighting & { readonly finding: Finding }>();

  constructor(graph: Graph) {
    this.visits = new Map([...graph.places.keys()].map((id) => [id, 0]));
  }

  note(turn: Turn, { run, seed, steps }: Omit<Sighting, "key">): void {
    if (steps.length > 0) this.turns++;
    this.hopeless ||= turn.hopeless === true;
    if (turn.took) this.taken.add(turn.took);
    for (const note of turn.notes) this.notes.add(note);
    for (const id of turn.entered) if (this.visits.has(id)) this.visits.set(id, (this.visits.get(id) ?? 0) + 1);
    for (const { key, finding } of turn.faults)
      if (steps.length < (this.sightings.get(key)?.steps.length ?? Infinity))
        this.sightings.set(key, { key, finding, run, seed, steps: [...steps] });
  }
}

function transcriptOf(move: Move | undefined, { text, faults, place }: Turn, count: number, every: number): string {
  const isCheckpoint = count > 0 && every > 0 && count % every === 0;
  return [
    move ? `> ${move.label}` : "",
    text.replace(/^\s*\n/, "").trimEnd(),
    ...faults.map(({ finding }) => `[fault: ${finding.code} ${finding.message}]`),
    isCheckpoint ? `[checkpoint: turn ${count}${place ? `, in ${place}` : ""}]` : "",
  ]
    .filter(Boolean)
    .map((part) => `${part}\n\n`)
    .join("");
}
