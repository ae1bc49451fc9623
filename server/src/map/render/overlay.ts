import type { MapCoverage, MapLink } from "@storylint/shared/map";
import { groupBy } from "../../core/collections";
import type { Route } from "../route";

/** What is drawn over a map: a route, a playtest, both or neither. */
export class Overlay {
  readonly #steps: ReadonlySet<MapLink>;
  readonly #passed: ReadonlySet<string>;
  readonly #visits: ReadonlyMap<string, number>;
  readonly #untaken: ReadonlyMap<string, MapCoverage["untaken"]>;
  readonly #busiest: number;

  constructor(route?: Route, coverage?: MapCoverage) {
    this.#steps = new Set(route?.steps);
    this.#passed = new Set(route && [route.from, ...route.steps.map(({ to }) => to)]);
    this.#visits = new Map(Object.entries(coverage?.visits ?? {}));
    this.#untaken = groupBy(coverage?.untaken ?? [], ({ from }) => from);
    this.#busiest = [...this.#visits.values()].reduce((most, count) => Math.max(most, count), 1);
  }

  passes(id: string): boolean {
    return this.#passed.has(id);
  }

  follows(links: readonly MapLink[]): boolean {
    return links.some((link) => this.#steps.has(link));
  }

  visitsTo(id: string): number | undefined {
    return this.#visits.get(id);
  }

  /** From 0 to 1, on a scale that still tells rare places apart when one hub gets most visits. */
  heatOf(visits: number): number {
    return Math.log1p(visits) / Math.log1p(this.#busiest);
  }

  neverTook(link: MapLink): boolean {
    const untaken = this.#untaken.get(link.from) ?? [];
    return untaken.some(({ to, label = link.label }) => to === link.to && label === link.label);
  }
}
