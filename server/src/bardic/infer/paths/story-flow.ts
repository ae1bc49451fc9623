import { joinEach, memoize } from "../../../core/collections";
import { type Edge, type Flow, type Route, shortestRoutes } from "../../../core/flow";
import type { BardicStory } from "../../story";
import { snippetsIn } from "../../syntax/snippets";
import type { Passage, Syntax } from "../../syntax/tree";
import { outlineOf } from "../../syntax/walk";
import { callsTo, meantBy, successorsIn } from "../../world/flow";
import { flowOf } from "./passage-flow";
import { Builder, type Point, type Step, type Way } from "./points";
import { layStatements } from "./python-flow";

export const stepsIn = memoize((part: Syntax) => joinEach(part.passages, (passage) => flowOf(passage).steps));

/** The passages' own flows, joined by their choices and jumps. Hooks are no part of it. */
export class StoryFlow implements Flow<Point, Way> {
  /** The imports, which lead to the first passage. */
  readonly start: Point;
  readonly steps: readonly Step[];
  readonly #edges = new Map<Point, readonly Edge<Point, Way>[]>();
  #routes: ((goal: Point) => Route<Point, Way>) | undefined;

  constructor(private readonly story: BardicStory) {
    const builder = new Builder(undefined);
    const [imports] = story.parts.slice(0, 1).flatMap(snippetsIn);
    if (imports?.role === "imports" && !imports.broken) layStatements(builder, imports);
    for (const entry of this.entriesOf(meantBy(story, story.start ?? ""))) builder.link(builder.at, entry);
    this.start = builder.entry;
    this.steps = builder.steps.concat(joinEach(story.parts, stepsIn));
  }

  entriesOf(names: Iterable<string>): Point[] {
    return [...new Set(names)]
      .flatMap((name) => this.story.passages.get(name) ?? [])
      .map((passage) => flowOf(passage).entry);
  }

  edgesFrom(from: Point): readonly Edge<Point, Way>[] {
    const { exit, passage } = from;
    if (!passage || !(exit ?? (from.isMenu && isUnclear(passage)))) return from.edges;
    let edges = this.#edges.get(from);
    if (!edges) {
      const target = exit?.target.text;
      const names =
        target === "@prev"
          ? this.#before(passage)
          : target === undefined
            ? successorsIn(this.story).get(passage.name.text)
            : meantBy(this.story, target);
      const label = exit?.kind === "jump" ? { call: exit } : { meant: !exit };
      this.#edges.set(
        from,
        (edges = [...from.edges, ...this.entriesOf(names ?? []).map((to) => ({ from, to, label }))]),
      );
    }
    return edges;
  }

  /** The shortest route from the start, whatever its conditions say. */
  routeTo(point: Point): Route<Point, Way> {
    return (this.#routes ??= shortestRoutes(this, [this.start]))(point);
  }

  /** Those that lead here, and those that go back here with a `@prev` of their own. */
  #before(passage: Passage): string[] {
    const goesBack = (name: string): boolean => {
      const other = this.story.passages.get(name);
      return other !== undefined && outlineOf(other).calls.some(({ node }) => node.target.text === "@prev");
    };
    return [
      ...callsTo(this.story, passage.name.text).map(({ block }) => block.passage.name.text),
      ...(successorsIn(this.story).get(passage.name.text) ?? []).filter(goesBack),
    ];
  }
}

/** Whether it has a line that may have been meant as a way on. */
export const isUnclear = memoize((passage: Passage): boolean => {
  const { lookalikes, nodes } = outlineOf(passage);
  return (
    lookalikes.length > 0 ||
    nodes.some(({ node }) => (node.kind === "dropped" ? !node.content : "closer" in node && !node.closer))
  );
});

export const flowIn = memoize((story: BardicStory) => new StoryFlow(story));
