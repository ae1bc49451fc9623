import { graphlib, layout } from "@dagrejs/dagre";
import type { MapLink } from "@storylint/shared/map";
import { groupBy } from "../../../core/collections";
import { largest, type Box, type Content, type Line, type Point, type Rect, type Sheet, type Size } from "../sheet";
import { SMALL, textWidth } from "../measure";
import { runBetweenLayers } from "./courses";

export type LayerNode = Pick<Box, "id" | "place" | "group"> & Content & { readonly frame?: string };

export interface LayerEdge {
  readonly from: string;
  readonly to: string;
  readonly links: readonly MapLink[];
  readonly arrows: Line["arrows"];
  readonly caption: readonly string[];
}

const MARGIN = 20;
/** A line that would pass more layers than this is hard to follow, and slow to lay out. */
const LONGEST_LINE = 12;
/** The layers that all of a sheet's longer lines may pass, summed. */
const LINE_BUDGET = 900;

/**
 * Each node's layer: its longest way from a root, without the edges that close a loop. Nodes are tried as roots in
 * order. Also tells which edges are too long to draw.
 */
export function planLayers<E extends Pick<LayerEdge, "from" | "to">>(
  ids: readonly string[],
  edges: readonly E[],
): { layers: Map<string, number>; tooLong: Set<E> } {
  const outward = groupBy(edges, ({ from }) => from);
  const seen = new Set<string>();
  const finished: string[] = [];
  for (const root of ids) {
    const stack = seen.has(root) ? [] : [{ id: root, next: 0 }];
    seen.add(root);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const to = outward.get(top.id)?.[top.next++]?.to;
      if (to === undefined) finished.push(stack.pop()?.id ?? "");
      else if (!seen.has(to)) stack.push({ id: to, next: 0 });
      if (to !== undefined) seen.add(to);
    }
  }
  const order = new Map(finished.reverse().map((id, at) => [id, at]));
  const layers = new Map(finished.map((id) => [id, 0]));
  const at = (values: Map<string, number>, id: string): number => values.get(id) ?? 0;
  for (const id of finished)
    for (const { to } of outward.get(id) ?? [])
      if (at(order, to) > at(order, id)) layers.set(to, Math.max(at(layers, to), at(layers, id) + 1));

  const span = ({ from, to }: E): number => Math.abs(at(layers, to) - at(layers, from));
  let budget = LINE_BUDGET;
  const tooLong = edges
    .toSorted((a, b) => span(a) - span(b))
    .filter((edge) => (budget -= span(edge)) < 0 || span(edge) > LONGEST_LINE);
  return { layers, tooLong: new Set(tooLong) };
}

/** Lays nodes out from left to right, which suits many in few layers. Their edges have no captions. */
export function layOutAcross(title: string, nodes: readonly LayerNode[], edges: readonly LayerEdge[]): Sheet {
  const turned = <T extends Size>(item: T): T => ({ ...item, width: item.height, height: item.width });
  const mirrored = <T extends Point>(item: T): T => ({ ...item, x: item.y, y: item.x });
  const sheet = layOutLayers(title, nodes.map(turned), edges);
  return {
    ...turned(sheet),
    flow: "across",
    boxes: sheet.boxes.map((box) => turned(mirrored(box))),
    lines: sheet.lines.map((line) => ({ ...line, points: line.points.map(mirrored) })),
  };
}

/** Lays nodes out from the top down, the first one highest. */
export function layOutLayers(title: string, nodes: readonly LayerNode[], edges: readonly LayerEdge[]): Sheet {
  const frames = [...new Set(nodes.flatMap(({ frame }) => frame ?? []))];
  const graph = new graphlib.Graph<object, Partial<Rect>, Partial<Rect> & { points?: Point[]; labelpos?: string }>({
    compound: frames.length > 0,
  });
  graph.setGraph({ nodesep: 20, edgesep: 12, ranksep: 40, marginx: MARGIN, marginy: MARGIN });
  // The library keeps nodes in plain objects, where a passage named `constructor` or `7` would go astray.
  const keys = new Map(nodes.map(({ id }, at) => [id, `n${at}`]));
  const keyOf = (id: string): string => keys.get(id) ?? "";
  for (const at of frames.keys()) graph.setNode(`f${at}`, {});
  for (const { id, width, height, frame } of nodes) {
    graph.setNode(keyOf(id), { width, height });
    if (frame !== undefined) graph.setParent(keyOf(id), `f${frames.indexOf(frame)}`);
  }
  for (const { from, to, caption } of edges) {
    const width = largest(caption, (line) => textWidth(line, SMALL.size) + 8);
    graph.setEdge(keyOf(from), keyOf(to), { width, height: caption.length * SMALL.line, labelpos: "c" });
  }
  if (nodes.length > 0) layout(graph, { useDynamic: false });

  const rectOf = (key: string): Rect => {
    const { x = 0, y = 0, width = 0, height = 0 } = graph.node(key);
    return { x: x - width / 2, y: y - height / 2, width, height };
  };
  const placed = nodes.map((node): Box => ({ ...node, ...rectOf(keyOf(node.id)) }));
  const joined = edges.map(({ caption, ...edge }): Line => {
    const { points = [], x = 0, y = 0, width = 0, height = 0 } = graph.edge(keyOf(edge.from), keyOf(edge.to));
    return {
      ...edge,
      points,
      caption: caption.length > 0 ? { x, y, width, height, lines: caption } : undefined,
    };
  });
  const outlines = frames.map((name, at) => ({ title: name, ...rectOf(`f${at}`) }));
  const sideways = (id: string): number => graph.node(keyOf(id)).x ?? 0;
  const drift = edges.reduce((sum, { from, to }, at) => {
    const before = edges[at - 1];
    return sum + (before?.from === from ? Math.sign(sideways(to) - sideways(before.to)) : 0);
  }, 0);
  // The library has no leaning between a layout and its mirror image. Choices should read as they were written.
  return cropped({ title, ...runBetweenLayers({ boxes: placed, lines: joined, frames: outlines }) }, drift < 0);
}

/** The sheet with no more than a margin at its sides and below. */
function cropped(sheet: Omit<Sheet, keyof Size>, mirrored: boolean): Sheet {
  const { boxes, lines, frames = [] } = sheet;
  const rects: Rect[] = [
    ...boxes,
    ...frames,
    ...lines.flatMap(({ points }) => points.map((point) => ({ ...point, width: 0, height: 0 }))),
    ...lines.flatMap(({ caption }) => (caption ? { ...caption, x: caption.x - caption.width / 2 } : [])),
  ];
  const right = largest(rects, ({ x, width }) => x + width);
  const left = -largest(rects, ({ x }) => -x, -right);
  const moved = <T extends Point>(item: T, width = 0): T => ({
    ...item,
    x: MARGIN + (mirrored ? right - item.x - width : item.x - left),
  });
  return {
    ...sheet,
    flow: "down",
    width: right - left + 2 * MARGIN,
    height: largest(rects, ({ y, height }) => y + height) + MARGIN,
    boxes: boxes.map((box) => moved(box, box.width)),
    frames: frames.map((frame) => moved(frame, frame.width)),
    lines: lines.map(({ points, caption, ...line }) => ({
      ...line,
      points: points.map((point) => moved(point)),
      caption: caption && moved(caption),
    })),
  };
}
