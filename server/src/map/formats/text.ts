import type { MapLink, MapPlace, StoryMap } from "@storylint/shared/map";
import { groupBy } from "../../core/collections";
import type { Atlas, Page } from "../atlas";
import { groupPassages } from "../groups";
import { entriesFirst } from "../layout/layers/passages";
import { clipped, printable } from "../layout/measure";
import { largest, type Point } from "../layout/sheet";
import { lookupOf } from "../lookup";
import { MARK_NAMES } from "../render/draw-box";
import type { Overlay } from "../render/overlay";
import { describeLink, inQuotes } from "../route";
import { Canvas, columnsOf, padded } from "./canvas";
import { drawRooms, ROOM_SIGNS } from "./text-rooms";

type Cells = readonly (readonly [MapPlace, Point])[];

const SIGNS = { rooms: ROOM_SIGNS, passages: "Key: ?> on a condition, ? settled in play, (Name) is drawn elsewhere" };

/** Each level or group as a drawing, and then every place with its ways out in words, for screen readers. */
export function renderText({ map, grouping }: Atlas, page: Page, compact: boolean, overlay: Overlay): string {
  const sections: [title: string, lines: string[]][] =
    map.kind === "rooms"
      ? page.sheets().map((sheet) => {
          const cells = sheet.boxes.flatMap(({ place, cell }): Cells => (place && cell ? [[place, cell]] : []));
          return [sheet.title, compact ? drawCodes(cells) : drawRooms(sheet, overlay)];
        })
      : [...groupPassages(page.places, grouping)].map(([name, places]) => {
          const tree = spanningTree(map, places);
          return [name, compact ? drawCodes(layersOf(tree)) : drawTree(map, tree)];
        });
  const blocks = [
    underlined(map.title, "="),
    [...(map.kind === "rooms" ? ["North is up."] : []), compact ? "Key: * start" : SIGNS[map.kind]],
    ...sections.flatMap(([title, lines]) => [underlined(title, "-"), lines]),
    underlined(map.kind === "rooms" ? "Exits" : "Choices", "-"),
    page.places.flatMap((place) => inWords(map, place, overlay)),
  ];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function underlined(title: string, rule: string): string[] {
  const text = clipped(title);
  return [text, rule.repeat(columnsOf(text).length)];
}

function inWords(map: StoryMap, { id, label, marks }: MapPlace, overlay: Overlay): string[] {
  const links = lookupOf(map).from(id);
  const notes = [
    ...(id === label ? [] : [id]),
    ...marks.map((mark) => MARK_NAMES[mark].toLowerCase()),
    ...(overlay.visitsTo(id) === 0 ? ["never reached"] : []),
    ...(overlay.passes(id) ? ["on the route"] : []),
  ];
  const heading = printable(`${label}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`);
  const way = (link: MapLink): string =>
    `  ${printable(describeLink(map, link))}${overlay.neverTook(link) ? ", never taken" : ""}`;
  return links.length > 0 ? [`${heading}:`, ...links.map(way)] : [`${heading}: none`];
}

/** A short code for each place in its cell, and what the codes stand for. */
function drawCodes(cells: Cells): string[] {
  const counts = new Map<string, number>();
  const coded = cells.map(([place, cell]) => {
    const name =
      place.id === place.label ? place.id.replace(/^.*\.(?=.)/, "") : place.label.replace(/^(the|an?) /i, "");
    const [first = "x", second = "x"] = name.match(/\p{L}/gu) ?? [];
    const letters = first.toUpperCase() + second.toLowerCase();
    const count = (counts.get(letters) ?? 0) + 1;
    counts.set(letters, count);
    return { place, cell, code: `${place.marks.includes("start") ? "*" : ""}${letters}${count > 1 ? count : ""}` };
  });
  const width = largest(coded, ({ code }) => columnsOf(code).length);
  const canvas = new Canvas();
  for (const { cell, code } of coded) canvas.write({ x: cell.x * (width + 2), y: cell.y }, code);
  const legend = coded.toSorted((a, b) => a.cell.y - b.cell.y || a.cell.x - b.cell.x);
  return [
    ...canvas.lines(),
    "",
    ...legend.map(({ code, place }) => `${padded(code, width)} = ${clipped(place.label)}`),
  ];
}

interface Branch {
  readonly place: MapPlace;
  readonly depth: number;
  /** Each link out, with the branch that it starts if it is the shortest way to its passage. */
  readonly ways: { link: MapLink; branch?: Branch }[];
}

/** Every passage once, nearest to its root first. */
function spanningTree(map: StoryMap, places: readonly MapPlace[]): Branch[] {
  const left = new Map(places.map((place) => [place.id, place]));
  return entriesFirst(map, places).flatMap((root) => {
    const branches: Branch[] = left.delete(root.id) ? [{ place: root, depth: 0, ways: [] }] : [];
    for (const { place, depth, ways } of branches) {
      for (const link of lookupOf(map).from(place.id)) {
        const next = link.to === null ? undefined : left.get(link.to);
        const branch = next && left.delete(next.id) ? { place: next, depth: depth + 1, ways: [] } : undefined;
        ways.push({ link, branch });
        if (branch) branches.push(branch);
      }
    }
    return branches;
  });
}

function layersOf(tree: readonly Branch[]): Cells {
  return [...groupBy(tree, ({ depth }) => depth)].flatMap(([y, layer]) =>
    layer.map(({ place }, x) => [place, { x, y }] as const),
  );
}

/** An only way on goes straight under the line before, so that long scenes stay narrow. */
function drawTree(map: StoryMap, tree: readonly Branch[]): string[] {
  const below = ({ ways, depth }: Branch, indent: string): string[] =>
    ways.flatMap(({ link, branch }, at) => {
      const isLast = at === ways.length - 1;
      const name = link.to === null ? "?" : clipped(lookupOf(map).labelOf(link.to));
      const how = link.kind === "choice" ? inQuotes(clipped(link.label)) : link.kind;
      const arrow = link.condition === undefined ? "->" : "?>";
      const [twig, trunk] = ways.length === 1 && depth > 0 ? ["", ""] : isLast ? ["`- ", "   "] : ["|- ", "|  "];
      const line = `${indent}${twig}${how} ${arrow} ${branch ? name : `(${name})`}`;
      return [line, ...(branch ? below(branch, indent + trunk) : [])];
    });
  return tree.filter(({ depth }) => depth === 0).flatMap((root) => [clipped(root.place.label), ...below(root, "")]);
}
