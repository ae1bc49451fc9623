import type { Value, WorldObject } from "./object";

/** Classes in the order in which TADS searches them. Lists share their tails, and each tail remembers its answers. */
export class Lineage {
  #values: Map<string, Value | null> | undefined;
  #kinds: Map<string, true | null> | undefined;
  /** No class in it has an unknown superclass, or a part that could not be parsed. */
  readonly complete: boolean;

  constructor(
    readonly first: WorldObject,
    readonly rest: Lineage | undefined,
  ) {
    this.complete = first.isWhole && (rest?.complete ?? true);
  }

  /** Left to right and depth first, where a class that comes more than once keeps its last place. */
  static merge(lineages: readonly (Lineage | undefined)[]): Lineage | undefined {
    let merged = lineages.at(-1);
    if (lineages.length < 2) return merged;
    const taken = new Set(merged);
    for (const lineage of lineages.slice(0, -1).reverse()) {
      for (const object of [...(lineage ?? [])].reverse()) {
        if (!taken.has(object)) merged = new Lineage(object, merged);
        taken.add(object);
      }
    }
    return merged;
  }

  static get(start: Lineage | undefined, property: string): Value | undefined {
    let found: Value | null | undefined;
    let end = start;
    for (; end; end = end.rest) {
      found = end.#values?.get(property);
      if (found === undefined) found = end.first.own(property);
      if (found !== undefined) break;
    }
    for (let at = start; at && at !== end; at = at.rest) (at.#values ??= new Map()).set(property, found ?? null);
    return found ?? undefined;
  }

  static has(start: Lineage | undefined, name: string): boolean {
    let found: true | null | undefined;
    let end = start;
    for (; end; end = end.rest) {
      found = end.first.name === name || end.#kinds?.get(name);
      if (found !== undefined) break;
    }
    for (let at = start; at && at !== end; at = at.rest) (at.#kinds ??= new Map()).set(name, found ?? null);
    return found === true;
  }

  *[Symbol.iterator](): Generator<WorldObject> {
    yield this.first;
    for (let at = this.rest; at; at = at.rest) yield at.first;
  }
}
