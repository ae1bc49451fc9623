import { memoize } from "../../../core/collections";
import type { World } from "../world";

export interface Direction {
  /** The property of a room, such as `north`. */
  readonly property: string;
  /** What a player types. */
  readonly command: string;
  readonly opposite: string | undefined;
}

const PAIRS = [
  ["north", "south"],
  ["east", "west"],
  ["northeast", "southwest"],
  ["northwest", "southeast"],
  ["up", "down"],
  ["in", "out"],
  ["fore", "aft"],
  ["port", "starboard"],
] as const;

const OPPOSITES = new Map<string, string>(PAIRS.flatMap(([a, b]) => [[a, b] as const, [b, a] as const]));

/** The library's directions and the game's own, by property. */
export const directionsOf = memoize((world: World): ReadonlyMap<string, Direction> => {
  const directions = new Map<string, Direction>();
  for (const { node } of world.symbols.propertySitesOf("dirProp")) {
    const object = world.objectIn(node);
    const own = object?.get("dirProp")?.node;
    if (!object?.isA("Direction") || own?.kind !== "address") continue;
    const property = own.name.text;
    const back = object.objectAt("opposite")?.get("dirProp")?.node;
    directions.set(property, {
      property,
      command: (!object.inLibrary && object.stringAt("name")) || property,
      opposite: back?.kind === "address" ? back.name.text : OPPOSITES.get(property),
    });
  }
  return directions;
});
