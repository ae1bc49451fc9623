import type { MapLink, MapPlace, PlaceMark } from "@storylint/shared/map";
import type { Atlas, Page } from "../atlas";
import { groupPassages } from "../groups";
import { clipped, LABEL, printable, SMALL, wrap } from "../layout/measure";
import { centreOf } from "../layout/sheet";
import type { Overlay } from "../render/overlay";
import type { Palette } from "../render/style";
import { arrangeSheets } from "../render/svg";

type Attributes = Record<string, string | number | undefined>;

/** Graphviz reads entities and backslashes in a string, so those are escaped along with the quotes. */
const quoted = (text: string): string =>
  `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("\n", "\\n")}"`;

function listed(attributes: Attributes): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${typeof value === "number" ? value : quoted(value)}`,
  );
  return `[${pairs.join(", ")}]`;
}

/** One node for each place and one edge for each link. Rooms also carry their positions, which `neato -n` keeps. */
export function renderDot({ map, grouping }: Atlas, page: Page, colour: Palette, overlay: Overlay): string {
  const ids = new Set(page.places.map(({ id }) => id));
  const { cards, height } = arrangeSheets(map.kind === "rooms" ? page.sheets() : []);
  const positions = new Map<string, string>();
  for (const { sheet, origin } of cards) {
    for (const box of sheet.boxes) {
      const { x, y } = centreOf(box);
      positions.set(box.id, `${Math.round(origin.x + x)},${Math.round(height - origin.y - y)}`);
    }
  }
  const clusters: [string, readonly MapPlace[]][] =
    map.kind === "rooms"
      ? cards.map(({ sheet }) => [sheet.title, sheet.boxes.flatMap(({ place }) => place ?? [])])
      : [...groupPassages(page.places, grouping)];

  const node = (place: MapPlace): string =>
    `${quoted(place.id)} ${listed({ ...nodeStyle(place, colour, overlay), pos: positions.get(place.id) })};`;
  const nodes = clusters.flatMap(([name, places], at) =>
    clusters.length === 1
      ? places.map(node)
      : [
          `subgraph cluster_${at} {`,
          `  graph ${listed({ label: clipped(name), color: colour.border })};`,
          ...places.map((place) => `  ${node(place)}`),
          "}",
        ],
  );
  const edges = map.links
    .filter(({ from, to }) => ids.has(from) && (to === null || ids.has(to)))
    .flatMap((link, at) => {
      const target = link.to ?? `settled in play ${at}`;
      const edge = `${quoted(link.from)} -> ${quoted(target)} ${listed(edgeStyle(link, colour, overlay))};`;
      const beside = positions.get(link.from)?.replace(/\d+$/, (y) => String(Number(y) - 40));
      return link.to === null
        ? [`${quoted(target)} ${listed({ label: "?", shape: "plain", style: "solid", pos: beside })};`, edge]
        : edge;
    });

  const font = { fontname: "Arial", fontcolor: colour.text };
  const defaults = [
    `graph ${listed({ ...font, label: clipped(map.title), labelloc: "t", bgcolor: colour.page, newrank: "true" })};`,
    `node ${listed({ ...font, fontsize: 11, shape: "box", style: "rounded,filled", color: colour.line, fillcolor: colour.box })};`,
    `edge ${listed({ ...font, fontsize: 9, color: colour.line })};`,
  ];
  return `digraph story {\n${[...defaults, ...nodes, ...edges].map((line) => `  ${line}\n`).join("")}}\n`;
}

function nodeStyle({ id, label, marks, cell }: MapPlace, colour: Palette, overlay: Overlay): Attributes {
  const styles: Record<PlaceMark, Attributes> = {
    start: { color: colour.start, penwidth: 3 },
    ending: { peripheries: 2 },
    "by-code": { xlabel: "{ }" },
    "dead-end": { color: colour.warning, xlabel: "!" },
    unreachable: { color: colour.warning, style: "rounded,filled,dashed" },
    missing: { color: colour.error, fontcolor: colour.error, style: "rounded,dotted" },
  };
  const visits = overlay.visitsTo(id);
  return {
    label: [...wrap(label, LABEL.size, 160), ...(visits === undefined ? [] : [`${visits}×`])].join("\n"),
    shape: cell?.shape === "ellipse" ? "ellipse" : undefined,
    ...marks.reduce<Attributes>((all, mark) => ({ ...all, ...styles[mark] }), {}),
    ...(visits === 0 && { color: colour.error }),
    ...(overlay.passes(id) && { color: colour.route, penwidth: 3 }),
  };
}

function edgeStyle(link: MapLink, colour: Palette, overlay: Overlay): Attributes {
  const { kind, label, via, condition } = link;
  const styles: Record<MapLink["kind"], Attributes> = {
    exit: {},
    choice: {},
    jump: { penwidth: 2.5 },
    hook: { style: "dotted", color: colour.hook },
  };
  return {
    label: wrap(printable(via ? `${label} (${via.kind})` : label), SMALL.size, 150).join("\n") || undefined,
    ...(condition !== undefined && { style: "dashed", tooltip: clipped(`if ${condition}`) }),
    ...styles[kind],
    ...(overlay.neverTook(link) && { color: colour.error }),
    ...(overlay.follows([link]) && { color: colour.route, penwidth: 3 }),
  };
}
