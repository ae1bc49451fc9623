import { type Graph, type Link, linksFrom, linksTo } from "../../core/graph";
import type { Story } from "../../core/story";
import { findRoute } from "../../map/route";
import { mapOf } from "../../map/story-map";
import { type Action, choiceAction, textAction } from "../walkthrough/action";
import type { Prompt, Scene } from "./engine";
import { actionsOf, type Playthrough, type Turn } from "./playthrough";

/** Moves in all tries together, and in one. A TADS 3 move is slower, and no puzzle is solved by trying on. */
const BUDGETS = { bardic: { all: 900, each: 300 }, tads3: { all: 80, each: 80 } } as const;
/** How many moves further away a choice seems for each time that it has been taken. */
const WEARINESS = 4;
const FAR = 1e4;
/** Tried in turn on a game's opening questions and menus. */
const ANSWERS = ["no", "yes", "1", "", "Alex", "2"];
const KEYS = ["[space]", "[enter]", "1", "y", "n", "q"];

/**
 * The actions that bring the player to `place`. They go on from the turn of the present play that is nearest to it,
 * since the author may have solved puzzles on the way. Where no real route is found, the last is a `force`.
 */
export async function seek(
  story: Story,
  place: string,
  present: readonly Turn[],
  replay: (actions: readonly Action[]) => Promise<Playthrough>,
): Promise<Action[]> {
  const visit = present.findLastIndex(({ scene }) => scene.entered.includes(place));
  if (visit >= 0) return actionsOf(present.slice(0, visit + 1));

  // Where no link leads there, the story's variables are most likely right at the nearest place that one does.
  const goal = story.graph.start === undefined ? place : findRoute(mapOf(story), story.graph.start, place).end;
  const walker = new Walker(story.graph, goal);
  const base = actionsOf(present.slice(0, walker.nearestOf(present) + 1));
  const budget = BUDGETS[story.language];
  let best = { actions: base, distance: Infinity };
  for (let left: number = budget.all; left > 0;) {
    const play = await replay(base);
    const moves = await walker.walk(play, Math.min(left, budget.each));
    const arrival = play.turns.findIndex(({ scene }) => scene.entered.includes(place));
    if (arrival >= 0) return walker.usefulIn(play.turns.slice(0, arrival + 1));
    const turns = play.turns.slice(0, walker.nearestOf(play.turns) + 1);
    const distance = walker.distanceOf(turns.at(-1)?.scene);
    if (distance < best.distance) best = { actions: walker.usefulIn(turns), distance };
    left = moves === 0 || distance === 0 || story.language === "tads3" ? 0 : left - moves;
  }
  return [...best.actions, { kind: "force", place }];
}

/** Heads for a place by the graph, and tries other ways where the story does not let it through. */
class Walker {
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
  async walk(play: Playthrough, most: number): Promise<number> {
    let moves = 0;
    for (; moves < most && this.distanceOf(play.scene) > 0; moves++) {
      const { prompt, place = "" } = play.scene;
      const exit = prompt.kind === "command" ? this.#bestExit(place) : undefined;
      const actions = exit
        ? [exit.label, ...(exit.answer ? [exit.answer] : [])].map((text) => textAction(text))
        : this.#answer(prompt, place, moves);
      if (actions.length === 0) break;
      for (const action of actions) if (await play.take(action)) return moves;
      if (!exit || play.scene.place === exit.to) continue;
      this.#barred.add(exit);
      this.#open = this.#measure();
      if (play.scene.place === place && play.scene.prompt.kind === "command")
        actions.forEach((action) => this.#wasted.add(action));
    }
    return moves;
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
    const inputs = Object.entries(prompt.samples).map(([name, value]): Action => ({ kind: "input", name, value }));
    const options = prompt.choices.map(({ to, text }, index) => {
      const key = JSON.stringify([place, to, text]);
      const distance = this.#distances.get(to === "@join" ? place : to) ?? FAR;
      return { key, index, cost: distance + WEARINESS * (this.#taken.get(key) ?? 0) };
    });
    const [best] = options.sort((a, b) => a.cost - b.cost);
    if (!best) return [...inputs, { kind: "submit" }];
    this.#taken.set(best.key, (this.#taken.get(best.key) ?? 0) + 1);
    const texts = prompt.choices.map(({ text }) => text);
    return [...inputs, choiceAction(texts, best.index)];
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
