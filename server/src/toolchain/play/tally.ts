import type { Graph, Link } from "../../core/graph";
import type { Fault, Turn } from "./game";
import type { Route } from "./routes";

/** A fault, and how it was met. */
export interface Sighting extends Fault {
  readonly route: Route;
  /** Forcing had a part in the route. */
  readonly byForce: boolean;
}

/** Why the story was not played, and the last thing that it said. */
export interface Unplayed {
  readonly reason: string;
  readonly output: string;
}

const LAST_LINES = 20;

/** What all runs together have seen. */
export class Tally {
  hopeless = false;
  readonly visits: Map<string, number>;
  /** The places that were entered, and that the source does not have. */
  readonly made = new Set<string>();
  readonly taken = new Set<Link>();
  readonly notes = new Set<string>();
  /** Of each fault, the surest and then the shortest. */
  readonly sightings = new Map<string, Sighting>();
  /** For each place, the shortest route after which a player stood there. */
  readonly routes = new Map<string, Route>();
  #played = false;
  #opening: Unplayed | undefined;
  #blocked: Unplayed | undefined;

  constructor(graph: Graph) {
    this.visits = new Map([...graph.places.keys()].map((id) => [id, 0]));
  }

  get unplayed(): Unplayed | undefined {
    return this.#blocked ?? (this.#played ? undefined : this.#opening);
  }

  /** A turn of ordinary play. `route` ends with it, and may grow later. */
  notePlayed(turn: Turn, route: Route): void {
    this.hopeless ||= turn.hopeless === true;
    if (turn.blocked) this.#blocked = { reason: turn.blocked, output: endOf(turn.text) };
    if (turn.opening) this.#opening = { reason: turn.opening, output: endOf(turn.text) };
    else this.#played = true;
    const kept = (): Route => ({ ...route, steps: [...route.steps] });
    const { place, moves } = turn;
    if (place && moves.length > 0 && route.steps.length < (this.routes.get(place)?.steps.length ?? Infinity))
      this.routes.set(place, kept());
    this.note(turn, kept, false);
  }

  note(turn: Turn, routeOf: () => Route, byForce: boolean): void {
    if (turn.took) this.taken.add(turn.took);
    for (const note of turn.notes) this.notes.add(note);
    for (const id of turn.entered)
      if (this.visits.has(id)) this.visits.set(id, (this.visits.get(id) ?? 0) + 1);
      else if (!id.startsWith("#")) this.made.add(id);
    for (const fault of turn.faults) {
      const route = routeOf();
      const isScriptForced = route.steps.some(({ actions }) => actions.some(({ kind }) => kind === "force"));
      const seen = { ...fault, route, byForce: byForce || isScriptForced || fault.afterForce === true };
      const known = this.sightings.get(fault.key);
      if (!known || (doubtOf(seen) - doubtOf(known) || seen.route.steps.length - known.route.steps.length) < 0)
        this.sightings.set(fault.key, seen);
    }
  }
}

const doubtOf = ({ byForce, certain }: Sighting): number => (!byForce ? 0 : certain ? 1 : 2);

function endOf(text: string): string {
  const lines = text.split("\n").filter((line) => line.trim());
  return lines.slice(-LAST_LINES).join("\n");
}
