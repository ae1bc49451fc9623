// The script of the editor's Play panel. It shows what the server sends, and sends back what the reader does.
import type { PlayView, ToPage } from "@storylint/shared/play";
import { addStyles, button, element } from "../map/viewer/dom";
import { Bookmark } from "./bookmark";
import { post, problemLine, redrawer } from "./parts";
import { Prompt } from "./prompt";
import { statePane } from "./state";
import { STYLES } from "./styles";
import { Turns } from "./turns";

let shown: PlayView | undefined;

const back = button("Back", "Take back the last turn", () =>
  post({ type: "back", turn: shown?.turns.at(-2)?.index ?? 0 }),
);
const forward = button("Forward", "", () => post({ type: "forward" }));
const restart = button("Restart", "Start the story again", () => post({ type: "restart" }));
const reroll = button("New dice", "Take the same steps with other random numbers", () => post({ type: "reroll" }));
const save = button("Save as walkthrough", "Keep this play as a test", () => post({ type: "save" }));
const busy = element("p", { className: "busy", hidden: true });

const title = element("h1");
const [turns, prompt] = [new Turns(), new Prompt()];
const scroller = element(
  "main",
  { tabIndex: 0, ariaLabel: "Story" },
  element("div", { className: "book" }, title, turns.element, prompt.element),
);
const bookmark = new Bookmark(scroller, () => turns.sections);
const state = statePane((change) => bookmark.keepEnd(change));
const alerts = element("div", { className: "alerts", role: "status" });
/** What a screen reader speaks. A replay is not spoken, since the author is typing. */
const spoken = element("div", { className: "unseen", ariaLive: "polite" });

const showAlerts = redrawer(
  alerts,
  ({ trouble, errors = [], stop, hasPlay, forced }: Partial<PlayView> & { hasPlay?: boolean; forced?: boolean }) => {
    const byForce = "Reached by force: the state may not be a player's.";
    const unbuilt = `The story does not build.${hasPlay ? " This is the last play that did." : ""}`;
    const lines = [
      ...(trouble ? [element("p", { className: "problem" }, trouble)] : []),
      ...(errors.length > 0 ? [element("p", {}, unbuilt), ...errors.map(problemLine)] : []),
      ...(stop ? [element("p", { className: "note forced" }, `Play stops here. ${stop}`)] : []),
      ...(forced ? [element("p", { className: "note forced" }, byForce)] : []),
    ];
    return lines.length > 0
      ? [element("div", { className: alerts.hasChildNodes() || forced ? "" : "late" }, ...lines)]
      : [];
  },
);

function show(view: PlayView): void {
  const hasMoved = view.moves !== shown?.moves || view.story !== shown.story || shown.turns.length === 0;
  const hadFocus = document.hasFocus();
  const { trouble, errors, stop, ahead } = (shown = view);
  bookmark.note();
  title.textContent = view.title;
  turns.show(view.turns);
  prompt.show(view);
  state.show(view.state);
  showAlerts({
    trouble,
    errors,
    stop,
    hasPlay: view.turns.length > 0,
    forced: view.turns.some(({ forced }) => forced),
  });
  back.disabled = view.turns.length < 2;
  save.disabled = reroll.disabled = view.turns.length === 0;
  forward.disabled = ahead === undefined;
  forward.title = ahead === undefined ? "Take the next step again" : `Take the next step: ${ahead}`;
  if (!hasMoved) return bookmark.restore();
  bookmark.showLast();
  const parts = turns.sections.at(-1)?.querySelectorAll(".text > *, .note, .problem") ?? [];
  spoken.replaceChildren(...[...parts].map(({ textContent }) => element("p", {}, textContent ?? "")));
  // Back and Forward are pressed several times running.
  if (hadFocus && ![back, forward].some((each) => each === document.activeElement && !each.disabled)) prompt.focus();
}

addStyles(STYLES);
for (const each of [back, forward, reroll, save]) each.disabled = true;
const bar = element("header", { role: "group", ariaLabel: "Play" }, back, forward, restart, reroll, save, busy);
document.body.replaceChildren(bar, scroller, alerts, state.element, spoken);

addEventListener("message", ({ data: message }: MessageEvent<ToPage>) => {
  busy.hidden = message.type !== "busy";
  scroller.ariaBusy = String(message.type === "busy");
  if (message.type === "busy") busy.textContent = `${message.doing}…`;
  if (message.type === "notice") showAlerts({ trouble: message.text });
  if (message.type === "view") show(message.view);
});
addEventListener("keydown", ({ key, target, ctrlKey, metaKey, altKey }) => {
  if (/^[1-9]$/.test(key) && !(target instanceof HTMLInputElement || ctrlKey || metaKey || altKey))
    prompt.pick(Number(key));
});
addEventListener("focus", () => document.activeElement === document.body && prompt.focus());
post({ type: "ready" });
