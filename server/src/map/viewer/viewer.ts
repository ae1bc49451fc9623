import type { StoryMap } from "@storylint/shared/map";
import type { Page } from "../atlas";
import type { Grouping } from "../groups";
import type { Box } from "../layout/sheet";
import { placesOn } from "../route";
import type { Host } from "./host";
import type { Selection, View } from "./selection";
import { Stage } from "./stage";

/** All that can be done to a map on screen. The controls call these, and follow `onChange`. */
export class Viewer {
  readonly stage = new Stage();
  page: Page;
  readonly #listeners: (() => void)[] = [];

  constructor(
    readonly host: Host,
    readonly selection: Selection,
  ) {
    this.page = selection.atlas.overview;
  }

  get map(): StoryMap {
    return this.selection.atlas.map;
  }

  onChange(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Draws again with as little movement as can be. */
  redraw(): void {
    if (!this.#draw()) this.stage.fitReadable();
  }

  useMap(map: StoryMap): void {
    this.selection.useMap(map);
    this.redraw();
  }

  regroup(grouping: Grouping): void {
    this.selection.useMap(this.map, grouping);
    this.show(this.selection.atlas.overview);
  }

  show(view: View): void {
    this.selection.view = view;
    this.#draw();
    this.stage.fitReadable();
  }

  /** Goes where the editor's cursor went, but leaves collapsed groups as they are. */
  follow(id: string): void {
    if (id === this.selection.current) return;
    this.selection.current = id;
    if (!this.selection.has(id)) return;
    const box = this.stage.boxOf(id);
    if (this.selection.view === "near") this.show("near");
    else if (box) this.select(box, id);
    else this.show(this.selection.atlas.homeOf(id));
  }

  showPlayer(id: string | undefined): void {
    if (id === this.selection.player) return;
    this.selection.player = id;
    if (id !== undefined) this.follow(id);
    this.stage.markPlayer(this.stage.boxOf(id));
    this.#changed();
  }

  playFromCurrent(): void {
    const { current } = this.selection;
    if (this.selection.has(current)) this.host.post({ type: "play", place: current });
  }

  /** Shows the place itself, on whichever page has it. */
  goTo(id: string): void {
    this.selection.current = id;
    const box = this.stage.boxOf(id);
    if (this.selection.view === "near") return this.show("near");
    if (!box?.place) return this.show(this.selection.atlas.homeOf(id));
    this.select(box);
    this.stage.showCurrent();
  }

  select(box: Box, id = box.group?.members[0]?.id ?? box.id): void {
    this.selection.current = id;
    this.stage.mark(box);
    this.stage.camera.reveal(box);
    this.#changed();
  }

  /** Opens a group on the map, or a place in the source. */
  open(box: Box): void {
    if (box.group) return this.show({ name: box.group.name });
    this.goTo(box.id);
    this.host.post({ type: "open", place: box.id });
  }

  showRoute(to: string | undefined): void {
    const { selection } = this;
    selection.routeTo(to);
    if (!selection.route) return this.redraw();
    selection.current = to;
    const passed = placesOn(selection.route);
    const drawn = this.page.sheets().flatMap(({ boxes }) => boxes.filter(({ id }) => passed.has(id)));
    if (selection.view === "near" || drawn.length < passed.size)
      selection.view = this.map.kind === "rooms" ? selection.atlas.overview : "route";
    this.#draw();
    this.stage.showAll(passed);
  }

  #draw(): boolean {
    const { selection, stage } = this;
    this.page = selection.page();
    const kept = stage.draw(this.map, this.page.sheets(), selection.overlay);
    stage.mark(stage.boxOf(selection.current));
    stage.markPlayer(stage.boxOf(selection.player));
    this.#changed();
    return kept;
  }

  #changed(): void {
    for (const listener of this.#listeners) listener();
  }
}
