import { memoize } from "../../core/collections";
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

/**
 * Makes a filter of lineages that asks about each class once. With a long chain of classes, going through the whole
 * lineage of each would take quadratic time.
 */
export function classesWhere(test: (source: WorldObject) => boolean): (start: Lineage | undefined) => WorldObject[] {
  // The first tail, from this one on, that starts with such a class.
  const memoOf = memoize<Lineage, { found?: Lineage | null }>(() => ({}));
  const find = (start: Lineage | undefined): Lineage | null => {
    let end = start;
    while (end && memoOf(end).found === undefined && !test(end.first)) end = end.rest;
    const known = end ? memoOf(end).found : null;
    const found = known === undefined ? (end ?? null) : known;
    for (let at = start; at; at = at === end ? undefined : at.rest) memoOf(at).found = found;
    return found;
  };
  return (start) => {
    const classes: WorldObject[] = [];
    for (let at = find(start); at; at = find(at.rest)) classes.push(at.first);
    return classes;
  };
}

export const libraryClassesIn = classesWhere(({ inLibrary }) => inLibrary);
