import type { MapPlace, StoryMap } from "@storylint/shared/map";
import { addTo, memoize } from "../core/collections";
import { defaultGrouping, type Grouping, groupPassages, unusedName } from "./groups";
import { layOutRooms } from "./layout/compass/rooms";
import { layOutOverview, layOutPassages } from "./layout/layers/passages";
import type { Sheet } from "./layout/sheet";
import { lookupOf, UnknownName } from "./lookup";

/** Something that the author can pick to look at. */
export interface Page {
  readonly name: string;
  readonly kind: "overview" | "level" | "region" | "group" | "selection";
  readonly places: readonly MapPlace[];
  /** The place in the middle of a neighbourhood. */
  readonly around?: string;
  /** Laid out when first asked for. */
  sheets(): readonly Sheet[];
}

/** A story with no more passages than this starts with its groups open. */
const SMALL_STORY = 60;
const NEIGHBOURHOOD = { steps: 3, places: 30 };

/** The ways to look at one map. */
export class Atlas {
  /** All the rooms, or all the passages with their groups collapsed if they are many. */
  readonly overview: Page;
  readonly pages: readonly Page[];
  /** The overview shows groups, each of which has a page, in place of their passages. */
  readonly collapsed: boolean;

  constructor(
    readonly map: StoryMap,
    readonly grouping: Grouping = defaultGrouping(map),
  ) {
    const names = new Set<string>();
    const page = (wanted: string, kind: Page["kind"], places: readonly MapPlace[], lay: () => Sheet[]): Page => {
      const name = unusedName(wanted, names);
      names.add(name);
      return { name, kind, places, sheets: once(lay) };
    };

    if (map.kind === "rooms") {
      const regions = new Map<string, MapPlace[]>();
      for (const room of map.places) for (const region of room.regions ?? []) addTo(regions, region, room);
      const levels = layOutRooms(map, map.places);
      const roomsOn = ({ boxes }: Sheet): MapPlace[] => boxes.flatMap(({ place }) => place ?? []);
      this.collapsed = false;
      this.overview = page("Overview", "overview", map.places, () => levels);
      this.pages = [
        this.overview,
        ...levels.map((level) => page(level.title, "level", roomsOn(level), () => [level])),
        ...[...regions]
          .filter(([name]) => !names.has(name))
          .map(([name, rooms]) => page(name, "region", rooms, () => layOutRooms(map, rooms))),
      ];
    } else {
      const groups = groupPassages(map.places, grouping);
      const several = groups.size > 1 ? [...groups].filter(([, places]) => places.length > 1) : [];
      const named = new Map<string, readonly MapPlace[]>();
      this.collapsed = map.places.length > SMALL_STORY && groups.size > 1;
      this.overview = page("Overview", "overview", map.places, () => [
        this.collapsed ? layOutOverview(map, named) : layOutPassages(map, "", map.places, named),
      ]);
      const pages = several.map(([name, places]) => {
        const group: Page = page(name, "group", places, () => [layOutPassages(map, group.name, places)]);
        named.set(group.name, places);
        return group;
      });
      this.pages = [this.overview, ...pages];
    }
  }

  page(name: string): Page {
    const found =
      this.pages.find((page) => page.name === name) ??
      this.pages.find((page) => page.name.toLowerCase() === name.toLowerCase());
    if (found) return found;
    const what = this.map.kind === "rooms" ? "level or region" : "group";
    throw new UnknownName(
      what,
      name,
      this.pages.map((page) => page.name),
      true,
    );
  }

  /** The level or group that a place is on. The overview, for a passage in no group. */
  homeOf(id: string): Page {
    return homesIn(this).get(id) ?? this.overview;
  }

  /** Every place once, with no group collapsed. */
  everything(): Page {
    const sheets = (): Sheet[] => (this.collapsed ? this.pages : [this.overview]).flatMap((page) => page.sheets());
    return { ...this.overview, sheets };
  }

  /** The places a few links from `id`, either way. */
  around(id: string): Page {
    const { neighbours, labelOf } = lookupOf(this.map);
    const steps = new Map([[id, 0]]);
    for (const [near, count] of steps) {
      if (count === NEIGHBOURHOOD.steps) break;
      for (const next of neighbours(near))
        if (!steps.has(next) && steps.size < NEIGHBOURHOOD.places) steps.set(next, count + 1);
    }
    return { ...this.selection(`Around ${labelOf(id)}`, new Set(steps.keys())), around: id };
  }

  /** Any choice of places, such as a neighbourhood or a route. */
  selection(name: string, ids: ReadonlySet<string>): Page {
    const { map } = this;
    const places = map.places.filter(({ id }) => ids.has(id));
    const lay = (): Sheet[] => (map.kind === "rooms" ? layOutRooms(map, places) : [layOutPassages(map, name, places)]);
    return { name, kind: "selection", places, sheets: once(lay) };
  }
}

function once<T>(compute: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= compute());
}

const homesIn = memoize(({ pages }: Atlas) => {
  const homes = pages.filter(({ kind }) => kind === "level" || kind === "group");
  return new Map(homes.flatMap((page) => page.places.map(({ id }) => [id, page] as const)));
});
