import type { StoryMap } from "@storylint/shared/map";
import { type Box, centreOf, largest, type Point, type Rect, type Sheet } from "../layout/sheet";
import type { Overlay } from "../render/overlay";
import { type Drawing, drawSheets } from "../render/svg";
import { Camera } from "./camera";
import { element, svgElement } from "./dom";

/** Below this scale names cannot be read. */
const READABLE = 0.7;
const HALO = 5;

/** The drawing on screen, with a halo around the current box. */
export class Stage {
  readonly #content = svgElement("g");
  readonly #halo = svgElement("rect");
  readonly #player = svgElement("path");
  readonly element = element("main", { tabIndex: 0, role: "application", ariaLabel: "Map" });
  readonly camera: Camera;
  #drawing: Pick<Drawing, "boxes" | "width" | "height"> = { boxes: [], width: 1, height: 1 };
  #current: Box | undefined;

  constructor() {
    const [svg, moving] = [svgElement("svg"), svgElement("g")];
    svg.classList.add("map");
    svg.ariaHidden = "true";
    this.#halo.classList.add("halo");
    this.#player.classList.add("player");
    moving.append(this.#content, this.#halo, this.#player);
    svg.append(moving);
    this.element.append(svg);
    this.camera = new Camera(this.element, moving);
  }

  get current(): Box | undefined {
    return this.#current;
  }

  get #first(): Box | undefined {
    const { boxes } = this.#drawing;
    return boxes.find(({ place }) => place?.marks.includes("start")) ?? boxes[0];
  }

  get #whole(): Rect {
    return { x: 0, y: 0, width: this.#drawing.width, height: this.#drawing.height };
  }

  /** The box of a place, or of the collapsed group that holds it. */
  boxOf(id: string | undefined): Box | undefined {
    return this.#drawing.boxes.find((box) => box.id === id || box.group?.members.some((place) => place.id === id));
  }

  /** Keeps the box that the author is looking at where it is on screen. Tells whether there was one to keep. */
  draw(map: StoryMap, sheets: readonly Sheet[], overlay: Overlay): boolean {
    const drawing = drawSheets(map, sheets, overlay);
    const next = new Map(drawing.boxes.map((box) => [box.id, box]));
    const { camera } = this;
    const offCentre = (box: Box): number => {
      const { x, y } = camera.onScreen(centreOf(box));
      return box === this.#current && camera.sees(box) ? 0 : Math.hypot(x - camera.middle.x, y - camera.middle.y);
    };
    const anchor = least(
      this.#drawing.boxes.filter(({ id }) => next.has(id)),
      offCentre,
    );
    const moved = anchor && next.get(anchor.id);
    if (moved) camera.place(centreOf(moved), camera.onScreen(centreOf(anchor)));
    this.#content.innerHTML = drawing.markup.toString();
    this.#drawing = drawing;
    return moved !== undefined;
  }

  mark(box: Box | undefined): void {
    this.#current = box;
    const { x = 0, y = 0, width = -2 * HALO, height = -2 * HALO } = box ?? {};
    const outline = { x: x - HALO, y: y - HALO, width: width + 2 * HALO, height: height + 2 * HALO, rx: 9 };
    for (const [name, value] of Object.entries(outline)) this.#halo.setAttribute(name, String(value));
  }

  /** A pin on the box's corner. */
  markPlayer(box: Box | undefined): void {
    const pin = "l-7 -12a8 8 0 1 1 14 0z";
    this.#player.setAttribute("d", box ? `M${box.x + box.width - 4} ${box.y + 7}${pin}` : "");
    this.#player.dataset.at = box?.id ?? "";
  }

  fitAll(): void {
    this.camera.fit(this.#whole);
  }

  /** As much as can be read, around the current box, or else the start or the first. */
  fitReadable(): void {
    const focus = this.#current ?? this.#first;
    this.camera.fit(this.#whole, READABLE, focus && centreOf(focus));
  }

  /** Brings all these places into view, or as many around the current one as can be read. */
  showAll(ids: ReadonlySet<string>): void {
    const boxes = this.#drawing.boxes.filter(({ id }) => ids.has(id));
    if (this.camera.scale >= READABLE && boxes.every((box) => this.camera.sees(box))) return;
    const [x, y] = [-largest(boxes, (box) => -box.x, -Infinity), -largest(boxes, (box) => -box.y, -Infinity)];
    const [width, height] = [
      largest(boxes, (box) => box.x + box.width) - x,
      largest(boxes, (box) => box.y + box.height) - y,
    ];
    this.camera.fit({ x, y, width, height }, READABLE, this.#current && centreOf(this.#current));
  }

  /** Brings the current box into view, at a size that can be read. */
  showCurrent(): void {
    if (this.camera.scale < READABLE) this.fitReadable();
    else if (this.#current) this.camera.reveal(this.#current);
  }

  /** The box that an arrow key leads to. */
  boxToward(way: Point): Box | undefined {
    if (!this.#current) return this.#first;
    const from = centreOf(this.#current);
    return least(this.#drawing.boxes, (box) => {
      const to = centreOf(box);
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      const ahead = dx * way.x + dy * way.y;
      return ahead > 1 ? ahead + 3 * Math.abs(dx * way.y - dy * way.x) : Infinity;
    });
  }
}

function least<T>(items: readonly T[], costOf: (item: T) => number): T | undefined {
  let best: { item?: T; cost: number } = { cost: Infinity };
  for (const item of items) {
    const cost = costOf(item);
    if (cost < best.cost) best = { item, cost };
  }
  return best.item;
}
