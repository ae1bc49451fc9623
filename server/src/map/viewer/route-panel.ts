import { lookupOf } from "../lookup";
import { describeLink, type Route, routeScript, summarizeRoute } from "../route";
import { button, element } from "./dom";
import { searchBox } from "./search";
import type { Viewer } from "./viewer";

/** The route in words, below the map. */
export function routePanel(viewer: Viewer): HTMLElement {
  const { selection, host } = viewer;
  const summary = element("p", { role: "status" });
  const steps = element("ol");
  const from = searchBox(
    "Start from another place",
    () => viewer.map,
    (id) => {
      selection.origin = id;
      viewer.showRoute(selection.route?.to);
    },
  );
  const copy = button("Copy as script", "Copy what the player types or picks", () => {
    if (selection.route) host.post({ type: "copy", text: routeScript(selection.route) });
  });
  const close = button("Close", "Take the route off the map (Escape)", () => {
    selection.origin = undefined;
    viewer.showRoute(undefined);
    viewer.stage.element.focus();
  });
  const controls = element("div", { className: "bar" }, from.element, copy, close);
  const panel = element("section", { className: "route", ariaLabel: "Route" }, controls, summary, steps);

  let shown: Route | undefined;
  viewer.onChange(() => {
    const { map } = viewer;
    const { route } = selection;
    panel.hidden = !route;
    if (!route || route === shown) return;
    shown = route;
    summary.textContent = summarizeRoute(map, route);
    copy.disabled = routeScript(route) === "";
    steps.replaceChildren();
    for (const link of route.steps) {
      const title = `Show ${lookupOf(map).labelOf(link.to)}`;
      steps.append(
        element(
          "li",
          {},
          button(describeLink(map, link), title, () => viewer.goTo(link.to)),
        ),
      );
    }
  });
  return panel;
}
