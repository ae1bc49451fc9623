// The script of the editor's map panel and of an exported page. It lays maps out here, away from the language server.
import type { ToViewer } from "@storylint/shared/map";
import { type Opening, OPENING_ID } from "../formats/html";
import { nounOf } from "../lookup";
import { addStyles, element } from "./dom";
import { footer } from "./footer";
import { findHost } from "./host";
import { listen } from "./input";
import { routePanel } from "./route-panel";
import { Selection, type View } from "./selection";
import { stylesFor } from "./styles";
import { toolbar } from "./toolbar";
import { Viewer } from "./viewer";

const host = findHost();
const notice = element("p", { className: "notice", role: "alert" });

function say(text = ""): void {
  notice.textContent = text;
  notice.hidden = text === "";
}

function open(selection: Selection, view: View = selection.view): Viewer {
  const viewer = new Viewer(host, selection);
  const bar = toolbar(viewer);
  listen(viewer, bar.search);
  document.body.replaceChildren(bar.element, notice, viewer.stage.element, routePanel(viewer), footer(viewer));
  viewer.show(view);
  return viewer;
}

function openPage({ map, grouping, theme, page, around, route, coverage }: Opening): void {
  addStyles(stylesFor(theme));
  const selection = new Selection(map, grouping);
  selection.coverage = coverage;
  selection.current = around;
  selection.origin = route?.from;
  const view = page !== undefined ? { name: page } : around !== undefined ? "near" : "route";
  const viewer = open(selection, view);
  if (route) viewer.showRoute(route.to);
  viewer.stage.element.focus();
}

function followEditor(): void {
  let shown: { story: string; viewer: Viewer } | undefined;
  addStyles(stylesFor("editor"));
  document.body.append(notice);
  addEventListener("message", ({ data: message }: MessageEvent<ToViewer>) => {
    if (message.type === "notice") say(message.text);
    if (message.type === "map") {
      const { story, map } = message;
      say(map.places.length > 0 ? "" : `This story has no ${nounOf(map)}s yet.`);
      if (shown?.story === story) shown.viewer.useMap(map);
      else shown = { story, viewer: open(new Selection(map)) };
    }
    const viewer = shown?.viewer;
    if (message.type === "cursor") viewer?.follow(message.place);
    if (message.type === "player") viewer?.showPlayer(message.story === shown?.story ? message.place : undefined);
    if (message.type === "route") viewer?.showRoute(message.place);
    if (message.type === "coverage" && viewer) {
      viewer.selection.coverage = message.coverage;
      viewer.redraw();
    }
  });
  addEventListener("focus", () => document.activeElement === document.body && shown?.viewer.stage.element.focus());
  host.post({ type: "ready" });
}

say();
addEventListener("error", ({ message }) => {
  say(`The map could not be drawn: ${message}`);
  if (!notice.isConnected) document.body.prepend(notice);
});
if (host.isEditor) followEditor();
else openPage(JSON.parse(document.getElementById(OPENING_ID)?.textContent ?? "") as Opening);
