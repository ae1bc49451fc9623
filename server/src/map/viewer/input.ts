import type { Point } from "../layout/sheet";
import type { Viewer } from "./viewer";

export const KEYS_HELP =
  "Arrows move, Enter opens, Backspace goes to the overview, / finds, N shows what is near, R the route, + − 0 zoom";

export const ZOOM_STEP = 1.25;
const PAN_STEP = 80;

const ARROWS = new Map<string, Point>([
  ["ArrowLeft", { x: -1, y: 0 }],
  ["ArrowRight", { x: 1, y: 0 }],
  ["ArrowUp", { x: 0, y: -1 }],
  ["ArrowDown", { x: 0, y: 1 }],
]);

/** Clicks and keys on the drawing. */
export function listen(viewer: Viewer, search: HTMLInputElement): void {
  const { stage, selection } = viewer;
  const { camera } = stage;

  stage.element.onclick = ({ target }) => {
    if (camera.dragged || !(target instanceof SVGElement)) return;
    const { target: named, place, group } = target.closest<SVGElement>("[data-target], .box")?.dataset ?? {};
    const box = stage.boxOf(place);
    if (named !== undefined) viewer.goTo(named);
    else if (group !== undefined) viewer.show({ name: group });
    else if (box) viewer.open(box);
  };

  const actions = new Map<string, () => void>([
    ["enter", () => stage.current && viewer.open(stage.current)],
    ["backspace", () => viewer.show(selection.atlas.overview)],
    ["escape", () => viewer.showRoute(undefined)],
    ["/", () => search.focus()],
    ["n", () => viewer.show("near")],
    ["r", () => viewer.showRoute(selection.current)],
    ["+", () => camera.zoom(ZOOM_STEP)],
    ["=", () => camera.zoom(ZOOM_STEP)],
    ["-", () => camera.zoom(1 / ZOOM_STEP)],
    ["0", () => stage.fitAll()],
  ]);
  function move(way: Point, pans: boolean): void {
    const box = pans ? camera.pan(-way.x * PAN_STEP, -way.y * PAN_STEP) : stage.boxToward(way);
    if (box) viewer.select(box);
  }
  stage.element.onkeydown = (event) => {
    const way = ARROWS.get(event.key);
    const action = way ? () => move(way, event.shiftKey) : actions.get(event.key.toLowerCase());
    // Those belong to the editor or the browser.
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  };
  search.addEventListener("keydown", ({ key }) => key === "Escape" && stage.element.focus());
}
