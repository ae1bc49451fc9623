import type { MapLink, MapPlace, StoryMap } from "@storylint/shared/map";
import { groupBy } from "../../../core/collections";
import { lookupOf } from "../../lookup";
import { unionFind } from "../../union-find";
import { fit, type NoteText } from "../measure";
import { type Box, type Content, largest, type Line, type Point, type Sheet } from "../sheet";
import { CellMap, cellsAlong, headingOf } from "./cells";
import { connect, type Connection, distinctExits, portOf, RANK, same } from "./connections";
import { Grid, portPoint } from "./grid";
import { connectLoosely } from "./loose";
import { arrangeLevels, type Level } from "./levels";

const ROOM = { width: 124, height: 46 };
/** A column or row that only lines pass through. */
const EMPTY = { width: 50, height: 16 };
const STUB = 11;

/** Lays `rooms` out by the compass, with north up. An exit to a room that is not on its sheet becomes a note. */
export function layOutRooms(map: StoryMap, rooms: readonly MapPlace[]): Sheet[] {
  const ids = new Set(rooms.map(({ id }) => id));
  const exits = new Map(rooms.map(({ id }) => [id, distinctExits(map, id)]));
  const within = [...exits.values()].flat().filter(({ to }) => to !== null && ids.has(to));
  const byCompass = connect(map, within);
  const connections = [...byCompass, ...connectLoosely(map, within, byCompass)];
  const byRoom = groupBy(connections, ({ from }) => from);
  return arrangeLevels(map, rooms, within, connections).map((level) => {
    const own = [...level.cells.keys()].flatMap((id) => byRoom.get(id) ?? []);
    return drawLevel(map, level, worthLines(level, own), exits);
  });
}

/** An exit with no exit straight back is left to a note where its line would wander, unless it alone joins two parts. */
function worthLines({ cells }: Level, connections: readonly Connection[]): Connection[] {
  const index = new Map([...cells.keys()].map((id, at) => [id, at]));
  const rooms = new CellMap<true>();
  for (const cell of cells.values()) rooms.set(cell, true);
  const wanders = ({ from, to, fromPort, rank }: Connection): boolean => {
    const [a, b] = [cells.get(from), cells.get(to)];
    if (!a || !b || rank !== RANK.single || cellsAlong(a, b).length === 0) return false;
    return !same(headingOf(a, b), fromPort) || cellsAlong(a, b).some((cell) => rooms.get(cell));
  };
  const join = unionFind(cells.size);
  const joins = ({ from, to }: Connection): boolean => join(index.get(from) ?? 0, index.get(to) ?? 0);
  const direct = connections.filter((connection) => !wanders(connection));
  direct.forEach(joins);
  return [...direct, ...connections.filter(wanders).filter(joins)];
}

function drawLevel(
  map: StoryMap,
  { title, z, cells }: Level,
  connections: readonly Connection[],
  exits: ReadonlyMap<string, readonly MapLink[]>,
): Sheet {
  const { places, labelOf } = lookupOf(map);
  const drawn = new Set<MapLink>(connections.flatMap(({ links }) => links));
  const stubs: { link: MapLink; port: Point }[] = [];
  const columnOf = compress(cells, "x");
  const rowOf = compress(cells, "y");

  const rooms = [...cells].flatMap(([id, { x, y }]) => {
    const place = places.get(id);
    const notes: NoteText[] = [];
    for (const link of exits.get(id) ?? []) {
      const port = link.to === null && portOf(link);
      const sign = signOf(link);
      if (port) stubs.push({ link, port });
      else if (link.to === null) notes.push({ text: `${sign} ?`, links: [link] });
      else if (link.to === id) notes.push({ text: `↻ ${link.label}`, links: [link] });
      else if (!drawn.has(link)) notes.push({ text: `${sign} ${labelOf(link.to)}`, links: [link], target: link.to });
    }
    const cell = { x: columnOf.get(x) ?? 0, y: rowOf.get(y) ?? 0 };
    return place ? [{ id, place, cell, ...contentOf(place, notes) }] : [];
  });

  const columns = Array.from({ length: largest(rooms, ({ cell }) => cell.x) + 1 }, () => EMPTY.width);
  const rows = Array.from({ length: largest(rooms, ({ cell }) => cell.y) + 1 }, () => EMPTY.height);
  const cellOf = new Map(rooms.map(({ id, cell }) => [id, cell]));
  for (const { from, to } of connections) {
    const [a, b] = [cellOf.get(from), cellOf.get(to)];
    // A slanting line misses the rooms in pixels, as it does in cells, only where the cells are about one size.
    for (const { x, y } of a && b && a.x !== b.x && a.y !== b.y ? cellsAlong(a, b) : []) {
      columns[x] = ROOM.width;
      rows[y] = ROOM.height;
    }
  }
  for (const { cell, width, height, place } of rooms) {
    columns[cell.x] = Math.max(columns[cell.x] ?? 0, width + 2 * Math.abs(place.cell?.offsetX ?? 0));
    rows[cell.y] = Math.max(rows[cell.y] ?? 0, height + 2 * Math.abs(place.cell?.offsetY ?? 0));
  }
  const grid = new Grid(columns, rows);
  const boxes = new Map<string, Box & { cell: Point }>();
  for (const room of rooms) {
    const centre = grid.centreOfCell(room.cell);
    const { offsetX = 0, offsetY = 0 } = room.place.cell ?? {};
    const box = { ...room, x: centre.x - room.width / 2 + offsetX, y: centre.y - room.height / 2 + offsetY };
    boxes.set(room.id, box);
    grid.add(box, room.cell);
  }

  // Straight lines go first, so that the others can keep out of their way.
  const lines = connections
    .flatMap((wanted) => {
      const [from, to] = [boxes.get(wanted.from), boxes.get(wanted.to)];
      if (!from || !to) return [];
      const connection = wanted.rank === RANK.loose ? { ...wanted, fromPort: headingOf(from.cell, to.cell) } : wanted;
      return [{ connection, from, to, straight: grid.straight(connection, from, to) }];
    })
    .map(({ connection, from, to, straight }): Line => {
      const way = straight ? { points: straight } : grid.detour(connection, from, to);
      return { from: from.id, to: to.id, links: connection.links, ...way, arrows: connection.oneWay ? "end" : "none" };
    });
  for (const { link, port } of stubs) {
    const box = boxes.get(link.from);
    const start = box && portPoint(box, port);
    if (!start) continue;
    const points = [start, { x: start.x + port.x * STUB, y: start.y + port.y * STUB }];
    lines.push({ from: link.from, to: null, links: [link], points, arrows: "none" });
  }
  return { title, z, width: grid.width, height: grid.height, boxes: [...boxes.values()], lines };
}

function signOf({ direction, label }: MapLink): string {
  return direction === "up" ? "▲" : direction === "down" ? "▼" : direction ? `${label}:` : "→";
}

/** The author's size is kept wherever the text fits in it. */
function contentOf({ label, cell }: MapPlace, notes: readonly NoteText[]): Content {
  const { width = ROOM.width, height = ROOM.height, shape } = cell ?? {};
  const corners = shape === "ellipse" ? 1.25 : 1;
  const content = fit(label, notes, width / corners);
  return {
    ...content,
    width: Math.max(width, content.width * corners),
    height: Math.max(height, content.height * corners),
  };
}

/** Numbers the coordinates from 0. Gaps are kept, but none so wide that the sheet would be mostly blank. */
function compress(cells: ReadonlyMap<string, Point>, axis: "x" | "y"): Map<number, number> {
  const used = [...new Set([...cells.values()].map((cell) => cell[axis]))].sort((a, b) => a - b);
  let number = 0;
  return new Map(used.map((value, at) => [value, (number += Math.min(value - (used[at - 1] ?? value), 8))]));
}
