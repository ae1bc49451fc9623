import { LABEL, SMALL } from "../layout/measure";

export type Palette = Readonly<Record<keyof typeof LIGHT, string>>;

const LIGHT = {
  page: "#ffffff",
  sheet: "#f6f5f1",
  border: "#d9d7cf",
  box: "#ffffff",
  line: "#565d68",
  text: "#1c2026",
  faint: "#5d646e",
  start: "#1d7a3f",
  error: "#c9252d",
  warning: "#a86400",
  route: "#0b63d6",
  hook: "#7d3fc4",
};

export const THEMES = {
  light: LIGHT,
  dark: {
    page: "#16191e",
    sheet: "#1e2229",
    border: "#353b45",
    box: "#2a303a",
    line: "#9aa3b1",
    text: "#e9ecf1",
    faint: "#a7afbb",
    start: "#5fcf85",
    error: "#ff7b7b",
    warning: "#e8b04a",
    route: "#5aabff",
    hook: "#c49bf7",
  },
} satisfies Record<string, Palette>;

/** The drawing's CSS. Every difference in colour is also one of shape or pattern, so that it survives printing. */
export function styleSheet(colour: Palette): string {
  return `
.map { font-family: Arial, Helvetica, "Liberation Sans", sans-serif; }
.map text { fill: ${colour.text}; font-size: ${LABEL.size}px; text-anchor: middle; }
.map .small { fill: ${colour.faint}; font-size: ${SMALL.size}px; }
.map .left { text-anchor: start; }
.map .heading { font-weight: bold; }
.map .name { font-size: 22px; font-weight: bold; }
.page { fill: ${colour.page}; }
.sheet, .frame { fill: ${colour.sheet}; stroke: ${colour.border}; }
.frame { stroke: ${colour.line}; stroke-dasharray: 2 3; }
.plate { fill: ${colour.sheet}; }
.shape { fill: ${colour.box}; stroke: ${colour.line}; stroke-width: 1.25; }
.inner { fill: none; stroke: ${colour.line}; stroke-width: 0.75; }
.tint { fill: ${colour.start}; }
.badge { fill: ${colour.line}; }
.map .badge-text { fill: ${colour.page}; font-size: 10px; font-weight: bold; }
.start .shape { stroke: ${colour.start}; stroke-width: 3; }
.unreachable .shape { stroke: ${colour.warning}; stroke-dasharray: 6 3; stroke-width: 1.75; }
.missing .shape { fill: ${colour.sheet}; stroke: ${colour.error}; stroke-dasharray: 2 3; stroke-width: 2; }
.missing text { fill: ${colour.error}; font-style: italic; }
.alarm { fill: ${colour.error}; }
.caution { fill: ${colour.warning}; }
.unvisited .shape { fill: ${colour.sheet}; stroke: ${colour.error}; }
.stroke { fill: none; stroke: ${colour.line}; stroke-width: 1.5; stroke-linejoin: round; }
.head { fill: ${colour.line}; }
.sign { fill: ${colour.box}; stroke: ${colour.line}; stroke-width: 1.25; }
.loose .stroke { stroke-dasharray: 0.1 4; stroke-linecap: round; stroke-width: 2; }
.conditional .stroke { stroke-dasharray: 6 4; }
.jump .stroke { stroke-width: 3; }
.hook .stroke { stroke: ${colour.hook}; stroke-dasharray: 0.1 5; stroke-linecap: round; stroke-width: 2.5; }
.hook .head { fill: ${colour.hook}; }
.in-play .stroke { stroke-dasharray: 2 2; }
.untaken .stroke { stroke: ${colour.error}; }
.untaken .head, .map .untaken .small { fill: ${colour.error}; }
.cross { fill: none; stroke: ${colour.error}; stroke-width: 2; }
.on-route .stroke, .on-route:not(.start):not(.unreachable) .shape { stroke: ${colour.route}; stroke-width: 3.5; }
.on-route .head, .map .note.on-route .small { fill: ${colour.route}; font-weight: bold; }
`;
}
