import type { MapCoverage } from "@storylint/shared/map";
import type { Finding } from "../../core/finding";
import type { Graph, Link, Place } from "../../core/graph";
import { seededRandom } from "../../core/random";
import { type Forced, force } from "../force/force";
import type { Control } from "../tool";
import type { Action } from "../walkthrough/action";
import { type Script, USUAL_SEED } from "../walkthrough/script";
import { Explorer } from "./explorer";
import type { Game, Move, Turn } from "./game";
import { type Route, shorten, type Step } from "./routes";
import { type Sighting, Tally, type Unplayed } from "./tally";

export interface Plan {
  readonly runs: number;
  /** The most in each run, after the script. */
  readonly turns: number;
  readonly seed: number;
  /** Each run begins with it. */
  readonly script?: Script | undefined;
  /** After the runs, goes where they could not. Once every place is reached, it stops at the time `until`. */
  readonly force?: { readonly until: number } | undefined;
  /** Is given the play as text, with a checkpoint line every `checkpoint` turns. */
  readonly transcript?: { readonly checkpoint: number; write(text: string): void } | undefined;
}

export interface PlayedFault {
  readonly finding: Finding;
  /** What the player picked or typed, from the start. */
  readonly route: readonly string[];
  /** With `actions`, what a script needs to follow the route. */
  readonly seed: number;
  /** None where the route forces what a script cannot. */
  readonly actions: readonly Action[] | undefined;
  /** Forcing had a part in the route. */
  readonly byForce: boolean;
  /** It may come only from the forcing. */
  readonly forced: boolean;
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
  readonly unplayed: Unplayed | undefined;
  readonly forcing: Forced | undefined;
}

/** Replays for only so many faults, so that a story full of them is not played many times over. */
const MOST_SHORTENED = 25;
const SHARE_BEFORE_FORCE = 0.2;
/** Enough to tell whether a story has begun. */
const LEAST_TURNS = 20;

export async function play(game: Game, graph: Graph, plan: Plan, control: Control): Promise<Played> {
  const explorer = new Explorer(seededRandom(plan.seed));
  const tally = new Tally(graph);
  const scripted = plan.script?.steps.length ?? 0;
  /** Where a player first has a free hand, and then the very start. */
  let beginnings: Route[] = [];
  let [runs, turns, repeats] = [0, 0, false];
  // In a slow game, random play must leave forcing its time.
  const playUntil = plan.force ? Date.now() + (plan.force.until - Date.now()) * SHARE_BEFORE_FORCE : Infinity;
  const isTimeUp = (free: number): boolean => free >= LEAST_TURNS && Date.now() > playUntil;
  while (runs < plan.runs && !tally.hopeless && !repeats && !isTimeUp(turns)) {
    const run = ++runs;
    const drawn = explorer.startRun(scripted + plan.turns);
    const seed = plan.script ? (plan.script.seed ?? USUAL_SEED) : drawn;
    const steps: Step[] = [];
    let free = 0;
    plan.transcript?.write(`=== Run ${run} ===\n\n`);
    control.progress(`Run ${run} of ${plan.runs}`, (run - 1) / plan.runs);
    let turn = await game.start(run, seed);
    const route = { run, seed, opening: turn.actions, steps };
    if (run === 1) beginnings = [{ ...route, steps: [] }];
    for (let move: Move | undefined; ;) {
      explorer.note(move, turn);
      tally.notePlayed(turn, route);
      plan.transcript?.write(transcriptOf(move, turn, steps.length, plan.transcript.checkpoint));
      if (run === 1 && move?.scripted && turn.moves[0] && !turn.moves[0].scripted)
        beginnings.unshift({ ...route, steps: [...steps] });
      move = free < plan.turns && !isTimeUp(free) ? explorer.pick(turn.moves) : undefined;
      if (!move) break;
      if (!move.scripted) free++;
      control.progress(`Run ${run} of ${plan.runs}`, (run - 1 + free / plan.turns) / plan.runs);
      const from = turn.place;
      turn = await game.act(move);
      steps.push({ from, move, actions: turn.actions });
    }
    turns += steps.length;
    repeats = plan.script !== undefined && free === 0;
  }

  let shortened = 0;
  for (const sighting of game.replays && !tally.hopeless ? tally.sightings.values() : []) {
    if (shortened++ === MOST_SHORTENED) break;
    control.progress("Looking for shorter routes", 1);
    tally.sightings.set(sighting.key, { ...sighting, route: await shorten(game, sighting.key, sighting.route) });
  }
  const forcing = plan.force && (await force(game, graph, { ...plan.force, beginnings, tally, control }));
  return { runs, turns, forcing, ...resultsOf(tally, game, graph) };
}

function resultsOf(tally: Tally, { links }: Game, graph: Graph): Omit<Played, "runs" | "turns" | "forcing"> {
  const { visits, made, notes, unplayed } = tally;
  const untaken = links.filter((link) => !tally.taken.has(link));
  const takenKeys = new Set([...tally.taken].map(keyOf));
  return {
    faults: [...tally.sightings.values()].map(playedFaultOf),
    notes: [
      ...notes,
      ...(made.size > 0 ? [`Rooms that the game makes as it runs are not in the count: ${made.size} reached.`] : []),
    ],
    unplayed,
    places: graph.places.size,
    links: links.length,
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

function playedFaultOf({ finding, route: { seed, opening, steps }, byForce, certain }: Sighting): PlayedFault {
  const isScriptable = steps.every(({ actions }) => actions.length > 0);
  return {
    finding,
    route: steps.map(({ move }) => move.label),
    seed,
    actions: isScriptable ? [...opening, ...steps.flatMap(({ actions }) => actions)] : undefined,
    byForce,
    forced: byForce && !certain,
  };
}

const keyOf = ({ from, to, label }: Link): string => JSON.stringify([from, to, label]);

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
