import { addTo, groupBy } from "../../../core/collections";
import { type Box, centreOf, largest, type Line, type Point, type Rect } from "../sheet";

/** The straight run into a box, which holds the arrowhead. */
const LEAD = 9;
const PORT_GAP = 13;
/** A gap between layers grows by this share of the furthest that a line goes sideways in it, up to `most`. */
const SWING = { share: 0.07, most: 60 };

interface Layout<Frame> {
  readonly boxes: readonly Box[];
  readonly lines: readonly Line[];
  readonly frames: readonly Frame[];
}

/**
 * The library gives each line one point in every layer. This takes it straight down through each, and sideways only in
 * the gaps between, so that it never runs behind a box or another line's text.
 */
export function runBetweenLayers<Frame extends Rect>(layout: Layout<Frame>): Layout<Frame> {
  const byId = new Map(layout.boxes.map((box) => [box.id, box]));
  const layerAt = (y: number): number => Math.round(y);
  const fillings = [
    ...layout.boxes.map((box) => ({ ...centreOf(box), height: box.height + 2 * LEAD })),
    ...layout.lines.flatMap(({ caption }) => caption ?? []),
  ];
  const layers = groupBy(fillings, ({ y }) => layerAt(y));
  const halves = new Map([...layers].map(([y, all]) => [y, largest(all, ({ height }) => height / 2)]));
  const courses = layout.lines.map((line) => {
    const [from, to] = [byId.get(line.from), byId.get(line.to ?? "")];
    const points = from && to ? [centreOf(from), ...line.points.slice(1, -1), centreOf(to)] : [];
    const stops = points.map(({ x, y }) => ({ x, y: layerAt(y) })).filter(({ y }) => layers.has(y));
    return { line, ends: [from, to], stops };
  });

  const extras = new Map<number, number>();
  const ports = new Map<string, { stop: { x: number }; box: Box; toward: number; arrives: boolean }[]>();
  for (const { ends, stops } of courses) {
    for (const [at, stop] of stops.entries()) {
      const next = stops[at + 1] ?? stop;
      const lower = Math.max(stop.y, next.y);
      const extra = Math.min(Math.abs(next.x - stop.x) * SWING.share, SWING.most);
      extras.set(lower, Math.max(extras.get(lower) ?? 0, Math.round(extra)));
    }
    for (const [box, stop, next] of [
      [ends[0], stops[0], stops[1]] as const,
      [ends[1], stops.at(-1), stops.at(-2)] as const,
    ])
      if (box && stop && next)
        addTo(ports, `${next.y > stop.y} ${box.id}`, { stop, box, toward: next.x, arrives: box === ends[1] });
  }
  for (const side of ports.values()) {
    const gap = Math.min(PORT_GAP, ((side[0]?.box.width ?? 0) - PORT_GAP) / side.length);
    // Crowded lines that all go the same way read better as one stem.
    if (gap < LEAD && side.every(({ arrives }) => arrives === side[0]?.arrives)) continue;
    for (const [at, { stop }] of side.sort((a, b) => a.toward - b.toward).entries())
      stop.x += (at - (side.length - 1) / 2) * gap;
  }

  const gaps = [...extras];
  const shiftAt = (y: number): number => gaps.reduce((sum, [from, extra]) => sum + (from <= layerAt(y) ? extra : 0), 0);
  const lines = courses.map(({ line, ends, stops }): Line => {
    const way = Math.sign((stops[1]?.y ?? 0) - (stops[0]?.y ?? 0));
    const points = stops.flatMap(({ x, y }, at): Point[] => {
      const [half, middle] = [halves.get(y) ?? 0, y + shiftAt(y)];
      const enters = at === 0 ? (ends[0]?.height ?? 0) / 2 : -half;
      const leaves = at === stops.length - 1 ? -(ends[1]?.height ?? 0) / 2 : half;
      return [enters, leaves].map((along) => ({ x, y: middle + way * along }));
    });
    const { caption } = line;
    return { ...line, points, caption: caption && { ...caption, y: caption.y + shiftAt(caption.y) } };
  });
  return {
    lines,
    boxes: layout.boxes.map((box) => ({ ...box, y: box.y + shiftAt(centreOf(box).y) })),
    frames: layout.frames.map((frame) => {
      const [top, bottom] = [shiftAt(frame.y), shiftAt(frame.y + frame.height)];
      return { ...frame, y: frame.y + top, height: frame.height + bottom - top };
    }),
  };
}
