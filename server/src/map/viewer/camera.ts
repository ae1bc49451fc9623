import { centreOf, type Point, type Rect } from "../layout/sheet";

const SCALE = { least: 0.02, most: 4, largestFit: 1.15 };
const MARGIN = 16;
/** Pixels that a pointer may stray and still be clicking. */
const SLOP = 4;

/** Which part of the drawing is on screen. It follows dragging, pinching and the wheel. */
export class Camera {
  scale = 1;
  #x = 0;
  #y = 0;
  #strayed = 0;

  constructor(
    private readonly frame: HTMLElement,
    private readonly drawing: SVGGElement,
  ) {
    const pointers = new Map<number, Point>();
    frame.addEventListener("pointerdown", (event) => {
      if (event.button > 1) return;
      pointers.set(event.pointerId, this.#pointOf(event));
      this.#strayed = 0;
    });
    for (const name of ["pointerup", "pointercancel"] as const)
      addEventListener(name, ({ pointerId }) => pointers.delete(pointerId));
    frame.addEventListener("pointermove", (event) => {
      const [last, now] = [pointers.get(event.pointerId), this.#pointOf(event)];
      if (!last) return;
      pointers.set(event.pointerId, now);
      this.#strayed += distance(last, now);
      // A captured pointer's click would miss the box under it.
      if (!this.dragged) return;
      frame.setPointerCapture(event.pointerId);
      const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
      if (other) this.zoom(distance(now, other) / (distance(last, other) || 1), other);
      else this.pan(now.x - last.x, now.y - last.y);
    });
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 20;
      const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
      // A pinch on a touchpad comes as the wheel with Ctrl.
      if (event.ctrlKey || event.metaKey)
        this.zoom(2 ** (-Math.max(-30, Math.min(dy, 30)) / 100), this.#pointOf(event));
      else if (event.shiftKey && dx === 0) this.pan(-dy, 0);
      else this.pan(-dx, -dy);
    };
    frame.addEventListener("wheel", onWheel, { passive: false });
  }

  /** Whether the last press moved the map, and so was no click. */
  get dragged(): boolean {
    return this.#strayed > SLOP;
  }

  get middle(): Point {
    return { x: this.frame.clientWidth / 2, y: this.frame.clientHeight / 2 };
  }

  onScreen({ x, y }: Point): Point {
    return { x: this.#x + x * this.scale, y: this.#y + y * this.scale };
  }

  /** Puts a point of the drawing at a point of the screen. */
  place(point: Point, at = this.middle, scale = this.scale): void {
    this.scale = scale;
    this.#x = at.x - point.x * scale;
    this.#y = at.y - point.y * scale;
    this.drawing.setAttribute("transform", `translate(${this.#x} ${this.#y}) scale(${scale})`);
  }

  pan(dx: number, dy: number): void {
    this.place({ x: 0, y: 0 }, { x: this.#x + dx, y: this.#y + dy });
  }

  zoom(factor: number, at = this.middle): void {
    const point = { x: (at.x - this.#x) / this.scale, y: (at.y - this.#y) / this.scale };
    this.place(point, at, Math.max(SCALE.least, Math.min(this.scale * factor, SCALE.most)));
  }

  /** Shows all of an area, unless that takes a scale below `least`: then as much as fits around `focus`. */
  fit(area: Rect, least = SCALE.least, focus: Point = area): void {
    const room = { x: 2 * (this.middle.x - MARGIN), y: 2 * (this.middle.y - MARGIN) };
    const scale = Math.max(least, Math.min(room.x / area.width, room.y / area.height, SCALE.largestFit));
    const centre = (axis: "x" | "y", whole: number): number => {
      const half = Math.min(room[axis] / scale, whole) / 2;
      return Math.max(area[axis] + half, Math.min(focus[axis], area[axis] + whole - half));
    };
    this.place({ x: centre("x", area.width), y: centre("y", area.height) }, this.middle, scale);
  }

  sees(rect: Rect): boolean {
    const { x, y } = this.onScreen(rect);
    const [right, bottom] = [x + rect.width * this.scale, y + rect.height * this.scale];
    return x >= 0 && y >= 0 && right <= this.frame.clientWidth && bottom <= this.frame.clientHeight;
  }

  /** Moves only if it must. */
  reveal(rect: Rect): void {
    if (!this.sees(rect)) this.place(centreOf(rect));
  }

  #pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.frame.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }
}

const distance = (a: Point, b: Point): number => Math.hypot(b.x - a.x, b.y - a.y);
