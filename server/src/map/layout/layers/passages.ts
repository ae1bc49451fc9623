import type { MapLink, MapPlace, StoryMap } from "@storylint/shared/map";
import { groupBy } from "../../../core/collections";
import { counted, isSettled, lookupOf, type SettledLink } from "../../lookup";
import { fit, type NoteText, SMALL, wrap } from "../measure";
import { largest, type Sheet } from "../sheet";
import { type LayerEdge, type LayerNode, layOutAcross, layOutLayers, planLayers } from "./layers";

type Groups = ReadonlyMap<string, readonly MapPlace[]>;

const BOX_WIDTH = 200;
/** Where more groups than this lead back to one hub, each says so in a note in place of a line. */
const MOST_RETURNS = 3;
const CAPTION = { width: 150, texts: 3 };

/** Passages in layers, with a frame around each of `groups`. A link that no line shows becomes a note. */
export function layOutPassages(map: StoryMap, title: string, places: readonly MapPlace[], groups?: Groups): Sheet {
  const lookup = lookupOf(map);
  const ids = new Set(places.map(({ id }) => id));
  const inner = places.flatMap(({ id }) => lookup.from(id)).filter(isSettled);
  const edges = bundle(inner.filter(({ from, to }) => ids.has(to) && from !== to));
  const ordered = entriesFirst(map, places);
  const { tooLong } = planLayers(
    ordered.map(({ id }) => id),
    edges,
  );
  const lines = edges.filter((edge) => !tooLong.has(edge));
  const drawn = new Set(lines.flatMap(({ links }) => links));
  const frames = groupOfEach(groups);
  const stem = commonStem(places);
  const nameOf = (id: string): string => (id.startsWith(stem) && id.slice(stem.length)) || id;

  const nodes = ordered.map((place): LayerNode => {
    const { id } = place;
    const arrivals = groupBy(
      lookup.to(id).filter(({ from }) => !ids.has(from)),
      ({ from }) => from,
    );
    const departures = groupBy(
      lookup.from(id).filter((link) => !drawn.has(link)),
      ({ to }) => to,
    );
    const notes = [
      ...[...departures].map(([to, links]): NoteText => {
        if (to === null) return { text: "→ ?", links };
        return to === id
          ? { text: `↻ ${captionOf(links).join(" ")}`, links }
          : { text: `→ ${nameOf(to)}`, links, target: to };
      }),
      ...[...arrivals].map(([from, links]): NoteText => ({ text: `← ${nameOf(from)}`, links, target: from })),
    ];
    return { id, place, frame: frames.get(id), ...fit(nameOf(id), notes, BOX_WIDTH) };
  });
  return { ...layOutLayers(title, nodes, lines), stem };
}

/** One box for each of `groups`, and one for each passage that is in none. */
export function layOutOverview(map: StoryMap, groups: Groups): Sheet {
  const names = groupOfEach(groups);
  // No passage has a line break in its name.
  const nodeOf = (id: string): string => (names.has(id) ? `\n${names.get(id)}` : id);
  const nameOf = (id: string): string => names.get(id) ?? lookupOf(map).labelOf(id);
  const crossing = map.links.filter(isSettled).filter(({ from, to }) => nodeOf(from) !== nodeOf(to));
  const pairs = groupBy(crossing, ({ from, to }) => JSON.stringify([nodeOf(from), nodeOf(to)].sort()));
  const ordered = [...groupBy(entriesFirst(map, map.places), ({ id }) => nodeOf(id))];
  const directed = crossing.map(({ from, to }) => ({ from: nodeOf(from), to: nodeOf(to) }));
  const { layers } = planLayers(
    ordered.map(([id]) => id),
    directed,
  );

  const edges = [...pairs.values()].flatMap((links): LayerEdge[] => {
    const ways = [...groupBy(links, ({ from }) => nodeOf(from))].sort(
      ([a], [b]) => (layers.get(a) ?? 0) - (layers.get(b) ?? 0),
    );
    const first = ways[0]?.[1][0];
    const arrows = ways.length > 1 ? "both" : "end";
    return first ? [{ from: nodeOf(first.from), to: nodeOf(first.to), links, arrows, caption: [] }] : [];
  });
  const { tooLong } = planLayers(
    ordered.map(([id]) => id),
    edges,
  );
  const isBackward = ({ from, to }: LayerEdge): boolean => (layers.get(to) ?? 0) < (layers.get(from) ?? 0);
  for (const returns of groupBy(edges.filter(isBackward), ({ to }) => to).values())
    if (returns.length > MOST_RETURNS) for (const edge of returns) tooLong.add(edge);
  const undrawn = groupBy([...tooLong].flatMap(({ links }) => links).filter(isSettled), ({ from }) => nodeOf(from));

  const nodes = ordered.flatMap(([id, members]): LayerNode[] => {
    const [place] = members;
    if (!place) return [];
    const notes = [...groupBy(undrawn.get(id) ?? [], ({ to }) => nameOf(to))].map(([name, links]): NoteText => ({
      text: `→ ${name}`,
      links,
      target: links[0]?.to,
    }));
    const name = names.get(place.id);
    if (name === undefined) return [{ id, place, ...fit(place.label, notes, BOX_WIDTH) }];
    const summary = summarize(members).map((text) => ({ text, links: [] }));
    return [{ id, group: { name, members }, ...fit(name, [...summary, ...notes], BOX_WIDTH) }];
  });
  const rows = groupBy(layers.values(), (layer) => layer);
  const isBroad = largest(rows.values(), (row) => row.length) > rows.size;
  return (isBroad ? layOutAcross : layOutLayers)(
    "Overview",
    nodes,
    edges.filter((edge) => !tooLong.has(edge)),
  );
}

function summarize(members: readonly MapPlace[]): string[] {
  const count = (mark: MapPlace["marks"][number]): number => members.filter(({ marks }) => marks.includes(mark)).length;
  return [
    counted(members.length - count("missing"), "passage"),
    `${count("missing")} missing`,
    `${count("unreachable")} unreachable`,
    counted(count("dead-end"), "dead end"),
  ].filter((text) => !text.startsWith("0"));
}

function groupOfEach(groups: Groups = new Map()): Map<string, string> {
  return new Map([...groups].flatMap(([name, places]) => places.map(({ id }) => [id, name] as const)));
}

/** The start, then the places that players come to from elsewhere, then the rest, each in source order. */
export function entriesFirst(map: StoryMap, places: readonly MapPlace[]): MapPlace[] {
  const { to } = lookupOf(map);
  const ids = new Set(places.map(({ id }) => id));
  const ranks = groupBy(places, ({ id }) => (id === map.start ? 0 : to(id).some(({ from }) => !ids.has(from)) ? 1 : 2));
  return ([0, 1, 2] as const).flatMap((rank) => ranks.get(rank) ?? []);
}

/** One edge for all the links from one passage to another. */
function bundle(links: readonly SettledLink[]): LayerEdge[] {
  return [...groupBy(links, ({ from, to }) => `${from}\n${to}`).values()].flatMap((same) =>
    same.slice(0, 1).map(({ from, to }) => ({ from, to, links: same, arrows: "end", caption: captionOf(same) })),
  );
}

function captionOf(links: readonly MapLink[]): string[] {
  const texts = [...new Set(links.filter(({ kind, label }) => kind === "choice" && label).map(({ label }) => label))];
  const shown = texts.length > CAPTION.texts ? texts.slice(0, CAPTION.texts - 1) : texts;
  const all = shown.length < texts.length ? [...shown, `and ${texts.length - shown.length} more`] : shown;
  return all.flatMap((text) => wrap(all.length > 1 ? `• ${text}` : text, SMALL.size, CAPTION.width));
}

/** The dotted prefix that all the names share, which the sheet then says once. */
function commonStem(places: readonly MapPlace[]): string {
  let stem = places.length > 1 ? (places[0]?.label ?? "") : "";
  const shorten = (): string => (stem = stem.slice(0, stem.slice(0, -1).lastIndexOf(".") + 1));
  shorten();
  for (const { label } of places) while (stem && !(label.startsWith(stem) && label.length > stem.length)) shorten();
  return stem;
}
