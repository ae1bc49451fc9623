import { portOf } from "../layout/compass/connections";
import { type Box, centreOf, largest, type Line, type Point, type Rect, type Sheet } from "../layout/sheet";
import { featuresOfLine } from "../render/draw-line";
import type { Overlay } from "../render/overlay";
import { Canvas, columnsOf } from "./canvas";

/** Characters between boxes. Both are odd, so that a line can run down the middle. */
const GUTTER = { x: 5, y: 3 };

export const ROOM_SIGNS =
  "Lines: D door, # stairs, > one way, . on a condition, ~ no compass direction, ? settled in play\n" +
  "Rooms: * start, ^ up to, v down to, -> leads to, @ leads back here";

/** A level as boxes and lines, in the same cells and by the same courses as its picture. */
export function drawRooms({ boxes, lines }: Sheet, overlay: Overlay): string[] {
  const [columns, rows] = [new Map<number, number>(), new Map<number, number>()];
  const odd = (size: number): number => size | 1;
  for (const box of boxes) {
    const { x = 0, y = 0 } = box.cell ?? {};
    const text = textOf(box);
    columns.set(x, Math.max(columns.get(x) ?? 0, odd(largest(text, (line) => columnsOf(line).length) + 4)));
    rows.set(y, Math.max(rows.get(y) ?? 0, odd(text.length + 2)));
  }
  const [xs, ys] = [latticeOf(columns, GUTTER.x), latticeOf(rows, GUTTER.y)];
  const pointOf = ({ x, y }: Point): Point => ({ x: xs[x] ?? 0, y: ys[y] ?? 0 });
  const rects = new Map(
    boxes.map(({ id, cell: { x = 0, y = 0 } = {} }): [string, Rect] => {
      const [width = 1, height = 1] = [columns.get(x), rows.get(y)];
      const middle = pointOf({ x: 2 * x + 1, y: 2 * y + 1 });
      return [id, { x: middle.x - (width - 1) / 2, y: middle.y - (height - 1) / 2, width, height }];
    }),
  );

  const canvas = new Canvas();
  const signs = lines.flatMap((line) => {
    const [from, to] = [rects.get(line.from), line.to === null ? undefined : rects.get(line.to)];
    const port = line.links[0] && portOf(line.links[0]);
    if (!from || !to) return from && port ? [{ at: beside(from, port), sign: "?" }] : [];
    const course = line.course?.map(pointOf) ?? [];
    const start = beside(from, sideFacing(from, course[0] ?? centreOf(to)));
    const end = beside(to, sideFacing(to, course.at(-1) ?? centreOf(from)));
    return trace(canvas, line, [start, ...course, end], sideFacing(to, end), overlay);
  });
  for (const { at, sign } of signs) canvas.write(at, sign);
  for (const box of boxes) {
    const rect = rects.get(box.id);
    if (rect) drawFrame(canvas, rect, textOf(box));
  }
  return canvas.lines();
}

function textOf({ lines: [first = "", ...rest], notes, place }: Box): string[] {
  const small = notes
    .flatMap(({ lines }) => lines)
    .map((line) => line.replace(/^▲/, "^").replace(/^▼/, "v").replace(/^→/, "->").replace(/^↻/, "@"));
  return [place?.marks.includes("start") ? `* ${first}` : first, ...rest, ...small];
}

/** As in `Grid`: the middles of gutters at even places, and of cells at odd ones. */
function latticeOf(sizes: ReadonlyMap<number, number>, gutter: number): number[] {
  const half = (gutter - 1) / 2;
  const lattice = [half];
  for (let at = 0, edge = gutter, last = largest(sizes.keys(), (key) => key); at <= last; at++) {
    const size = sizes.get(at) ?? 1;
    lattice.push(edge + (size - 1) / 2, edge + size + half);
    edge += size + gutter;
  }
  return lattice;
}

/** The character just outside a side or corner. */
function beside({ x, y, width, height }: Rect, side: Point): Point {
  return { x: x + (width - 1 + side.x * (width + 1)) / 2, y: y + (height - 1 + side.y * (height + 1)) / 2 };
}

function sideFacing({ x, y, width, height }: Rect, point: Point): Point {
  const side = (at: number, low: number, size: number): number => (at < low ? -1 : at >= low + size ? 1 : 0);
  return { x: side(point.x, x, width), y: side(point.y, y, height) };
}

/** Draws a line, and gives the signs that go on it once all lines are drawn. */
function trace(
  canvas: Canvas,
  line: Line,
  points: readonly Point[],
  arrival: Point,
  overlay: Overlay,
): { at: Point; sign: string }[] {
  const features = featuresOfLine(line, overlay);
  const [across, down] = features.includes("conditional")
    ? [".", ":"]
    : features.includes("loose")
      ? ["~", "~"]
      : ["-", "|"];
  const path = new Map<string, { at: Point; sign: string }>();
  for (const [index, to] of points.slice(1).entries()) {
    const from = points[index] ?? to;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const sign = dy === 0 ? across : dx === 0 ? down : across === "~" ? "~" : dx * dy > 0 ? "\\" : "/";
    const steps = Math.abs(dy || dx);
    for (let step = 0; step <= steps && steps > 0; step++) {
      const at = { x: from.x + Math.round((dx * step) / steps), y: from.y + (dy * step) / steps };
      const key = `${at.x} ${at.y}`;
      path.set(key, { at, sign: (path.get(key)?.sign ?? sign) === sign ? sign : "+" });
    }
  }
  const marks = [...path.values()];
  for (const { at, sign } of marks) {
    const under = canvas.at(at);
    canvas.write(at, under === " " || under === sign ? sign : /[/\\]/.test(under + sign) ? "X" : "+");
  }
  const [middle, last] = [marks[(marks.length - 1) >> 1]?.at, marks.at(-1)?.at];
  const way = features.includes("door") ? "D" : features.includes("stairs") ? "#" : undefined;
  const head = arrival.x < 0 ? ">" : arrival.x > 0 ? "<" : arrival.y < 0 ? "v" : "^";
  return [
    ...(middle && way ? [{ at: middle, sign: way }] : []),
    ...(last && line.arrows === "end" ? [{ at: last, sign: head }] : []),
  ];
}

function drawFrame(canvas: Canvas, { x, y, width, height }: Rect, text: readonly string[]): void {
  for (let row = 0; row < height; row++) {
    const isEdge = row === 0 || row === height - 1;
    canvas.write({ x, y: y + row }, isEdge ? `+${"-".repeat(width - 2)}+` : `|${" ".repeat(width - 2)}|`);
  }
  const top = y + ((height - text.length) >> 1);
  for (const [row, line] of text.entries())
    canvas.write({ x: x + ((width - columnsOf(line).length) >> 1), y: top + row }, line);
}
