import { addTo } from "../../../core/collections";
import { type Edge, shortestRoutes } from "../../../core/flow";
import type { BardicStory } from "../../story";
import type { Choice, Passage } from "../../syntax/tree";
import { evaluate } from "../values/evaluate";
import { truthOf } from "../values/operators";
import { type Memory, Recall } from "./memory";
import { flowOf } from "./passage-flow";
import type { Point, Step, Way } from "./points";
import { reachingIn } from "./reaching";
import { flowIn, type StoryFlow } from "./story-flow";

/** Something to find a route to. */
export interface Suspicion {
  /** The variable or attribute that must still be unset, or still hold what one of `after` gave it. */
  readonly key?: string;
  readonly after?: readonly Step[];
  /** Steps to get to in that state, or menus to get to with no choice on offer. */
  readonly goals: readonly (Step | Point)[];
}

export interface Proof {
  readonly ways: readonly Way[];
  /** How often the route has entered its last passage. */
  readonly visits: number;
}

interface Trail {
  readonly point: Point;
  readonly memory: Memory | undefined;
  /** A bit for each suspicion that holds on this route, and that no doubtful test has spoilt. */
  readonly holding: bigint;
  readonly turns: number;
  readonly previous: Passage | undefined;
  readonly hooks: readonly string[];
  /** Inside a hook: the hooks that are left, and the choice that waits for them. */
  readonly waiting?: { readonly hooks: readonly string[]; readonly point: Point };
}

const MOST_SUSPICIONS = 512;
/** How many routes go on from one point: any few, and more where they bring a suspicion that the others did not. */
const ANY_ROUTES = 3;
const MOST_ROUTES = 12;

/**
 * Plays the story in thought, shortest routes first, and gives a route for each goal that it gets to. A route passes a
 * test only where its own values, or dice, say that it can, so a flag that stands for a variable raises no alarm.
 */
export function prove(story: BardicStory, suspicions: readonly Suspicion[]): Map<Suspicion, Map<Step | Point, Proof>> {
  return suspicions.length === 0
    ? new Map<never, never>()
    : new Search(story, suspicions.slice(0, MOST_SUSPICIONS)).run();
}

class Search {
  readonly #flow: StoryFlow;
  readonly #recall: Recall;
  readonly #byKey = new Map<string, bigint>();
  readonly #byStep = new Map<Step, bigint>();
  readonly #goals = new Map<Step | Point, [Suspicion, bigint][]>();
  /** For each edge, the suspicions whose every setting lies behind it, so that its test cannot be about them. */
  readonly #gates = new Map<Way, bigint>();
  readonly #seen = new Map<Point | undefined, Map<Point, { count: number; holding: bigint }>>();
  readonly #found: [Suspicion, Step | Point, Trail][] = [];
  readonly #proven = new Map<Step | Point, bigint>();
  #first = 0n;
  #keyed = 0n;

  constructor(
    private readonly story: BardicStory,
    suspicions: readonly Suspicion[],
  ) {
    const reaching = reachingIn(story);
    this.#flow = flowIn(story);
    this.#recall = new Recall(reaching);
    suspicions.forEach((suspicion, at) => {
      const { key, after, goals } = suspicion;
      const bit = 1n << BigInt(at);
      for (const goal of goals) addTo(this.#goals, goal, [suspicion, bit]);
      for (const step of after ?? []) this.#byStep.set(step, (this.#byStep.get(step) ?? 0n) | bit);
      if (!after) this.#first |= bit;
      if (key === undefined) return;
      this.#keyed |= bit;
      this.#byKey.set(key, (this.#byKey.get(key) ?? 0n) | bit);
      for (const way of after ? [] : this.#gatesBefore(reaching.settings.get(key) ?? []))
        this.#gates.set(way, (this.#gates.get(way) ?? 0n) | bit);
    });
  }

  #gatesBefore(settings: readonly { step: Step }[]): Way[] {
    let shared: Way[] | undefined;
    for (const point of new Set(settings.slice(0, MOST_ROUTES * 4).map(({ step }) => step.point))) {
      const ways = new Set(this.#flow.routeTo(point)?.map(({ label }) => label));
      shared = (shared ?? [...ways]).filter((way) => way.holds !== undefined && ways.has(way));
    }
    return shared ?? [];
  }

  run(): Map<Suspicion, Map<Step | Point, Proof>> {
    const start: Trail = {
      point: this.#flow.start,
      memory: undefined,
      holding: this.#first,
      turns: 0,
      previous: undefined,
      hooks: [],
    };
    const routeTo = shortestRoutes<Trail, Way>({ edgesFrom: (trail) => this.#edgesFrom(trail) }, [start]);
    // No route leads to a copy, so asking for one follows them all.
    routeTo({ ...start });
    const proofs = new Map<Suspicion, Map<Step | Point, Proof>>();
    for (const [suspicion, goal, trail] of this.#found) {
      const { passage } = trail.point;
      const ways = (routeTo(trail) ?? []).map(({ label }) => label);
      const visits = this.#recall.visitsTo(passage?.name.text ?? "", trail.memory);
      proofs.set(suspicion, (proofs.get(suspicion) ?? new Map<Step | Point, Proof>()).set(goal, { ways, visits }));
    }
    return proofs;
  }

  #arrive(goal: Step | Point, holding: bigint, trail: Trail): void {
    for (const [suspicion, bit] of this.#goals.get(goal) ?? []) {
      const proven = this.#proven.get(goal) ?? 0n;
      if ((holding & bit & ~proven) === 0n) continue;
      this.#proven.set(goal, proven | bit);
      this.#found.push([suspicion, goal, trail]);
    }
  }

  #without(steps: readonly Step[], holding: bigint): bigint {
    for (const { sets } of steps) for (const { key } of sets) holding &= ~(this.#byKey.get(key) ?? 0n);
    return holding;
  }

  #edgesFrom(from: Trail): Edge<Trail, Way>[] {
    if (this.#recall.isSpent) return [];
    const trail = this.#through(from, from);
    const edges: Edge<Trail, Way>[] = [];
    const go = (to: Trail, label: Way = {}): void => void (this.#admits(to) && edges.push({ from, to, label }));
    // A jump inside a hook is not followed, and its choices are not offered.
    const { point, waiting } = trail;
    if (waiting && (point.isMenu ?? point.exit)) go(this.#intoHooks(trail, waiting.hooks, waiting.point));
    else if (point.isMenu) this.#choose(trail, from, go);
    else if (point.exit) {
      const { target, kind } = point.exit;
      const passage = target.text === "@prev" ? trail.previous : this.story.passages.get(target.text);
      const isCounted = kind === "choice" || point.passage?.body.includes(point.exit);
      const memory =
        isCounted && passage ? remember(trail, { kind: "visited", name: passage.name.text }) : trail.memory;
      if (passage)
        go(
          { ...trail, point: flowOf(passage).entry, memory, previous: point.passage },
          kind === "jump" ? { call: point.exit } : {},
        );
    } else if (point.fork) this.#branch(trail, go);
    else
      for (const { to } of point.edges) {
        const name = point.passage ? undefined : to.passage?.name.text;
        go({
          ...trail,
          point: to,
          memory: name === undefined ? trail.memory : remember(trail, { kind: "visited", name }),
        });
      }
    return edges;
  }

  /** Runs a point's own steps. */
  #through(trail: Trail, from: Trail): Trail {
    const { steps, hook, offers } = trail.point;
    let { memory, holding, hooks } = trail;
    for (const step of steps) {
      this.#arrive(step, holding, from);
      if (step.sets.length > 0) holding = this.#without([step], holding) | (this.#byStep.get(step) ?? 0n);
      if (step.use !== "shown" || step.snippet.code.text.includes("("))
        memory = { earlier: memory, event: { kind: "ran", step, turns: trail.turns } };
    }
    if (offers) memory = { earlier: memory, event: { kind: "offered", choice: offers } };
    if (hook?.event.text === "turn_end")
      hooks = [
        ...hooks.filter((name) => name !== hook.target.text),
        ...(hook.action === "add" ? [hook.target.text] : []),
      ];
    return { ...trail, memory, holding, hooks };
  }

  /** Whether the last step of the trail's point holds. */
  #answer({ point, memory, turns }: Trail, test: Step | undefined): boolean | "chance" | undefined {
    if (!test || test.point !== point) return undefined;
    const before = memory?.earlier;
    const truth = truthOf(evaluate(test.node, this.#recall.scopeAt(test, before, turns)));
    return truth ?? (test.use === "tested" && this.#recall.isChance(test.node, test, before) ? "chance" : undefined);
  }

  /** The trail past a test, if it can go that way. */
  #pass(trail: Trail, { to, label }: Edge<Point, Way>, answer: boolean | "chance" | undefined): Trail | undefined {
    if (answer === !label.holds) return undefined;
    if (answer === label.holds) return { ...trail, point: to };
    if (answer === "chance" && label.test)
      return { ...trail, point: to, memory: remember(trail, { kind: "assumed", step: label.test }) };
    return {
      ...trail,
      point: to,
      memory: remember(trail, { kind: "forgot" }),
      holding: trail.holding & (this.#gates.get(label) ?? 0n),
    };
  }

  #branch(trail: Trail, go: (to: Trail, label?: Way) => void): void {
    const { edges, fork, passage } = trail.point;
    const test = edges[0]?.label.test;
    const answer = this.#answer(trail, test);
    const isLoop = test?.use === "looped";
    for (const edge of edges) {
      const to = isLoop && answer === undefined && !edge.label.holds ? undefined : this.#pass(trail, edge, answer);
      if (to) go(to, edge.label);
    }
    if (!fork || !passage || fork.leaves || (answer !== undefined && !(isLoop && answer === true))) return;
    // Whichever branch ran, it cannot have set what none of them sets.
    const steps = flowOf(passage).steps.slice(fork.from, fork.to);
    let holding = this.#without(steps, trail.holding) & (fork.offers ? this.#keyed : -1n);
    // Python's `for` leaves its last item in its variable.
    const [first, ...rest] = steps;
    if (answer === true && first?.node.text === "for") holding |= this.#without(rest, this.#byStep.get(first) ?? 0n);
    go({ ...trail, point: fork.rejoin, memory: remember(trail, { kind: "skipped", steps }), holding });
  }

  #choose(trail: Trail, from: Trail, go: (to: Trail, label?: Way) => void): void {
    let isOpen = false;
    for (const { to, label } of trail.point.edges) {
      const choice = label.call as Choice;
      if (!this.#isOffered(trail, choice, label.nested)) continue;
      let next: Trail | undefined = { ...trail, point: to };
      const [guard] = choice.condition ? to.edges : [];
      if (guard) {
        next = this.#through(next, from);
        next = this.#pass(next, guard, this.#answer(next, guard.label.test));
      }
      if (!next) continue;
      isOpen = true;
      const isUsedUp = !choice.sticky && choice.content.inlines.every(({ kind }) => kind === "text");
      const taken = {
        ...next,
        turns: trail.turns + 1,
        memory: isUsedUp ? remember(next, { kind: "used", choice }) : next.memory,
      };
      // Hooks run once a choice's passage has been shown, which is before the next choice is taken.
      go(this.#intoHooks(taken, trail.turns > 0 ? trail.hooks : [], next.point), label);
    }
    if (!isOpen) this.#arrive(trail.point, trail.holding, from);
  }

  #isOffered({ memory }: Trail, choice: Choice, nested = false): boolean {
    const find = (wanted: "used" | "offered"): boolean =>
      this.#recall.find(
        memory,
        (event) =>
          (event.kind === wanted && event.choice === choice) || (wanted === "offered" && event.kind === "visited"),
      )?.event.kind === wanted;
    return (!nested || find("offered")) && (choice.sticky || !find("used"));
  }

  #intoHooks(trail: Trail, [name, ...hooks]: readonly string[], point: Point): Trail {
    const [entry] = this.#flow.entriesOf(name === undefined ? [] : [name]);
    return entry ? { ...trail, point: entry, waiting: { hooks, point } } : { ...trail, point, waiting: undefined };
  }

  #admits({ point, holding, waiting }: Trail): boolean {
    if (holding === 0n && this.#byStep.size === 0) return false;
    let seen = this.#seen.get(waiting?.point);
    if (!seen) this.#seen.set(waiting?.point, (seen = new Map<Point, { count: number; holding: bigint }>()));
    const known = seen.get(point) ?? { count: 0, holding: 0n };
    if (known.count >= ((holding & ~known.holding) === 0n ? ANY_ROUTES : MOST_ROUTES)) return false;
    seen.set(point, { count: known.count + 1, holding: known.holding | holding });
    return true;
  }
}

function remember({ memory }: Trail, event: Memory["event"]): Memory {
  return { earlier: memory, event };
}
