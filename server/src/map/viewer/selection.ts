import type { MapCoverage, StoryMap } from "@storylint/shared/map";
import { Atlas, type Page } from "../atlas";
import type { Grouping } from "../groups";
import { lookupOf } from "../lookup";
import { Overlay } from "../render/overlay";
import { findRoute, placesOn, type Route } from "../route";

/** A page of the atlas by name, the neighbourhood of the current place, or the places on the route. */
export type View = { readonly name: string } | "near" | "route";

/** A route with more steps than this is not given a page of its own. */
const LONGEST_ROUTE = 200;

/** What the author is looking at. All of it is held by name, so that it outlasts edits to the story. */
export class Selection {
  atlas: Atlas;
  view: View;
  current: string | undefined;
  /** Where the player of the Play panel is. */
  player: string | undefined;
  coverage: MapCoverage | undefined;
  route: Route | undefined;
  /** The author's choice of where routes begin, in place of the start. */
  origin: string | undefined;
  #grouping: Grouping | undefined;
  #destination: string | undefined;

  constructor(map: StoryMap, grouping?: Grouping) {
    this.#grouping = grouping;
    this.atlas = new Atlas(map, grouping);
    this.view = this.atlas.overview;
  }

  get overlay(): Overlay {
    return new Overlay(this.route, this.coverage);
  }

  get hasRoutePage(): boolean {
    return this.route !== undefined && this.route.steps.length <= LONGEST_ROUTE;
  }

  has(id: string | undefined): id is string {
    return id !== undefined && lookupOf(this.atlas.map).places.has(id);
  }

  page(): Page {
    const { atlas, view, route } = this;
    const centre = [this.current, atlas.map.start, atlas.map.places[0]?.id].find((id) => this.has(id));
    if (view === "near" && centre !== undefined) return atlas.around(centre);
    if (view === "route" && route && this.hasRoutePage) return atlas.selection("Route", placesOn(route));
    const named = typeof view === "object" ? atlas.pages.find(({ name }) => name === view.name) : undefined;
    return (this.view = named ?? (this.has(this.current) ? atlas.homeOf(this.current) : atlas.overview));
  }

  useMap(map: StoryMap, grouping = this.#grouping): void {
    this.#grouping = grouping;
    this.atlas = new Atlas(map, grouping);
    this.routeTo(this.#destination);
  }

  /** The route is dropped while either of its ends is not in the story, and comes back with it. */
  routeTo(id: string | undefined): void {
    const { map } = this.atlas;
    const from = [this.origin, map.start, map.places[0]?.id].find((each) => this.has(each));
    this.#destination = id;
    this.route = this.has(id) && from !== undefined ? findRoute(map, from, id) : undefined;
  }
}
