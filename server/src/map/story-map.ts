import type { MapLink, MapPlace, PlaceMark, StoryMap } from "@storylint/shared/map";
import { memoize } from "../core/collections";
import { closure, type Graph, linksFrom, linksTo, type Place, reachablePlaces } from "../core/graph";
import { basename, dirname, relativePath } from "../core/paths";
import type { Story } from "../core/story";
import type { SourceFile, Span } from "../core/text";

/** All that maps and routes need of a story. */
export const mapOf = memoize((story: Story): StoryMap => mapWith(story, story.graph));

/** With another graph than its own, such as that of the running game. */
export function mapWith(story: Story, graph: Graph): StoryMap {
  const { entry } = story;
  const hints = story.mapHints();
  const nameOf = memoize((file: SourceFile) => relativePath(dirname(entry.path), file.path));

  const places = [...graph.places.values()].map((place): MapPlace => {
    const { label, ...own } = hints.place?.(place.id) ?? {};
    const file = nameOf(place.span.file);
    return { id: place.id, label: label || place.label || place.id, file, marks: marksOf(graph, place), ...own };
  });
  const missing = new Map<string, MapPlace>();
  const links = graph.links
    .filter(({ from }) => graph.places.has(from))
    .map(({ from, to, kind, label, answer, direction, condition, via, alias, span }): MapLink => {
      if (to !== null && !graph.places.has(to) && !missing.has(to))
        missing.set(to, { id: to, label: to, file: nameOf(span.file), marks: ["missing"] });
      return {
        from,
        to,
        kind,
        label,
        answer,
        direction,
        condition,
        via,
        alias,
        ...(direction && hints.exit?.(from, direction)),
      };
    });
  return {
    title: hints.title || titleFrom(entry.path),
    kind: story.language === "tads3" ? "rooms" : "passages",
    start: startOf(graph),
    places: [...places, ...missing.values()],
    links,
  };
}

const startOf = ({ start, places }: Graph): string | undefined =>
  start !== undefined && places.has(start) ? start : undefined;

function marksOf(graph: Graph, place: Place): PlaceMark[] {
  const { id } = place;
  const entrances = linksTo(graph, id);
  const isHook = entrances.length > 0 && entrances.every(({ kind }) => kind === "hook");
  const stops = linksFrom(graph, id).every(({ kind }) => kind === "hook");
  const marks: [PlaceMark, boolean | undefined][] = [
    ["start", id === graph.start],
    ["ending", stops && place.ending],
    ["by-code", codeEntries(graph).has(id)],
    // With no known start, nothing can be said about what the player reaches.
    ["unreachable", startOf(graph) !== undefined && !reachablePlaces(graph).has(id)],
    ["dead-end", stops && !place.leftByCode && !place.ending && !isHook],
  ];
  return marks.filter(([, holds]) => holds).map(([mark]) => mark);
}

/** For each part of the story that no link leads to from the start, the first place in it that code may enter. */
const codeEntries = memoize((graph: Graph): ReadonlySet<string> => {
  const reached = new Set<string>();
  const reach = (id: string): void => {
    const onward = (from: string): string[] =>
      linksFrom(graph, from).flatMap(({ to }) => (to === null || reached.has(to) ? [] : to));
    for (const each of closure([id], onward)) reached.add(each);
  };
  if (graph.start !== undefined) reach(graph.start);
  const entries = new Set<string>();
  for (const place of graph.places.values()) {
    if (reached.has(place.id) || !place.enteredByCode) continue;
    entries.add(place.id);
    reach(place.id);
  }
  return entries;
});

/** The entry's name, or its folder's where that name says nothing. */
function titleFrom(path: string): string {
  const stem = basename(path).replace(/\.[^.]*$/, "");
  return (/^(main|makefile|game|story)$/i.test(stem) && basename(dirname(path))) || stem;
}

/** A place's name in the source. For a missing one, the first link to it. */
export function spanOfPlace({ graph }: Story, id: string): Span | undefined {
  return (graph.places.get(id) ?? linksTo(graph, id)[0])?.span;
}

/** The place that an author with the cursor here is writing about: failing better, the last one begun in the file. */
export function placeAt(story: Story, file: SourceFile, offset: number): string | undefined {
  const known = story.mapHints().placeAt?.(file, offset);
  if (known !== undefined && story.graph.places.has(known)) return known;
  const { end } = file.lineSpan(file.positionAt(offset).line);
  let last: Place | undefined;
  for (const place of story.graph.places.values())
    if (place.span.file === file && place.span.start <= end && place.span.start >= (last?.span.start ?? 0))
      last = place;
  return last?.id;
}
