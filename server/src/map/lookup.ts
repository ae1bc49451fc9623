import type { MapLink, MapPlace, StoryMap } from "@storylint/shared/map";
import { groupBy, memoize } from "../core/collections";
import { didYouMean } from "../core/suggest";

/** A link whose target is known. */
export type SettledLink = MapLink & { readonly to: string };

export const isSettled = (link: MapLink): link is SettledLink => link.to !== null;

export interface Lookup {
  readonly places: ReadonlyMap<string, MapPlace>;
  labelOf(id: string): string;
  from(id: string): readonly MapLink[];
  to(id: string): readonly SettledLink[];
  /** The places at the other end of each link in or out. */
  neighbours(id: string): string[];
}

export const lookupOf = memoize((map: StoryMap): Lookup => {
  const places = new Map(map.places.map((place) => [place.id, place]));
  const outward = groupBy(map.links, (link) => link.from);
  const inward = groupBy(map.links.filter(isSettled), (link) => link.to);
  const from = (id: string): MapLink[] => outward.get(id) ?? [];
  const to = (id: string): SettledLink[] => inward.get(id) ?? [];
  return {
    places,
    from,
    to,
    labelOf: (id) => places.get(id)?.label ?? id,
    neighbours: (id) => [...to(id).map((link) => link.from), ...from(id).flatMap((link) => link.to ?? [])],
  };
});

/** The author asked for something that the story does not have. The message says what, and what is close. */
export class UnknownName extends Error {
  constructor(what: string, name: string, known: readonly string[], listAll = false) {
    const quoted = (names: readonly string[]): string[] => names.map((each) => `'${each}'`);
    const partly = known.filter((each) => each.toLowerCase().includes(name.toLowerCase())).slice(0, 3);
    const slips = didYouMean(name, known).suggestions;
    const close = quoted(slips.length > 0 ? slips : partly);
    const all = listAll ? ` There are: ${quoted(known).join(", ")}.` : "";
    super(`There is no ${what} '${name}'.${close.length > 0 ? ` Did you mean ${close.join(" or ")}?` : all}`);
  }
}

export const nounOf = (map: StoryMap): string => (map.kind === "rooms" ? "room" : "passage");

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** The places that `name` can mean: the one with that id, or else those with that id or label in any letter case. */
export function placesNamed(map: StoryMap, name: string): [MapPlace, ...MapPlace[]] {
  const real = map.places.filter(({ marks }) => !marks.includes("missing"));
  const same = (text: string): boolean => text.toLowerCase() === name.toLowerCase();
  const exact = real.find(({ id }) => id === name);
  const [first, ...others] = exact ? [exact] : real.filter(({ id, label }) => same(id) || same(label));
  if (first) return [first, ...others];
  const labels = real.filter(({ id, label }) => id.toLowerCase() !== label.toLowerCase()).map(({ label }) => label);
  throw new UnknownName(nounOf(map), name, [...real.map(({ id }) => id), ...labels]);
}

/** The places whose id or label holds all the words of `text`, the closest match first. Failing those, likely slips. */
export function searchPlaces({ places }: StoryMap, text: string): MapPlace[] {
  const words = text.toLowerCase().split(/\s+/);
  const found = places.filter(({ id, label }) => words.every((word) => `${id} ${label}`.toLowerCase().includes(word)));
  if (found.length > 0) return found.sort((a, b) => a.label.length - b.label.length);
  const { suggestions } = didYouMean(text, new Set(places.flatMap(({ id, label }) => [id, label])));
  return places.filter(({ id, label }) => suggestions.includes(id) || suggestions.includes(label));
}
