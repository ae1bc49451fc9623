import type { StateRow } from "@storylint/shared/play";
import { element } from "../map/viewer/dom";
import { redrawer } from "./parts";

/** The state, with what the last turn changed first. While it is folded, its title tells the changes. */
export function statePane(resize: (change: () => void) => void): {
  element: HTMLElement;
  show(rows: readonly StateRow[]): void;
} {
  const changes = element("span", { className: "changes" });
  const body = element("tbody");
  const table = element("div", { tabIndex: 0, role: "group", ariaLabel: "State" }, element("table", {}, body));
  const summary = element("summary", {}, "State", changes);
  const pane = element("details", { className: "state", hidden: true }, summary, table);
  summary.onclick = (event) => {
    event.preventDefault();
    resize(() => (pane.open = !pane.open));
  };
  const redraw = redrawer(body, (rows: readonly StateRow[]) => rows.map(rowOf));
  return {
    element: pane,
    show(rows) {
      const changed = rows.filter((row) => row.changed);
      pane.hidden = rows.length === 0;
      changes.textContent = changed.map(({ name, value }) => `${name}: ${value ?? "removed"}`).join(" · ");
      redraw([...changed, ...rows.filter((row) => !row.changed)]);
    },
  };
}

function rowOf({ name, value, changed, was }: StateRow): HTMLElement {
  const before = changed ? [" ", element("span", { className: "was" }, was === undefined ? "new" : `was ${was}`)] : [];
  return element(
    "tr",
    { className: changed ? "changed" : "" },
    element("th", { scope: "row" }, name),
    element("td", {}, value ?? "removed", ...before),
  );
}
