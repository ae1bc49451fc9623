import type { MapLink, MapPlace } from "@storylint/shared/map";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** `x` and `y` are the top left corner. */
export interface Rect extends Point, Size {}

/** A small line of text in a box, for a way out that no line on the sheet shows. */
export interface Note {
  readonly lines: readonly string[];
  readonly links: readonly MapLink[];
  /** The place that it names. */
  readonly target?: string;
}

export interface Content extends Size {
  readonly lines: readonly string[];
  readonly notes: readonly Note[];
}

/** A place, or a collapsed group of places. */
export interface Box extends Rect, Content {
  readonly id: string;
  readonly place?: MapPlace;
  readonly group?: { readonly name: string; readonly members: readonly MapPlace[] };
  /** A room's column and row. */
  readonly cell?: Point;
}

export interface Line {
  readonly from: string;
  /** `null` for the stub of an exit that is settled in play. */
  readonly to: string | null;
  /** All that it stands for, in both directions. */
  readonly links: readonly MapLink[];
  readonly points: readonly Point[];
  /** Between rooms, its course on the lattice of `Grid`, where it is not straight. */
  readonly course?: readonly Point[];
  readonly arrows: "none" | "end" | "both";
  /** Centred on its point. */
  readonly caption?: Point & Size & { readonly lines: readonly string[] };
}

/** One drawing: a level of rooms or a group of passages. Coordinates start at its own top left. */
export interface Sheet extends Size {
  readonly title: string;
  readonly boxes: readonly Box[];
  readonly lines: readonly Line[];
  /** Floors above the first room of its space. */
  readonly z?: number;
  /** The way that its layers follow one another. Its lines pass each of their points in that direction. */
  readonly flow?: "down" | "across";
  /** What the names in its boxes all begin with, and leave out. */
  readonly stem?: string;
  /** Outlines around the boxes of one group, on a sheet that has several. */
  readonly frames?: readonly (Rect & { readonly title: string })[];
}

export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

export function largest<T>(items: Iterable<T>, valueOf: (item: T) => number, least = 0): number {
  let most = least;
  for (const item of items) most = Math.max(most, valueOf(item));
  return most;
}

/** Puts each rectangle, in order, as high and then as far left as it fits, on a page of about a screen's shape. */
export function pack<T extends Size>(items: readonly T[], gap: number): Size & { placed: (Point & { item: T })[] } {
  const area = items.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const tallest = largest(items, ({ height }) => height + gap, 1);
  const limit = largest(items, ({ width }) => width + gap, Math.min(Math.sqrt(area * 2), (area * 1.5) / tallest));
  /** From each `x` to the next, all above `y` is taken. */
  let skyline: Point[] = [{ x: 0, y: 0 }];
  const placed = items.map((item) => {
    const span = item.width + gap;
    let best = { x: 0, y: Infinity };
    for (const { x } of skyline) {
      if (x > 0 && x + span > limit) break;
      const y = largest(skyline, (step) => (step.x >= x && step.x < x + span ? step.y : 0));
      if (y < best.y) best = { x, y };
    }
    const end = best.x + span;
    skyline = [
      ...skyline.filter(({ x }) => x < best.x),
      { x: best.x, y: best.y + item.height + gap },
      { x: end, y: skyline.findLast(({ x }) => x <= end)?.y ?? 0 },
      ...skyline.filter(({ x }) => x > end),
    ];
    return { ...best, item };
  });
  return {
    placed,
    width: largest(placed, ({ x, item }) => x + item.width),
    height: largest(placed, ({ y, item }) => y + item.height),
  };
}
