import { type Graph, type Link, linksFrom, linksTo } from "../../core/graph";
import type { Story } from "../../core/story";
import { findRoute } from "../../map/route";
import { mapOf } from "../../map/story-map";
import { type Action, choiceAction, textAction } from "../walkthrough/action";
import type { Prompt, Scene } from "./engine";
import { actionsOf, type Playthrough, type Turn } from "./playthrough";

/** How many moves running may lead to no new place: in one try, and in all. */
const PATIENCE = { each: 60, all: 180 };
/** How many moves further away a choice seems for each time that it has been taken. */
const WEARINESS = 4;
const FAR = 1e4;
/** Tried in turn on a game's opening questions and menus. */
const ANSWERS = ["no", "yes", "1", "", "Alex", "2"];
const KEYS = ["[space]", "[enter]", "1", "y", "n", "q"];

type Replay = (actions: readonly Action[]) => Promise<Playthrough>;

/**
 * The actions that bring the player to `place`. They go on from the turn of the present play that is nearest to it,
 * since the author may have solved puzzles on the way. Where no real route is found, some are a `force`.
 */
export async function seek(story: Story, place: string, present: readonly Turn[], replay: Replay): Promise<Action[]> {
  const visit = present.findLastIndex(({ scene }) => scene.entered.includes(place));
  if (visit >= 0) return actionsOf(present.slice(0, visit + 1));

  // Where no link leads there, the story's variables are most likely right at the nearest place that one does.
  const goal = story.graph.start === undefined ? place : findRoute(mapOf(story), story.graph.start, place).end;
  const walker = new Walker(story.graph, goal);
  const base = actionsOf(present.slice(0, walker.nearestOf(present) + 1));
  let best = { actions: base, distance: Infinity };
  while (walker.staleMoves < PATIENCE.all) {
    const play = await replay(base);
    const moves = await walker.walk(play);
    const arrival = play.turns.findIndex(({ scene }) => scene.entered.includes(place));
    if (arrival >= 0) return walker.usefulIn(play.turns.slice(0, arrival + 1));
    const turns = play.turns.slice(0, walker.nearestOf(play.turns) + 1);
    const distance = walker.distanceOf(turns.at(-1)?.scene);
    if (distance < best.distance) best = { actions: walker.usefulIn(turns), distance };
    // No TADS 3 puzzle is solved by trying again.
    if (moves === 0 || distance === 0 || story.language === "tads3") break;
  }
  const near = story.language === "bardic" ? await walker.push(best.actions, place, replay) : undefined;
  if (near?.scene.entered.includes(place)) return actionsOf(near.turns);
  return [...(near ? actionsOf(near.turns) : best.actions), { kind: "force", place }];
}

/** Heads for a place by the graph, and tries other ways where the story does not let it through. */
class Walker {
  /** Since the last one that led to a new place. */
  staleMoves = 0;
  readonly #seen = new Set<string>();
  readonly #taken = new Map<string, number>();
  readonly #barred = new Set<Link>();
  /** Tried exits that left the player where they were. */
  readonly #wasted = new Set<Action>();
  readonly #distances: ReadonlyMap<string, number>;
  /** Without the exits that turned out to be barred. */
  #open: ReadonlyMap<string, number>;

  constructor(
    private readonly graph: Graph,
    private readonly goal: string,
  ) {
    this.#open = this.#distances = this.#measure();
  }

  /** `Infinity` where the player cannot be moved from this scene. */
  distanceOf(scene: Scene | undefined): number {
    if (!scene || !["choice", "command", "end"].includes(scene.prompt.kind)) return Infinity;
    return scene.entered.includes(this.goal) ? 0 : (this.#distances.get(scene.place ?? "") ?? FAR);
  }

  /** Of turns that are equally near, the last before the player went elsewhere. */
  nearestOf(turns: readonly Turn[]): number {
    let [nearest, least] = [0, Infinity];
    for (const [at, { scene, action }] of turns.entries()) {
      const distance = action?.kind === "input" ? Infinity : this.distanceOf(scene);
      if (distance < least || (distance === least && scene.prompt.kind === "command"))
        [nearest, least] = [at, distance];
    }
    return nearest;
  }

  usefulIn(turns: readonly Turn[]): Action[] {
    return actionsOf(turns).filter((action) => !this.#wasted.has(action));
  }

  /** Gives the number of moves made. */
  async walk(play: Playthrough): Promise<number> {
    let moves = 0;
    for (; Math.min(moves, this.staleMoves) < PATIENCE.each && this.distanceOf(play.scene) > 0; moves++) {
      const { prompt, place = "" } = play.scene;
      const exit = prompt.kind === "command" ? this.#bestExit(place) : undefined;
      const actions = exit
        ? [exit.label, ...(exit.answer ? [exit.answer] : [])].map((text) => textAction(text))
        : this.#answer(prompt, place, moves);
      if (actions.length === 0) break;
      this.staleMoves = this.#seen.has(place) ? this.staleMoves + 1 : 0;
      this.#seen.add(place);
      for (const action of actions) if (await play.take(action)) return moves;
      if (!exit || play.scene.place === exit.to) continue;
      this.#barred.add(exit);
      this.#open = this.#measure();
      if (play.scene.place === place && play.scene.prompt.kind === "command")
        actions.forEach((action) => this.#wasted.add(action));
    }
    return moves;
  }

  /**
   * Goes on by the shortest way, and forces only the links that are shut, so that the passages on the way set the
   * variables that the goal needs. One that stops the story, or leads away, is left out.
   */
  async push(actions: readonly Action[], wanted: string, replay: Replay): Promise<Playthrough> {
    let play = await replay(actions);
    for (let next = play.scene.place; (next = this.#bestExit(next ?? "")?.to ?? undefined) !== undefined;) {
      const [{ prompt }, before, distance] = [play.scene, actionsOf(play.turns), this.distanceOf(play.scene)];
      if (distance === 0) break;
      const index = prompt.kind === "choice" ? prompt.choices.findIndex(({ to }) => to === next) : -1;
      const step: Action[] =
        prompt.kind === "choice" && index >= 0 ? choose(prompt, index) : [{ kind: "force", place: next }];
      for (const action of step) await play.take(action);
      if (play.scene.entered.includes(wanted)) break;
      if (this.distanceOf(play.scene) >= distance) play = await replay(before);
      else next = play.scene.place;
    }
    return play;
  }

  #bestExit(place: string): Link | undefined {
    const nearer = (this.#open.get(place) ?? NaN) - 1;
    const exits = linksFrom(this.graph, place).filter((link) => !this.#barred.has(link));
    return exits.find(({ to }) => this.#open.get(to ?? "") === nearer);
  }

  #answer(prompt: Prompt, place: string, moves: number): Action[] {
    if (prompt.kind === "question") return [textAction(ANSWERS[moves % ANSWERS.length] ?? "")];
    if (prompt.kind === "key") return [{ kind: "key", key: KEYS[Math.floor(moves / 4) % KEYS.length] ?? "" }];
    if (prompt.kind !== "choice") return [];
    const options = prompt.choices.map(({ to, text }, index) => {
      const key = JSON.stringify([place, to, text]);
      const distance = this.#distances.get(to === "@join" ? place : to) ?? FAR;
      return { key, index, cost: distance + WEARINESS * (this.#taken.get(key) ?? 0) };
    });
    const [best] = options.sort((a, b) => a.cost - b.cost);
    if (best) this.#taken.set(best.key, (this.#taken.get(best.key) ?? 0) + 1);
    return choose(prompt, best?.index);
  }

  #measure(): Map<string, number> {
    const distances = new Map([[this.goal, 0]]);
    // A Map's iterator also visits what is added while it runs.
    for (const [id, distance] of distances)
      for (const link of linksTo(this.graph, id))
        if (!this.#barred.has(link) && !link.alias && !distances.has(link.from)) distances.set(link.from, distance + 1);
    return distances;
  }
}

/** Fills in the form, and sends it with this choice or with its own button. */
function choose({ samples, choices }: Extract<Prompt, { kind: "choice" }>, index: number | undefined): Action[] {
  const inputs = Object.entries(samples).map(([name, value]): Action => ({ kind: "input", name, value }));
  const texts = choices.map(({ text }) => text);
  return [...inputs, index === undefined ? { kind: "submit" } : choiceAction(texts, index)];
}
