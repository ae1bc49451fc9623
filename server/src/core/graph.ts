import { groupBy, memoize } from "./collections";
import type { Span } from "./text";

/** A passage or a room. */
export interface Place {
  readonly id: string;
  /** What a player or a map calls it. */
  readonly label: string;
  /** Its name in the source. */
  readonly span: Span;
  /** Players can get here by a way that no link shows: code moves them, or the author declared an entry. */
  readonly enteredByCode?: boolean;
  /** Players can get out by a way that no link shows. */
  readonly leftByCode?: boolean;
  /** The story is meant to stop here. */
  readonly ending?: boolean;
}

export interface Link {
  readonly from: string;
  /** A place's id; a name that no place has, if the link is broken; `null` where only running the game could tell. */
  readonly to: string | null;
  readonly kind: "choice" | "jump" | "hook" | "exit";
  /** What a player picks or types: a choice's text, or a command such as `north` or `enter shed`. */
  readonly label: string;
  /** What the player types next, where the game asks which way is meant. */
  readonly answer?: string;
  /** The target in the source. */
  readonly span: Span;
  /** The direction property of an exit, such as `north` or `in`. */
  readonly direction?: string;
  /** What must hold for the link to be open, in the author's words. */
  readonly condition?: string;
  /** The door or stairs that an exit goes through. */
  readonly via?: { readonly kind: "door" | "stairs"; readonly label: string };
  /** The exit only repeats another of the same place, as `asExit` does. */
  readonly alias?: boolean;
}

export interface Graph {
  readonly start: string | undefined;
  /** In source order. */
  readonly places: ReadonlyMap<string, Place>;
  readonly links: readonly Link[];
}

/** Everything that `next` leads to from `starts`, those included, nearest first. Uses no recursion. */
export function closure<T>(starts: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const seen = new Set(starts);
  // A Set's iterator also visits what is added while it runs.
  for (const item of seen) for (const other of next(item)) seen.add(other);
  return seen;
}

interface LinkIndex {
  readonly from: Map<string, Link[]>;
  readonly to: Map<string | null, Link[]>;
}

const indexOf = memoize((graph: Graph): LinkIndex => ({
  from: groupBy(graph.links, (link) => link.from),
  to: groupBy(graph.links, (link) => link.to),
}));

export function linksFrom(graph: Graph, id: string): readonly Link[] {
  return indexOf(graph).from.get(id) ?? [];
}

export function linksTo(graph: Graph, id: string): readonly Link[] {
  return indexOf(graph).to.get(id) ?? [];
}

/** The places that a player can get to, from the start or from a place entered by code. */
export const reachablePlaces = memoize((graph: Graph): ReadonlySet<string> => {
  const entries: string[] = [];
  for (const place of graph.places.values())
    if (place.enteredByCode || place.id === graph.start) entries.push(place.id);
  return closure(entries, (id) =>
    linksFrom(graph, id).flatMap(({ to }) => (to !== null && graph.places.has(to) ? to : [])),
  );
});
