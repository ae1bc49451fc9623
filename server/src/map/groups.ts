import type { MapPlace, StoryMap } from "@storylint/shared/map";
import { groupBy } from "../core/collections";

export const GROUPINGS = ["file", "prefix"] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** Past this a sheet is neither quick to lay out nor easy to read. */
const LARGEST_GROUP = 250;

/** By file, unless the story has only one. */
export function defaultGrouping({ places }: StoryMap): Grouping {
  return places.some(({ file }) => file !== places[0]?.file) ? "file" : "prefix";
}

/** The passages by group name, in source order. A group too large for a sheet is split by prefix, or else in order. */
export function groupPassages(passages: readonly MapPlace[], grouping: Grouping): Map<string, MapPlace[]> {
  const nameOf = ({ id, file }: MapPlace): string =>
    grouping === "file" ? file.replace(/\.bard$/i, "") : prefixOf(id, 1);
  const groups = new Map<string, MapPlace[]>();
  const add = (name: string, places: MapPlace[]): void => {
    const parts = Math.ceil(places.length / LARGEST_GROUP);
    const size = Math.ceil(places.length / parts);
    for (let part = 0; part < parts; part++)
      groups.set(unusedName(name, groups), places.slice(part * size, (part + 1) * size));
  };
  const named = groupBy(passages, nameOf);
  for (const [key, places] of named) {
    const name = key || (named.size > 1 ? "Other passages" : "Passages");
    const depth = places.length <= LARGEST_GROUP ? 0 : grouping === "file" ? 1 : 2;
    for (const [prefix, some] of groupBy(places, ({ id }) => prefixOf(id, depth))) add(prefix || name, some);
  }
  return groups;
}

/** Up to `depth` of the dotted parts before a name's last. */
const prefixOf = (id: string, depth: number): string => id.split(".").slice(0, -1).slice(0, depth).join(".");

export function unusedName(name: string, taken: { has(name: string): boolean }): string {
  let unused = name;
  for (let count = 2; taken.has(unused); count++) unused = `${name} (${count})`;
  return unused;
}
