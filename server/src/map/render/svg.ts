import type { StoryMap } from "@storylint/shared/map";
import { LABEL, textWidth, wrap } from "../layout/measure";
import { type Box, largest, pack, type Point, type Rect, type Sheet, type Size } from "../layout/sheet";
import { drawBox } from "./draw-box";
import { drawCaption, drawLine } from "./draw-line";
import { drawLegend } from "./legend";
import { type Markup, rounded, tag } from "./markup";
import { Overlay } from "./overlay";
import { type Palette, styleSheet } from "./style";

const GAP = 16;
const MARGIN = 24;
const INSET = 14;
/** Past a square of this side, headings grow with their sheets, so as to be read from afar. */
const POSTER = 1000;
/** How much wider bold text is. */
const BOLD = 1.1;

export interface Drawing extends Size {
  readonly markup: Markup;
  /** With their places on the whole drawing. */
  readonly boxes: readonly Box[];
}

/** A sheet with its heading, and where the two lie on the whole drawing. */
interface Card extends Rect {
  readonly sheet: Sheet;
  readonly heading: readonly string[];
  /** How much larger than usual the heading is. */
  readonly scale: number;
  /** Where the sheet's own coordinates start. */
  readonly origin: Point;
}

export function arrangeSheets(sheets: readonly Sheet[]): Size & { cards: Card[] } {
  const sized = sheets.map((sheet) => {
    const least = Math.max(sheet.width, 200);
    const title = [sheet.title, sheet.stem && `(names begin ${sheet.stem})`].filter(Boolean).join(" ");
    const scale = Math.max(1, Math.sqrt(sheet.width * sheet.height) / POSTER);
    const heading = title ? wrap(title, LABEL.size * BOLD, least / scale - 2 * INSET) : [];
    const width = largest(heading, (line) => (textWidth(line, LABEL.size * BOLD) + 2 * INSET) * scale, least);
    // A sheet of rooms has a wide gutter all round, which the heading may share.
    const top = heading.length === 0 ? 0 : (heading.length * LABEL.line + 8) * scale - (sheet.flow ? 0 : 12);
    return { sheet, heading, scale, top, width, height: sheet.height + top };
  });
  const { placed, width, height } = pack(sized, GAP);
  const cards = placed.map(({ x, y, item: { top, ...card } }): Card => {
    return { ...card, x, y, origin: { x: x + (card.width - card.sheet.width) / 2, y: y + top } };
  });
  return { cards, width, height };
}

/** Sheets side by side, each on a card with its title. */
export function drawSheets(map: StoryMap, sheets: readonly Sheet[], overlay: Overlay): Drawing {
  const { cards, width, height } = arrangeSheets(sheets);
  const markup = cards.map(({ sheet, heading, scale, origin, x, y, width, height }) => [
    tag("rect", { class: "sheet", x, y, width, height, rx: 8 }),
    tag(
      "g",
      { transform: `translate(${rounded(x)} ${rounded(y)}) scale(${scale.toFixed(2)})` },
      heading.map((line, at) => tag("text", { class: "heading left", x: INSET, y: 22 + at * LABEL.line }, line)),
    ),
    tag(
      "g",
      { transform: `translate(${rounded(origin.x)} ${rounded(origin.y)})` },
      sheet.frames?.map(({ x, y, width, height }) => tag("rect", { class: "frame", x, y, width, height, rx: 8 })),
      sheet.lines.map((line) => drawLine(map, line, sheet.flow, overlay)),
      sheet.frames?.map(({ title, x, y }) => tag("text", { class: "small left heading", x: x + 8, y: y + 14 }, title)),
      sheet.lines.map(drawCaption),
      sheet.boxes.map((box) => drawBox(map, box, overlay)),
    ),
  ]);
  const boxes = cards.flatMap(({ sheet, origin }) =>
    sheet.boxes.map((box) => ({ ...box, x: box.x + origin.x, y: box.y + origin.y })),
  );
  return { markup: tag("g", {}, markup), boxes, width, height };
}

/** A whole SVG file: the story's name, the legend and the sheets. */
export function renderSvg(map: StoryMap, sheets: readonly Sheet[], palette: Palette, overlay = new Overlay()): string {
  const drawing = drawSheets(map, sheets, overlay);
  const name = wrap(map.title, 22 * BOLD, Math.max(drawing.width, 400) - 60);
  const inner = Math.max(drawing.width, ...name.map((line) => textWidth(line, 22 * BOLD) + 60), 400);
  const legend = drawLegend(sheets, overlay, inner - 60);
  const legendTop = MARGIN + name.length * 28;
  const top = legendTop + legend.height + 8;
  const [width, height] = [Math.ceil(inner + 2 * MARGIN), Math.ceil(top + drawing.height + MARGIN)];
  const at = (x: number, y: number, ...children: Markup[]): Markup =>
    tag("g", { transform: `translate(${x} ${y})` }, children);
  const svg = tag(
    "svg",
    { xmlns: "http://www.w3.org/2000/svg", class: "map", width, height, viewBox: `0 0 ${width} ${height}` },
    tag("title", {}, `Map of ${map.title}`),
    tag("style", {}, styleSheet(palette)),
    tag("rect", { class: "page", width, height }),
    name.map((line, row) => tag("text", { class: "name left", x: MARGIN, y: MARGIN + 18 + row * 28 }, line)),
    map.kind === "rooms" &&
      at(
        width - MARGIN - 14,
        MARGIN,
        tag("text", { class: "heading", y: 8 }, "N"),
        tag("path", { class: "head", d: "M0 13l9 28l-9 -7l-9 7z" }),
      ),
    at(MARGIN, legendTop, legend.markup),
    at(MARGIN, top, drawing.markup),
  );
  return `${svg.toString()}\n`;
}
