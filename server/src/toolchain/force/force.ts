import { groupBy } from "../../core/collections";
import { closure, type Graph, linksTo, reachablePlaces } from "../../core/graph";
import { endlessTurn, strandedPlayer } from "../../workspace/rules/playtest";
import type { Game, Turn } from "../play/game";
import { follow, type Route, type Step } from "../play/routes";
import type { Tally } from "../play/tally";
import type { Control } from "../tool";
import { type Forcer, type Outcome, RANK, type Try, type WayBack } from "./forcer";

export interface Forced {
  readonly tries: number;
  /** Those that there was no time for. */
  readonly left: number;
  /** The places that were reached with no force at all. */
  readonly byPlay: number;
  /** For each place that even forcing did not reach, why. */
  readonly reasons: ReadonlyMap<string, string>;
}

interface Job {
  /** The time after which only what reaches new places is tried. */
  readonly until: number;
  /** Real routes to start from, the best first. */
  readonly beginnings: readonly Route[];
  readonly tally: Tally;
  readonly control: Control;
}

/** A saved state: the end of a real route, or what a try made of its parent. */
interface State {
  readonly beginning: Route;
  readonly parent?: State;
  readonly step?: Step & { readonly move: Try };
  readonly place: string | undefined;
  /** How many steps to it were forced. */
  readonly forcings: number;
  /** It lies beyond a place that no link leads to, so a player may never come here. */
  readonly cutOff: boolean;
  back?: WayBack;
}

/** Each costs a turn's whole time limit. */
const MOST_HANGS = 5;

/**
 * Tries all that a game offers, once each, from the state that took the least force to reach. So whatever a player can
 * do is done before anything is forced, and a forced step starts from the nearest state with real values.
 */
export async function force(game: Game, graph: Graph, job: Job): Promise<Forced> {
  const forcer = game.forcer?.();
  const search = forcer && new Search(game, forcer, graph, job);
  await search?.run();
  const { visits, unplayed } = job.tally;
  const unreached = [...visits.keys()].filter((id) => visits.get(id) === 0);
  const reasonFor = (id: string): string =>
    search?.refusals.get(id) ?? search?.stopped ?? unplayed?.reason ?? "the story could not be started again";
  return {
    tries: search?.tries ?? 0,
    left: search?.left ?? 0,
    byPlay: search?.byPlay.size ?? visits.size - unreached.length,
    reasons: new Map(unreached.map((id) => [id, reasonFor(id)])),
  };
}

class Search {
  tries = 0;
  stopped: string | undefined;
  readonly byPlay: Set<string>;
  readonly refusals = new Map<string, string>();
  readonly #made = new Set<string>();
  /** For each try that is waiting, the least force that it takes. */
  readonly #waiting = new Map<string, number>();
  /** By rank and then by force. Each list is worked through from `at`. */
  readonly #queues: { at: number; items: [State, Try][] }[][] = [[], [], []];
  /** For each place, the least forced state in which the player has just been there. */
  readonly #states = new Map<string, State>();
  /** The faults that were met with no force, but from a restored state. */
  readonly #unconfirmed = new Map<string, State>();
  #root: State | undefined;
  #hangs = 0;
  readonly #hungIn = new Set<string | undefined>();

  constructor(
    private readonly game: Game,
    private readonly forcer: Forcer,
    private readonly graph: Graph,
    private readonly job: Job,
  ) {
    this.byPlay = new Set([...job.tally.visits].flatMap(([id, count]) => (count > 0 ? id : [])));
  }

  get left(): number {
    return this.#waiting.size;
  }

  async run(): Promise<void> {
    const { beginnings, tally } = this.job;
    for (const route of beginnings) await this.#beginAt(route);
    if (!this.#root) return;
    await this.#work(RANK.reaching, 0);
    // Random play repeats itself, and so opens ways that one try of each move does not.
    for (const [place, route] of tally.routes) {
      if (this.#states.has(place) || this.stopped) continue;
      await this.#beginAt(route);
      await this.#work(RANK.reaching, 0);
    }
    await this.#work(RANK.reaching);
    for (const place of this.#inOrderOfEntry()) {
      if (this.#states.has(place) || this.#hungIn.has(place) || this.stopped) continue;
      await this.#enter(place, this.#nearestTo(place) ?? this.#root);
      await this.#work(RANK.reaching);
    }
    this.#orderByDescent();
    await this.#work(RANK.common);
    if (this.game.replays) for (const [key, state] of this.#unconfirmed) await this.#confirm(key, state);
    if (this.left > 0)
      tally.notes.add(`Forcing left ${this.left} of its tries unmade, because ${this.stopped ?? "its time ran out"}.`);
  }

  async #beginAt(beginning: Route): Promise<void> {
    const turn = (await follow(this.game, beginning))?.turn;
    const state = turn && (await this.#keep({ beginning, place: turn.place, forcings: 0, cutOff: false }, turn));
    this.#root ??= state;
  }

  /** Makes the tries that wait, up to a rank and an amount of force. */
  async #work(rank: number, forcings = Infinity): Promise<void> {
    while (!this.stopped) {
      const ranks = this.#queues.slice(0, Date.now() < this.job.until ? rank + 1 : 1);
      const queue = ranks.flatMap((queues) => queues.slice(0, forcings + 1)).find(({ at, items }) => at < items.length);
      const next = queue?.items[queue.at++];
      if (!next) return;
      if (!this.#made.has(next[1].id)) await this.#make(...next);
    }
  }

  async #enter(place: string, from: State): Promise<void> {
    const cutOff = from.cutOff || !reachablePlaces(this.graph).has(place);
    const outcome = await this.#make(from, this.forcer.entering(place), cutOff);
    this.refusals.set(place, outcome?.refusal ?? "the story stops before the player gets there");
    if (outcome?.instead) await this.#make(from, outcome.instead, cutOff);
  }

  async #make(parent: State, move: Try, cutOff = parent.cutOff): Promise<Outcome | undefined> {
    const { tally, control } = this.job;
    control.progress(`Forcing: ${this.#states.size} places`, this.tries / (this.tries + this.left + 1));
    if (!(await this.#goBackTo(parent))) {
      this.stopped = "the story took another course when it was started again";
      return undefined;
    }
    this.tries++;
    const outcome = await move.make();
    for (const id of [move.id, ...(outcome.covers ?? [])]) {
      this.#made.add(id);
      this.#waiting.delete(id);
    }
    const byForce = parent.forcings > 0 || move.forced;
    const state: State = {
      beginning: parent.beginning,
      parent,
      step: { from: parent.place, move: { ...move, label: labelOf(move, outcome) }, actions: outcome.actions },
      place: outcome.place,
      forcings: parent.forcings + Number(move.forced || outcome.forced === true),
      cutOff,
    };
    // Forcing leads to states in which no choice was ever meant to be open.
    const faults = outcome.faults
      .filter(({ finding }) => state.forcings === 0 || finding.code !== strandedPlayer.code)
      .map((fault) => (cutOff ? { ...fault, certain: false } : fault));
    const known = faults.map(({ key }) => tally.sightings.get(key));
    tally.note({ ...outcome, faults }, () => routeTo(state), byForce);
    for (const [at, { key }] of faults.entries()) {
      const sighting = tally.sightings.get(key);
      if (sighting?.byForce !== false || sighting === known[at]) continue;
      // The route that play found is proven, and this one is not.
      if (known[at]?.byForce === false && !this.#unconfirmed.has(key)) tally.sightings.set(key, known[at]);
      else this.#unconfirmed.set(key, state);
    }
    if (state.forcings === 0) for (const id of outcome.entered) if (tally.visits.has(id)) this.byPlay.add(id);
    if (outcome.hopeless) this.#hungIn.add(outcome.entered.at(-1));
    if (outcome.hopeless && ++this.#hangs === MOST_HANGS) this.stopped = `the story hung ${MOST_HANGS} times`;
    await this.#keep(state, outcome);
    return outcome;
  }

  /** Queues what the present state offers, and saves it if that or a later entry needs it. */
  async #keep(state: State, { entered }: Turn): Promise<State | undefined> {
    const tries = await this.forcer.tries();
    if (!tries) return undefined;
    let isNeeded = !state.parent;
    for (const place of [...entered, ...(state.place ? [state.place] : [])]) {
      if ((this.#states.get(place)?.forcings ?? Infinity) <= state.forcings) continue;
      this.#states.set(place, state);
      isNeeded = true;
    }
    for (const move of tries) {
      const forcings = state.forcings + Number(move.forced);
      if (this.#made.has(move.id) || (this.#waiting.get(move.id) ?? Infinity) <= forcings) continue;
      this.#waiting.set(move.id, forcings);
      const queues = this.#queues[move.rank] ?? [];
      while (queues.length <= forcings) queues.push({ at: 0, items: [] });
      queues[forcings]?.items.push([state, move]);
      isNeeded = true;
    }
    if (isNeeded) state.back = await this.forcer.save();
    return state;
  }

  /** After a hang or a crash the engine has lost its states, so the way there is gone again. */
  async #goBackTo(state: State): Promise<boolean> {
    if (await state.back?.()) return true;
    if (!(await follow(this.game, state.beginning))) return false;
    for (const each of lineOf(state)) {
      await each.step?.move.make();
      each.back = await this.forcer.save();
      if (!(await each.back())) return false;
    }
    return true;
  }

  /** Restoring may miss something, such as what a Python module keeps. So a fault must also come in a fresh run. */
  async #confirm(key: string, state: State): Promise<void> {
    const { sightings } = this.job.tally;
    const sighting = sightings.get(key);
    if (!sighting || sighting.finding.code === endlessTurn.code) return;
    if (await follow(this.game, state.beginning))
      for (const { step } of lineOf(state))
        if ((await step?.move.make())?.faults.some((fault) => fault.key === key)) return;
    sightings.set(key, { ...sighting, byForce: true });
  }

  /** Going back to a near relative is far quicker than to a distant one. */
  #orderByDescent(): void {
    const queues = this.#queues.slice(RANK.handled).flat();
    const family = closure(
      queues.flatMap(({ items }) => items.map(([state]) => state)),
      parentOf,
    );
    const children = groupBy([...family], ({ parent }) => parent);
    const places = new Map<State, number>();
    const pending = children.get(undefined)?.reverse() ?? [];
    for (let state; (state = pending.pop()); pending.push(...(children.get(state)?.reverse() ?? [])))
      places.set(state, places.size);
    for (const { items } of queues) items.sort(([a], [b]) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
  }

  /** The places that no other unreached one leads to come first, so that the rest are reached through their links. */
  #inOrderOfEntry(): string[] {
    const { graph } = this;
    const places = [...graph.places.keys()].filter((id) => !this.#states.has(id));
    const ledTo = (id: string): boolean => linksTo(graph, id).some(({ from }) => this.#states.has(from));
    const isHead = (id: string): boolean => linksTo(graph, id).every(({ from }) => from === id);
    return [...new Set([...places.filter(ledTo), ...places.filter(isHead), ...places])];
  }

  /** By the links that lead there. Failing those, by the source, where places that belong together stand together. */
  #nearestTo(place: string): State | undefined {
    const { graph } = this;
    const sources = (id: string): string[] => (this.#states.has(id) ? [] : linksTo(graph, id).map(({ from }) => from));
    const linked = [...closure([place], sources)].flatMap((id) => this.#states.get(id) ?? []);
    if (linked.length > 0) return linked.reduce((best, state) => (state.forcings < best.forcings ? state : best));
    const ids = [...graph.places.keys()];
    return this.#states.get(ids.slice(0, ids.indexOf(place)).findLast((id) => this.#states.has(id)) ?? "");
  }
}

const labelOf = ({ label }: Try, { help }: Outcome): string => (help ? `${label} (${help})` : label);

const parentOf = ({ parent }: State): State[] => (parent ? [parent] : []);

/** From its beginning. */
const lineOf = (state: State): State[] => [...closure([state], parentOf)].reverse();

function routeTo(state: State): Route {
  const { beginning } = state;
  return { ...beginning, steps: [...beginning.steps, ...lineOf(state).flatMap(({ step }) => step ?? [])] };
}
