import { addTo } from "../../../core/collections";
import { fixedPoint } from "../../../core/flow";
import { memoizeSliced, type Sliced } from "../../../core/slices";
import { ENGINE_BUILTINS } from "../../python/vocabulary";
import type { BardicStory } from "../../story";
import { hookedIn } from "../../world/flow";
import { hasWayOut } from "../../world/graph";
import { variablesIn } from "../../world/variables";
import { evaluate } from "../values/evaluate";
import { type Inference, inferenceIn } from "../values/inference";
import { truthOf } from "../values/operators";
import { builtinNamed, overriding, type Scope } from "../values/scope";
import { localNamed, variableNamed } from "../values/story-scope";
import { either, isAmong, stored, UNKNOWN, union, type Values } from "../values/value";
import { namesReadBy } from "../sites";
import type { Point, Setting, Step, Way } from "./points";
import { flowIn, stepsIn } from "./story-flow";

/** The steps that give one variable the same values. The first of each variable has none, and stands for unset. */
export interface Source {
  readonly bit: bigint;
  values: Values;
  readonly steps: { readonly step: Step; readonly setting: Setting }[];
}

interface Tracked {
  readonly sources: readonly Source[];
  /** The bits that a new value replaces. What a hook sets may come back at any time, and is not among them. */
  readonly replaced: bigint;
  readonly all: bigint;
}

/** Variables past this many bits, and values past this many for one, are told apart by no path. */
const MOST_BITS = 4096n;
const MOST_SOURCES = 12;

/**
 * Which values can reach each step: one bit for each variable and value, and a fixed point over the story's flow.
 * Attributes are followed by name alone, and only as set or unset.
 */
export class Reaching {
  /** Every step that sets a variable or an attribute, by its key. */
  readonly settings = new Map<string, Source["steps"]>();
  /** The keys that some step reads. */
  readonly read = new Set<string>();
  readonly #inference: Inference;
  readonly #tracked = new Map<string, Tracked>();
  readonly #bits = new Map<Step, readonly [keeps: bigint, adds: bigint]>();
  readonly #narrowings = new Map<Way, readonly (readonly [keeps: bigint, all: bigint])[]>();
  readonly #truths = new Map<object, Map<Source, boolean | undefined>>();
  #before: ReadonlyMap<Point, bigint> = new Map();

  private constructor(private readonly story: BardicStory) {
    this.#inference = inferenceIn(story);
  }

  static of(story: BardicStory): Sliced<Reaching> {
    return new Reaching(story).#solve();
  }

  *#solve(): Sliced<Reaching> {
    const { story } = this;
    for (const part of story.parts) {
      stepsIn(part);
      yield;
    }
    const flow = flowIn(story);
    for (const { node } of flow.steps) for (const name of namesReadBy(node)) this.read.add(name);
    yield;
    for (const step of flow.steps)
      for (const setting of step.sets) addTo(this.settings, setting.key, { step, setting });
    const entries = [...story.options.entries, ...story.python.entries()];
    const anyTime = new Set([
      ...hookedIn(story),
      ...entries.filter((name) => story.passages.has(name) && !this.#leadsOn(name)),
    ]);
    const [first, all] = yield* this.#track(anyTime);
    const hosted = flow.entriesOf([...entries, ...anyTime]).map((point) => [point, all] as const);
    this.#before = yield* fixedPoint(flow, [[flow.start, first], ...hosted], {
      join: (known, arriving) => known | arriving,
      after: ({ steps }, state) => steps.reduce((before, step) => this.#after(step, before), state),
      along: ({ label }, state) => (label.test?.use === "tested" ? this.#narrowed(label, label.test, state) : state),
    });
    return this;
  }

  #leadsOn(name: string): boolean {
    const passage = this.story.passages.get(name);
    return passage !== undefined && hasWayOut(passage);
  }

  /** Gives the state at the start, and the one in which anything may have happened. */
  *#track(anyTime: ReadonlySet<string>): Sliced<[bigint, bigint]> {
    const variables = variablesIn(this.story);
    let [next, first] = [0n, 0n];
    for (const [key, settings] of this.settings) {
      if (!this.read.has(key) || next >= MOST_BITS) continue;
      yield;
      // A function's `global`, or a line of a broken block, sets it at no step.
      const isHidden = (): boolean =>
        variables.bindingsOf(key).length > settings.filter(({ setting }) => setting.value?.kind !== "delete").length;
      if (variables.isVague(key) || variables.starImportOf(key) || (key[0] !== "." && isHidden())) continue;
      const unset: Source = { bit: 1n << next++, values: [], steps: [] };
      const sources = [unset];
      let lasting = 0n;
      for (const own of settings) {
        const { step, setting } = own;
        const isGone = setting.value?.kind === "delete";
        const values =
          key[0] === "." || !setting.value || isGone
            ? UNKNOWN
            : stored(evaluate(setting.value, this.#inference.scopeAt(step.snippet)));
        let source = isGone ? unset : sources.find((other) => areSame(other.values, values));
        if (!source && sources.length > MOST_SOURCES) {
          source = sources[MOST_SOURCES] ?? unset;
          source.values = either(source.values, values);
        } else if (!source) sources.push((source = { bit: 1n << next++, values, steps: [] }));
        source.steps.push(own);
        if (anyTime.has(step.point.passage?.name.text ?? "")) lasting |= source.bit;
      }
      const all = sources.reduce((bits, { bit }) => bits | bit, 0n);
      this.#tracked.set(key, { sources, all, replaced: all & ~lasting });
      first |= unset.bit | lasting;
      for (const { bit, steps } of sources) for (const { step } of steps) this.#noteBits(step, all & ~lasting, bit);
    }
    return [first, (1n << next) - 1n];
  }

  #noteBits(step: Step, replaced: bigint, bit: bigint): void {
    const [keeps, adds] = this.#bits.get(step) ?? [-1n, 0n];
    this.#bits.set(step, [step.caught ? keeps : keeps & ~replaced, adds | bit]);
  }

  #after(step: Step, state: bigint): bigint {
    const bits = step.sets.length > 0 ? this.#bits.get(step) : undefined;
    return bits ? (state & bits[0]) | bits[1] : state;
  }

  /** Drops the values with which the test would have gone the other way. */
  #narrowed(way: Way, test: Step, state: bigint): bigint | undefined {
    let masks = this.#narrowings.get(way);
    if (!masks) {
      masks = namesReadBy(test.node).flatMap((name) => {
        const tracked = name[0] === "." || test.sets.length > 0 ? undefined : this.#tracked.get(name);
        if (!tracked || localNamed(name, test.snippet, this.#inference)) return [];
        const goesAstray = (source: Source): boolean =>
          source.values.length > 0 && this.#truthWith(name, source, test) === !way.holds;
        const dropped = tracked.sources.filter(goesAstray).reduce((bits, { bit }) => bits | bit, 0n);
        return dropped === 0n ? [] : [[~(dropped & tracked.replaced), tracked.all & ~dropped] as const];
      });
      this.#narrowings.set(way, masks);
    }
    for (const [keeps, passing] of masks) {
      if ((state & passing) === 0n) return undefined;
      state &= keeps;
    }
    return state;
  }

  /** A test is asked about for both its ways, and a story repeats its tests, whose trees are then shared. */
  #truthWith(name: string, source: Source, test: Step): boolean | undefined {
    const { node, snippet } = test;
    const inference = this.#inference;
    const isShared = namesReadBy(node).every((other) => other[0] === "." || !localNamed(other, snippet, inference));
    const key = isShared ? node : test;
    let truths = this.#truths.get(key);
    if (!truths) this.#truths.set(key, (truths = new Map<Source, boolean | undefined>()));
    if (!truths.has(source))
      truths.set(
        source,
        truthOf(evaluate(node, overriding(inference.scopeAt(snippet), new Map([[name, source.values]])))),
      );
    return truths.get(source);
  }

  #stateAt(step: Step): bigint | undefined {
    let state = this.#before.get(step.point);
    for (const earlier of step.point.steps) {
      if (earlier === step || state === undefined) break;
      state = this.#after(earlier, state);
    }
    return state;
  }

  /** Whether play can get here, as far as can be told. */
  reaches(point: Point): boolean {
    return this.#before.has(point);
  }

  /** All of a variable's sources, if it is followed. */
  sourcesOf(key: string): readonly Source[] | undefined {
    return this.#tracked.get(key)?.sources;
  }

  /** Those that can reach a step. `undefined` where that cannot be told, or the name is a local one. */
  sourcesAt(key: string, step: Step): Source[] | undefined {
    const sources = this.sourcesOf(key);
    const state = sources && !localNamed(key, step.snippet, this.#inference) ? this.#stateAt(step) : undefined;
    return state === undefined ? undefined : sources && within(sources, state);
  }

  /** What the names can hold just before a step. */
  scopeAt(step: Step): Scope {
    const inference = this.#inference;
    const named = (name: string): Values => {
      const tracked = this.#tracked.get(name);
      const local = localNamed(name, step.snippet, inference);
      const state = tracked && !local ? this.#stateAt(step) : undefined;
      if (!tracked || state === undefined) return local ?? variableNamed(name, inference);
      return inference.keep(tracked, state & tracked.all, () =>
        union(within(tracked.sources, state), ({ values }) =>
          values.length === 0 && ENGINE_BUILTINS.has(name) ? builtinNamed(name, inference) : values,
        ),
      );
    };
    return { inference, module: undefined, named };
  }
}

const within = (sources: readonly Source[], state: bigint): Source[] =>
  sources.filter(({ bit }) => (state & bit) !== 0n);

function areSame(one: Values, other: Values): boolean {
  return one === other || (one.length === other.length && one.every((value) => isAmong(value, other)));
}

export const reachingIn = memoizeSliced((story: BardicStory) => Reaching.of(story));
