import { SMALL, textWidth } from "../layout/measure";
import { largest, type Sheet, type Size } from "../layout/sheet";
import { type BoxFeature, drawOutline, featuresOfBox, MARK_NAMES } from "./draw-box";
import { drawStroke, featuresOfLine, type LineFeature } from "./draw-line";
import { type Child, type Markup, tag } from "./markup";
import type { Overlay } from "./overlay";

const BOXES: Readonly<Partial<Record<BoxFeature, string>>> = {
  ...MARK_NAMES,
  group: "Group of passages",
  visited: "Visited in the playtest",
  unvisited: "Never reached",
};

const LINES: Readonly<Record<LineFeature, string>> = {
  exit: "Both ways",
  "one-way": "One way",
  loose: "No compass direction",
  door: "Door",
  stairs: "Stairs",
  choice: "Choice",
  conditional: "On a condition",
  jump: "Jump",
  hook: "Hook",
  "in-play": "Settled in play",
  untaken: "Never taken",
  "on-route": "Route",
};

/** The signs that begin notes. */
const NOTES = new Map([
  ["▲", "Up to"],
  ["▼", "Down to"],
  ["→", "Leads to"],
  ["←", "Comes from"],
  ["↻", "Leads back here"],
]);

const SAMPLE = { width: 36, height: 16 };
const ROW = 30;

/** Explains what these sheets show and nothing else, in rows of at most `limit` pixels. */
export function drawLegend(sheets: readonly Sheet[], overlay: Overlay, limit: number): Size & { markup: Markup } {
  const boxes = sheets.flatMap((sheet) => sheet.boxes);
  const onBoxes = new Set(boxes.flatMap((box) => featuresOfBox(box, overlay)));
  const onLines = new Set(sheets.flatMap(({ lines }) => lines.flatMap((line) => featuresOfLine(line, overlay))));
  const notes = boxes.flatMap((box) => box.notes);
  const signs = new Set(notes.map(({ lines }) => lines[0]?.charAt(0)));
  const isUnsettled = notes.some(({ links }) => links.some(({ to }) => to === null)) && !onLines.has("in-play");

  const entries: { text: string; feature?: string; sample: Child }[] = [];
  for (const [feature, text] of Object.entries(BOXES) as [BoxFeature, string][]) {
    const tally = feature === "visited" ? "3×" : "0×";
    if (onBoxes.has(feature))
      entries.push({ text, feature, sample: drawOutline({ x: 0, y: 0, ...SAMPLE }, [feature], { tally, heat: 0.5 }) });
  }
  for (const [feature, text] of Object.entries(LINES) as [LineFeature, string][]) {
    const arrows = ["one-way", "choice", "jump", "hook"].includes(feature) ? "end" : "none";
    const points = [0, feature === "in-play" ? 22 : SAMPLE.width].map((x) => ({ x, y: SAMPLE.height / 2 }));
    if (onLines.has(feature)) entries.push({ text, feature, sample: drawStroke({ points, arrows }, [feature]) });
  }
  const sampleOf = (sign: string): Markup => tag("text", { class: "small", x: SAMPLE.width - 8, y: 12 }, sign);
  for (const [sign, text] of NOTES) if (signs.has(sign)) entries.push({ text, sample: sampleOf(sign) });
  if (isUnsettled) entries.push({ text: LINES["in-play"], sample: sampleOf("?") });

  let [x, y] = [0, 8];
  const placed = entries.map(({ text, feature, sample }) => {
    const width = SAMPLE.width + 10 + textWidth(text, SMALL.size);
    if (x > 0 && x + width > limit) [x, y] = [0, y + ROW];
    const label = tag("text", { class: "small left", x: SAMPLE.width + 10, y: 12 }, text);
    const markup = tag("g", { transform: `translate(${x + 2} ${y})` }, tag("g", { class: feature }, sample), label);
    x += width + 16;
    return { markup, right: x };
  });
  return {
    markup: tag(
      "g",
      { class: "legend" },
      placed.map(({ markup }) => markup),
    ),
    width: largest(placed, ({ right }) => right),
    height: entries.length > 0 ? y + SAMPLE.height + 8 : 0,
  };
}
