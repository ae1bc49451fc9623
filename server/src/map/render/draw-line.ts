import type { MapLink, StoryMap } from "@storylint/shared/map";
import { SMALL } from "../layout/measure";
import type { Line, Point, Sheet } from "../layout/sheet";
import { lookupOf } from "../lookup";
import { describeLink } from "../route";
import { type Markup, rounded, tag } from "./markup";
import type { Overlay } from "./overlay";

export type LineFeature =
  MapLink["kind"] | "conditional" | "door" | "stairs" | "one-way" | "loose" | "in-play" | "untaken" | "on-route";

const HEAD = { length: 9, width: 4.5 };
const CORNER = 9;
const MOST_TIPS = 12;

export function featuresOfLine({ links, to, arrows }: Line, overlay: Overlay): LineFeature[] {
  // Of several links between two places, the one that the player has most say in sets the style.
  const kind = (["exit", "choice", "jump"] as const).find((each) => links.some((link) => link.kind === each)) ?? "hook";
  const isClosed = ({ condition }: MapLink): boolean => condition !== undefined;
  const features: [LineFeature, boolean][] = [
    [kind, true],
    ["conditional", kind === "exit" ? links.some(isClosed) : kind !== "hook" && links.every(isClosed)],
    ["door", links.some(({ via }) => via?.kind === "door")],
    ["stairs", links.some(({ via }) => via?.kind === "stairs")],
    ["one-way", kind === "exit" && arrows === "end"],
    ["loose", kind === "exit" && links.every(({ direction }) => direction === undefined)],
    ["in-play", to === null],
    ["untaken", links.some((link) => overlay.neverTook(link))],
    ["on-route", overlay.follows(links)],
  ];
  return features.filter(([, holds]) => holds).map(([feature]) => feature);
}

export function tipFor(map: StoryMap, links: readonly MapLink[], overlay: Overlay): string {
  const tips = links.slice(0, MOST_TIPS).map((link) => {
    const never = overlay.neverTook(link) ? ", never taken" : "";
    return `${lookupOf(map).labelOf(link.from)}: ${describeLink(map, link)}${never}`;
  });
  return tips.join("\n");
}

export function drawLine(map: StoryMap, line: Line, flow: Sheet["flow"], overlay: Overlay): Markup {
  const features = featuresOfLine(line, overlay);
  return tag(
    "g",
    { class: ["line", ...features].join(" ") },
    tag("title", {}, tipFor(map, line.links, overlay)),
    drawStroke(line, features, flow),
  );
}

/** Drawn after all lines, so that none runs through a choice's text. */
export function drawCaption({ caption }: Line): Markup | undefined {
  if (!caption) return undefined;
  const { x, width, height, lines } = caption;
  const top = caption.y - height / 2;
  return tag(
    "g",
    {},
    tag("rect", { class: "plate", x: x - width / 2, y: top, width, height, rx: 3 }),
    lines.map((text, at) => tag("text", { class: "small", x, y: top + (at + 0.76) * SMALL.line }, text)),
  );
}

/** A line with its arrowheads and signs, which is also how the legend shows it. */
export function drawStroke(
  { points, arrows, caption }: Pick<Line, "points" | "arrows" | "caption">,
  features: readonly LineFeature[],
  flow?: Sheet["flow"],
): (Markup | false)[] {
  const [first, second, last, butOne] = [points[0], points[1], points.at(-1), points.at(-2)];
  if (!first || !second || !last || !butOne) return [];
  const has = (feature: LineFeature): boolean => features.includes(feature);
  const start = arrows === "both" ? towards(first, second, HEAD.length - 2) : first;
  const end = arrows === "none" ? last : towards(last, butOne, HEAD.length - 2);
  const course = [start, ...points.slice(1, -1), end];
  const middle = longestStretch(points);
  const mark = has("in-play") ? towards(last, butOne, -5) : undefined;
  const cross = caption || has("door") || has("stairs") ? placed(towards(first, second, 7), second) : middle;
  return [
    tag("path", { class: "stroke", d: flow ? flowThrough(course, flow) : pathThrough(course) }),
    arrows !== "none" && drawHead(last, butOne),
    arrows === "both" && drawHead(first, second),
    has("door") && tag("rect", { class: "sign", x: -3, y: -7, width: 6, height: 14, transform: middle }),
    has("stairs") && !has("door") && tag("path", { class: "sign", d: "M-5 -6v12M0 -6v12M5 -6v12", transform: middle }),
    has("untaken") && tag("path", { class: "cross", d: "M-4 -4l8 8m0 -8l-8 8", transform: cross }),
    mark !== undefined && tag("text", { class: "heading", x: mark.x, y: mark.y + 4.5 }, "?"),
  ];
}

const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);
const pair = ({ x, y }: Point): string => `${rounded(x)} ${rounded(y)}`;

function towards(from: Point, to: Point, length: number): Point {
  const share = Math.min(length / (distance(from, to) || 1), 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** A transform that puts the origin at `at`, with x pointing to `facing`. */
function placed(at: Point, facing: Point): string {
  return `translate(${pair(at)}) rotate(${rounded((Math.atan2(facing.y - at.y, facing.x - at.x) * 180) / Math.PI)})`;
}

function drawHead(tip: Point, from: Point): Markup {
  return tag("path", {
    class: "head",
    d: `M0 0l${HEAD.length} ${HEAD.width}v${-2 * HEAD.width}z`,
    transform: placed(tip, from),
  });
}

function longestStretch(points: readonly Point[]): string {
  const stretches = points.slice(1).map((to, at) => ({ from: points[at] ?? to, to }));
  const { from, to } = stretches.reduce((a, b) => (distance(b.from, b.to) > distance(a.from, a.to) ? b : a));
  return placed(towards(from, to, distance(from, to) / 2), to);
}

/** Straight stretches, with each corner rounded off. */
function pathThrough(points: readonly Point[]): string {
  return points
    .map((point, at) => {
      const [before, after] = [points[at - 1], points[at + 1]];
      if (!before || !after) return `${before ? "L" : "M"}${pair(point)}`;
      const near = (other: Point): string => pair(towards(point, other, Math.min(CORNER, distance(point, other) / 2)));
      return `L${near(before)}Q${pair(point)} ${near(after)}`;
    })
    .join("");
}

function flowThrough(points: readonly Point[], flow: Sheet["flow"]): string {
  const [along, across] = flow === "down" ? (["y", "x"] as const) : (["x", "y"] as const);
  return points
    .map((point, at) => {
      const before = points[at - 1];
      if (!before || before[across] === point[across]) return `${before ? "L" : "M"}${pair(point)}`;
      const halfway = { [along]: (before[along] + point[along]) / 2 };
      return `C${pair({ ...before, ...halfway })} ${pair({ ...point, ...halfway })} ${pair(point)}`;
    })
    .join("");
}
