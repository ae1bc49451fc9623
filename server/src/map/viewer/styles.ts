import { type Palette, styleSheet, THEMES } from "../render/style";

const editor = (name: string): string => `var(--vscode-${name})`;
const ink = (share: number): string =>
  `color-mix(in srgb, ${editor("editor-foreground")} ${share}%, ${editor("editor-background")})`;

const EDITOR: Palette = {
  page: editor("editor-background"),
  sheet: ink(4),
  border: `var(--vscode-contrastBorder, ${ink(18)})`,
  box: editor("editor-background"),
  line: ink(70),
  text: editor("editor-foreground"),
  faint: ink(78),
  start: editor("charts-green"),
  error: editor("editorError-foreground"),
  warning: editor("editorWarning-foreground"),
  route: editor("charts-blue"),
  hook: editor("charts-purple"),
};

/** With no theme, the one that the reader's system prefers. */
export function stylesFor(theme: keyof typeof THEMES | "editor" | undefined): string {
  if (theme === undefined)
    return `${stylesFor("light")} @media screen and (prefers-color-scheme: dark) {${stylesFor("dark")}}`;
  const colour = theme === "editor" ? EDITOR : THEMES[theme];
  return `${styleSheet(colour)}
html, body { height: 100%; }
html > body { margin: 0; padding: 0; display: flex; flex-direction: column; overflow: hidden; color: ${colour.text};
  background: ${colour.page}; font: 13px var(--vscode-font-family, system-ui, sans-serif); }
[hidden] { display: none !important; }
header, .bar { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; }
header { padding: 6px 8px; border-bottom: 1px solid ${colour.border}; }
button, select, input { box-sizing: border-box; height: 26px; padding: 0 8px; font: inherit; color: inherit;
  background: ${colour.sheet}; border: 1px solid ${colour.border}; border-radius: 3px; }
select { max-width: 15em; text-overflow: ellipsis; }
.export { width: 6.5em; }
button:enabled { cursor: pointer; }
button:enabled:hover { border-color: ${colour.line}; }
button:disabled { opacity: 0.5; }
:focus-visible { outline: 1px solid var(--vscode-focusBorder, ${colour.route}); outline-offset: -1px; }
.search { position: relative; flex: 1 1 9em; max-width: 24em; }
.search input { width: 100%; background: ${colour.box}; }
.search ul { position: absolute; z-index: 2; min-width: 100%; margin: 2px 0; padding: 0; list-style: none;
  background: ${colour.box}; border: 1px solid ${colour.line}; }
.search li { padding: 4px 8px; cursor: pointer; overflow-wrap: anywhere; }
.search li[aria-selected="true"], .search li:hover { background: ${colour.border}; }
.search small, footer, .hint { color: ${colour.faint}; }
main { flex: 1; min-height: 0; cursor: grab; touch-action: none; user-select: none; }
main svg { display: block; width: 100%; height: 100%; }
.box { cursor: pointer; }
.note[data-target]:hover { text-decoration: underline; }
.halo { fill: none; stroke: ${colour.route}; stroke-width: 5; opacity: 0.45; pointer-events: none; }
.player { fill: ${colour.hook}; stroke: ${colour.page}; stroke-width: 1.5; pointer-events: none; }
.notice { margin: 0; padding: 8px 12px; border-bottom: 1px solid ${colour.border}; }
.route { padding: 6px 8px; border-top: 1px solid ${colour.border}; }
.route .search ul { bottom: 100%; }
.route p { margin: 6px 0; }
.route ol { max-height: 20vh; margin: 0; overflow: auto; }
.route li button { display: block; height: auto; padding: 1px 0; border: 0; background: none; text-align: left; }
.route li button:hover { text-decoration: underline; }
footer { padding: 0 8px 4px; border-top: 1px solid ${colour.border}; }
footer svg { display: block; }
footer p { margin: 0; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
@media print { header, footer p, .route .bar, .halo { display: none; } }
`;
}
