import type { CellStyle, ExitHints } from "@storylint/shared/map";
import { addTo, memoize } from "../../../core/collections";
import { closure } from "../../../core/graph";
import type { MapHints } from "../../../core/story";
import { touches } from "../../../core/text";
import type { Node } from "../../syntax/ast";
import { constantString, type World, type WorldObject } from "..";

type Offset = NonNullable<ExitHints["offset"]>;

/** By direction, with the letters that the cartographer's `mapCoords` macros have for it. */
const STEPS: readonly (readonly [string, string, Offset])[] = [
  ["north", "N", [0, -1, 0]],
  ["south", "S", [0, 1, 0]],
  ["east", "E", [1, 0, 0]],
  ["west", "W", [-1, 0, 0]],
  ["northeast", "NE", [1, -1, 0]],
  ["northwest", "NW", [-1, -1, 0]],
  ["southeast", "SE", [1, 1, 0]],
  ["southwest", "SW", [-1, 1, 0]],
  ["up", "U", [0, 0, 1]],
  ["down", "D", [0, 0, -1]],
];

/** Cells and pixels past these are slips of the keyboard, which would leave a map all but blank. */
const MOST = { cells: 100, pixels: 1000 };

/** Reads the constant parts of what an author wrote for the t3cartographer library, and adv3Lite's regions. */
export const mapHintsOf = memoize((world: World): MapHints => {
  const roomsById = new Map(world.rooms.map((room) => [room.id, room]));
  const sheets = cartographerRegions(world);
  const listed = new Map<WorldObject, WorldObject[]>();
  for (const region of world.instancesOf("Region"))
    for (const member of objectsAt(region, "rooms")) addTo(listed, member, region);
  const outer = (inner: WorldObject): WorldObject[] => [...objectsAt(inner, "regions"), ...(listed.get(inner) ?? [])];

  return {
    title: world.object("versionInfo")?.stringAt("name"),
    place(id) {
      const room = roomsById.get(id);
      if (!room) return {};
      const sheet = sheets.get(room);
      const regions = [...[...closure(outer(room), outer)].map((region) => region.id), ...(sheet ? [sheet] : [])];
      return {
        label: room.stringAt("mapName"),
        regions: regions.length > 0 ? regions : undefined,
        sheet,
        cell: cellStyleOf(room),
      };
    },
    exit(from, direction) {
      const entry = (table: string): Node | undefined => entryOf(roomsById.get(from), table, direction);
      const step = STEPS.find(([name]) => name === direction)?.[2];
      const distance = numberIn(entry("mapDistanceLengthTable"), MOST.cells);
      const arrival = entry("pathConnectionTable");
      return {
        offset: offsetIn(entry("mapCoordsOverride")) ?? scaled(step, distance && Math.abs(distance)),
        arrival: arrival?.kind === "address" ? arrival.name.text : undefined,
      };
    },
    placeAt: (file, offset) =>
      world.objects.find(({ definitions }) =>
        definitions.some(({ body: { node } }) => node.file === file && touches(node, offset)),
      )?.room?.id,
  };
});

function objectsAt(object: WorldObject, property: string): WorldObject[] {
  return object.namesAt(property).flatMap(({ text }) => object.world.object(text) ?? []);
}

/** The lists given to `setupMapRegions` have no names, so each is called after its first room. */
function cartographerRegions(world: World): Map<WorldObject, string> {
  const regions = new Map<WorldObject, string>();
  for (const { call } of world.usesOf("setupMapRegions")) {
    for (const list of itemsOf(call?.args[0]?.value)) {
      const rooms = itemsOf(list).flatMap((item) => world.objectIn(item) ?? []);
      for (const room of rooms) if (!regions.has(room)) regions.set(room, `Region of ${rooms[0]?.id}`);
    }
  }
  return regions;
}

const itemsOf = (node: Node | undefined): readonly Node[] => (node?.kind === "list" ? node.items : []);

/** The value for `&key` or `'key'` in a property that is a lookup table. */
function entryOf(room: WorldObject | undefined, property: string, key: string): Node | undefined {
  const table = room?.get(property)?.node;
  if (table?.kind !== "table") return undefined;
  const nameOf = (node: Node | undefined): string | undefined =>
    node?.kind === "address" ? node.name.text : constantString(node);
  return (table.entries.findLast((entry) => nameOf(entry.key) === key) ?? table.entries.find((entry) => !entry.key))
    ?.value;
}

function cellStyleOf(room: WorldObject): CellStyle | undefined {
  if (room.get("overrideMapCellProperties")?.node.kind !== "table") return undefined;
  const entry = (key: string): Node | undefined => entryOf(room, "overrideMapCellProperties", key);
  const [width, height, offsetX, offsetY] = ["width", "height", "offsetX", "offsetY"].map((key) =>
    numberIn(entry(key), MOST.pixels),
  );
  return { shape: constantString(entry("shape")), width, height, offsetX, offsetY };
}

function numberIn(node: Node | undefined, most: number): number | undefined {
  let sign = 1;
  for (; node?.kind === "unary" && (node.operator === "-" || node.operator === "+"); node = node.operand)
    if (node.operator === "-") sign = -sign;
  return node?.kind === "number" ? sign * Math.round(Math.min(node.value, most)) + 0 : undefined;
}

/** `[x, y, z]`, or a macro that would give one if the cartographer's header were here. */
function offsetIn(node: Node | undefined): Offset | undefined {
  const [x, y, z] = itemsOf(node).map((item) => numberIn(item, MOST.cells));
  if (x !== undefined && y !== undefined && z !== undefined) return [x, y, z];
  const [name, times] = node?.kind === "call" ? [node.callee, numberIn(node.args[0]?.value, MOST.cells)] : [node, 1];
  const letters = name?.kind === "name" ? /^mapCoords([A-Z]{1,2})(?:By)?$/.exec(name.text)?.[1] : undefined;
  return scaled(STEPS.find((step) => step[1] === letters)?.[2], times);
}

function scaled(step: Offset | undefined, times: number | undefined): Offset | undefined {
  return step && times ? [step[0] * times + 0, step[1] * times + 0, step[2] * times + 0] : undefined;
}
