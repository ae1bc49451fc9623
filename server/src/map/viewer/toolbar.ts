import { groupBy } from "../../core/collections";
import type { Page } from "../atlas";
import { exportMap, type ExportOptions, FORMATS } from "../formats/export";
import { GROUPINGS } from "../groups";
import { nounOf } from "../lookup";
import { button, element } from "./dom";
import { ZOOM_STEP } from "./input";
import { searchBox } from "./search";
import type { View } from "./selection";
import type { Viewer } from "./viewer";

const EXPORTS = new Map<string, Pick<ExportOptions, "format" | "theme" | "compact">>([
  ["Picture, light (SVG)", { format: "svg", theme: "light" }],
  ["Picture, dark (SVG)", { format: "svg", theme: "dark" }],
  ["Web page", { format: "html" }],
  ["Text", { format: "ascii" }],
  ["Compact text", { format: "ascii", compact: true }],
  ["Graphviz dot", { format: "dot" }],
  ["JSON", { format: "json" }],
]);

const HEADINGS: Partial<Record<Page["kind"], string>> = { level: "Levels", region: "Regions", group: "Groups" };

/** The viewer's own source, which an exported page carries. It can only be had while the script first runs. */
const SCRIPT = document.currentScript?.textContent ?? "";

export function toolbar(viewer: Viewer): { element: HTMLElement; search: HTMLInputElement } {
  const { stage, selection } = viewer;
  const search = searchBox(
    `Find a ${nounOf(viewer.map)}`,
    () => viewer.map,
    (id) => {
      viewer.goTo(id);
      stage.element.focus();
    },
  );
  const route = button("Route", "The way to the current place (R)", () => viewer.showRoute(selection.current));
  const play = button("Play", "Play from the current place", () => viewer.playFromCurrent());
  play.hidden = !viewer.host.isEditor;
  const playtest = button("Hide playtest", "Show the map without the marks of a playtest or of walkthroughs", () => {
    selection.coverage = undefined;
    viewer.redraw();
  });
  viewer.onChange(() => {
    route.disabled = play.disabled = !selection.has(selection.current);
    playtest.hidden = !selection.coverage;
  });
  const zoom = element(
    "span",
    { className: "bar" },
    button("−", "Zoom out", () => stage.camera.zoom(1 / ZOOM_STEP)),
    button("+", "Zoom in", () => stage.camera.zoom(ZOOM_STEP)),
    button("Fit", "Show all of this page (0)", () => stage.fitAll()),
  );
  const controls = [
    pagePicker(viewer),
    search.element,
    groupPicker(viewer),
    route,
    play,
    zoom,
    exportMenu(viewer),
    playtest,
  ];
  return { element: element("header", {}, ...controls), search: search.input };
}

function pagePicker(viewer: Viewer): HTMLElement {
  const { selection } = viewer;
  const picker = element("select", { ariaLabel: "Show" });
  // A page's name may be any text, so each value says which kind of view it is.
  const valueOf = (view: View): string => (typeof view === "string" ? view : `page ${view.name}`);
  const option = (text: string, view: View): HTMLElement => element("option", { value: valueOf(view) }, text);
  let listed = "";
  viewer.onChange(() => {
    const { overview, pages } = selection.atlas;
    const wanted = JSON.stringify([selection.hasRoutePage, pages.map(({ name }) => name)]);
    if (listed !== wanted) {
      const sections = [...groupBy(pages, ({ kind }) => HEADINGS[kind])].flatMap(([label, some]) =>
        label ? element("optgroup", { label }, ...some.map((page) => option(page.name, page))) : [],
      );
      const near = option(viewer.host.isEditor ? "Near the cursor" : "Near the current place", "near");
      const route = selection.hasRoutePage ? [option("Only the route", "route")] : [];
      picker.replaceChildren(option(overview.name, overview), near, ...route, ...sections);
    }
    listed = wanted;
    picker.value = valueOf(selection.view);
  });
  picker.onchange = () => {
    const { value } = picker;
    viewer.show(value === "near" || value === "route" ? value : { name: value.slice("page ".length) });
  };
  return picker;
}

function groupPicker(viewer: Viewer): HTMLElement {
  const options = GROUPINGS.map((value) => element("option", { value }, `By ${value}`));
  const picker = element("select", { ariaLabel: "Group passages", hidden: viewer.map.kind === "rooms" }, ...options);
  viewer.onChange(() => (picker.value = viewer.selection.atlas.grouping));
  picker.onchange = () => viewer.regroup(GROUPINGS[picker.selectedIndex] ?? "file");
  return picker;
}

function exportMenu(viewer: Viewer): HTMLElement {
  const options = ["Export", ...EXPORTS.keys()].map((name, at) => element("option", { hidden: at === 0 }, name));
  const menu = element("select", { ariaLabel: "Export", className: "export" }, ...options);
  menu.selectedIndex = 0;
  menu.onchange = () => {
    const chosen = EXPORTS.get(menu.value);
    menu.selectedIndex = 0;
    if (!chosen) return;
    const { page, selection } = viewer;
    const { atlas, route, coverage } = selection;
    const text = exportMap(atlas, { ...chosen, page, route, coverage, viewerScript: () => SCRIPT });
    const words = `${atlas.map.title} ${page === atlas.overview ? "map" : page.name}`.match(/[\p{L}\p{N}]+/gu) ?? [];
    viewer.host.post({ type: "save", name: words.join("-").slice(0, 60) + FORMATS[chosen.format][0], text });
  };
  return menu;
}
