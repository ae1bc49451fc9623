import type { MapLink, MapPlace, StoryMap } from "@storylint/shared/map";
import { addTo, groupBy } from "../../../core/collections";
import { closure } from "../../../core/graph";
import { unusedName } from "../../groups";
import { isSettled, lookupOf } from "../../lookup";
import type { Point } from "../sheet";
import { CellMap, cellsAlong, nearestFree } from "./cells";
import { type Connection, offsetOf, type Vector } from "./connections";
import { placePatch } from "./patch";

/** The rooms of one sheet, each in a cell of its own. */
export interface Level {
  readonly title: string;
  /** Floors above the first room of its space. */
  readonly z: number;
  readonly cells: Map<string, Point>;
}

const START = "Start level";

/** Rooms that compass exits join, and so share a level. */
interface Patch {
  readonly cells: ReadonlyMap<string, Point>;
  /** The cells of its rooms and of the lines between them. */
  readonly footprint: readonly Point[];
}

/** Sorts `rooms` into spaces, which `in`, `out` or code lead to, and each space into levels. */
export function arrangeLevels(
  map: StoryMap,
  rooms: readonly MapPlace[],
  exits: readonly MapLink[],
  connections: readonly Connection[],
): Level[] {
  const { places, labelOf } = lookupOf(map);
  const patches = findPatches(rooms, connections);
  const stairs = new Map<string, { to: string; offset: Vector }[]>();
  const doorways = new Map<string, { to: string; title: string }[]>();
  for (const link of exits.filter(isSettled)) {
    const { from, to, direction } = link;
    const offset = offsetOf(link);
    if (offset?.z && places.get(from)?.sheet === places.get(to)?.sheet) {
      addTo(stairs, from, { to, offset });
      addTo(stairs, to, { to: from, offset: { x: -offset.x, y: -offset.y, z: -offset.z } });
    } else {
      const way = direction === "in" ? "In" : direction === "out" ? "Out" : "On";
      addTo(doorways, from, { to, title: `${way} from ${labelOf(from)}` });
    }
  }

  const done = new Set<Patch>();
  const levels: Level[] = [];
  const loners = new Map<string, string[]>();

  /** Lays out all that stairs join to `first`, each patch as nearly above or below its stairs as it fits. */
  function addSpace(first: string, title: string): Level[] {
    const floors = new Map<number, { cells: Map<string, Point>; taken: CellMap<true> }>();
    const pending = [{ id: first, x: 0, y: 0, z: 0 }];
    for (const { id, x, y, z } of pending) {
      const patch = patches.get(id);
      const anchor = patch?.cells.get(id);
      if (!patch || !anchor || done.has(patch)) continue;
      done.add(patch);
      const floor = floors.get(z) ?? { cells: new Map<string, Point>(), taken: new CellMap<true>() };
      floors.set(z, floor);
      const shift = nearestFree({ x: x - anchor.x, y: y - anchor.y }, (by) =>
        patch.footprint.every((cell) => !floor.taken.get(moved(cell, by))),
      );
      for (const cell of patch.footprint) floor.taken.set(moved(cell, shift), true);
      for (const [room, cell] of patch.cells) {
        const here = moved(cell, shift);
        floor.cells.set(room, here);
        for (const { to, offset } of stairs.get(room) ?? [])
          pending.push({ id: to, ...moved(here, offset), z: z + offset.z });
      }
    }
    const name = (z: number): string => (z === 0 ? title : `${title}, ${Math.abs(z)} ${z > 0 ? "up" : "down"}`);
    return [...floors].map(([z, { cells }]) => ({ title: name(z), z, cells }));
  }

  const isEntry = ({ marks }: MapPlace): boolean => marks.includes("by-code");
  const starts = [...rooms.filter(({ id }) => id === map.start), ...rooms.filter(isEntry), ...rooms];
  for (const room of starts) {
    const patch = patches.get(room.id);
    if (!patch || done.has(patch)) continue;
    const why = room.marks.includes("unreachable") ? "Unreachable" : isEntry(room) ? "Reached by code" : "Elsewhere";
    if (patch.cells.size === 1 && !stairs.has(room.id) && !doorways.has(room.id)) {
      done.add(patch);
      addTo(loners, room.id === map.start ? START : why, room.id);
      continue;
    }
    const pending = [{ to: room.id, title: room.id === map.start ? START : `${why}: ${room.label}` }];
    for (const { to, title } of pending) {
      for (const level of addSpace(to, places.get(to)?.sheet ?? title)) {
        levels.push(level);
        for (const id of level.cells.keys()) for (const doorway of doorways.get(id) ?? []) pending.push(doorway);
      }
    }
  }
  for (const [title, ids] of loners) {
    const columns = Math.ceil(Math.sqrt(ids.length));
    const cells = new Map(ids.map((id, at) => [id, { x: at % columns, y: Math.floor(at / columns) }]));
    levels.push({ title, z: 0, cells });
  }
  const titles = new Set<string>();
  return levels.map((level) => {
    const title = unusedName(level.title, titles);
    titles.add(title);
    return { ...level, title };
  });
}

const moved = (cell: Point, by: Point): Point => ({ x: cell.x + by.x, y: cell.y + by.y });

/** The patch of each room. */
function findPatches(rooms: readonly MapPlace[], connections: readonly Connection[]): Map<string, Patch> {
  const outward = groupBy(connections, ({ from }) => from);
  const inward = groupBy(connections, ({ to }) => to);
  const patches = new Map<string, Patch>();
  for (const { id } of rooms) {
    if (patches.has(id)) continue;
    const members = [
      ...closure([id], (room) => [
        ...(outward.get(room) ?? []).map(({ to }) => to),
        ...(inward.get(room) ?? []).map(({ from }) => from),
      ]),
    ];
    const own = members.flatMap((room) => outward.get(room) ?? []);
    const cells = placePatch(members, own, rooms.length);
    const lines = own.flatMap(({ from, to }) => {
      const [a, b] = [cells.get(from), cells.get(to)];
      return a && b ? cellsAlong(a, b) : [];
    });
    const patch = { cells, footprint: [...cells.values(), ...lines] };
    for (const room of members) patches.set(room, patch);
  }
  return patches;
}
