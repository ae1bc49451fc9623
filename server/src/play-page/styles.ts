const editor = (name: string): string => `var(--vscode-${name})`;
const ink = (share: number): string =>
  `color-mix(in srgb, ${editor("editor-foreground")} ${share}%, ${editor("editor-background")})`;

const RULE = `1px solid var(--vscode-contrastBorder, ${ink(18)})`;
const FAINT = ink(76);
const PLAIN = `13px/1.45 ${editor("font-family")}`;

export const STYLES = `
html, body { height: 100%; }
html > body { margin: 0; padding: 0; display: flex; flex-direction: column; overflow: hidden; font: ${PLAIN};
  color: ${editor("editor-foreground")}; background: ${editor("editor-background")}; }
[hidden] { display: none !important; }
button, input { font: inherit; color: inherit; }
button { padding: 3px 8px; background: ${ink(5)}; border: ${RULE}; border-radius: 3px; }
button:enabled { cursor: pointer; }
button:enabled:hover { border-color: ${ink(60)}; }
button:disabled { opacity: 0.5; }
:focus-visible { outline: 1px solid ${editor("focusBorder")}; outline-offset: 1px; }
.link { padding: 0; border: 0; background: none; color: ${editor("textLink-foreground")}; }
.link:hover, .problem .link { text-decoration: underline; }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); }

header { position: relative; display: flex; flex-wrap: wrap; gap: 4px; padding: 6px 8px; border-bottom: ${RULE}; }
.busy { position: absolute; z-index: 1; top: 100%; right: 16px; margin: 6px 0; padding: 2px 8px; color: ${FAINT};
  background: ${editor("editor-background")}; border: ${RULE}; border-radius: 3px; }
/* What is over at once, or mended by the next key, is never seen. */
.busy, .late { animation: appear 0.5s step-end; }
@keyframes appear { from { visibility: hidden; position: absolute; } to { visibility: visible; } }

main { position: relative; flex: 1; min-height: 0; overflow-y: auto; overflow-anchor: none; outline-offset: -1px; }
body:not(:has(.turn)) main { flex: none; }
.book { max-width: 34em; margin: 0 auto; padding: 1.2em 1.6em 2.5em; overflow-wrap: anywhere;
  font: calc(${editor("editor-font-size")} + 3px)/1.55 Charter, "Iowan Old Style", "Sitka Text", Cambria,
    "Charis SIL", "Noto Serif", Georgia, serif; }
h1 { margin: 0.4em 0 0.6em; font-size: 1.5em; font-weight: normal; text-align: center; }
h2 { margin: 1em 0 0.5em; font-size: 1.15em; }
.text p, blockquote { margin: 0 0 0.75em; white-space: pre-line; }
blockquote { padding-left: 1.2em; background: none; border: 0; font-style: italic; }
hr { width: 20%; margin: 1.2em auto; border: 0; border-top: 1px solid ${ink(40)}; }
.turn + .turn { margin-top: 1.1em; padding-top: 0.7em; border-top: ${RULE}; }
.head { display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0 1em; margin-bottom: 0.5em; }
.said { margin: 0; color: ${FAINT}; font-style: italic; }
.said:not(:empty)::before { content: "› " / ""; }
.tools { display: flex; gap: 1em; margin-left: auto; font: ${PLAIN}; font-size: 12px; }
.tools .link:not(:hover, :focus) { color: ${FAINT}; }
.turn:not(:hover) .back:not(:focus) { opacity: 0; }
.turn:last-child .back { visibility: hidden; }
.note, .problem { margin: 0 0 0.75em; padding: 3px 10px; font: ${PLAIN}; border-left: 3px solid ${ink(35)}; }
.note { color: ${FAINT}; }
.forced { border-color: ${editor("editorWarning-foreground")}; }
.problem { border-color: ${editor("editorError-foreground")}; }

.prompt ol { margin: 0.8em 0 0; padding: 0; counter-reset: choice; }
.prompt li { display: flex; align-items: baseline; counter-increment: choice; }
.prompt li::before { content: counter(choice) "."; min-width: 1.5em; color: ${FAINT}; font-size: 0.85em; }
.prompt li button { flex: 1; padding: 0.2em 0.4em; border: 0; background: none; text-align: left;
  color: ${editor("textLink-foreground")}; }
.prompt li button:hover, .prompt li button:focus { background: ${ink(8)}; }
label { display: flex; align-items: baseline; gap: 0.6em; margin: 0.6em 0; }
input { flex: 1; min-width: 0; padding: 0.15em 0.3em; background: none; border: 0; border-bottom: 1px solid ${ink(45)}; }
input:focus { outline: 0 !important; border-bottom: 1px solid ${editor("focusBorder")}; box-shadow: 0 1px ${editor("focusBorder")}; }
.command { display: flex; align-items: baseline; gap: 0.3em; margin-top: 1em; }
.end { margin-top: 1.5em; color: ${FAINT}; font-style: italic; text-align: center; }

.alerts { max-height: 30vh; overflow: auto; overflow-wrap: anywhere; }
.alerts > div { padding: 8px 12px 1px; border-top: ${RULE}; background: ${ink(5)}; }
.alerts p { margin: 0 0 7px; }
.state { border-top: ${RULE}; }
.state summary { padding: 5px 12px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis; cursor: pointer; outline-offset: -1px; }
.changes { margin-left: 1em; color: ${FAINT}; }
.state[open] .changes { display: none; }
.state > div { max-height: 28vh; padding: 0 12px 6px; overflow: auto; outline-offset: -1px; }
table { width: 100%; border-collapse: collapse; font: 12px/1.5 ${editor("editor-font-family")}; }
th, td { padding: 1px 6px; text-align: left; vertical-align: top; font-weight: normal; overflow-wrap: anywhere; }
th { width: 50%; color: ${FAINT}; }
.changed { background: ${editor("diffEditor-insertedLineBackground")}; }
.changed th { color: inherit; font-weight: bold; }
.was { margin-left: 0.5em; color: ${FAINT}; }
`;
