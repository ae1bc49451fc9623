import type { TadsStory } from "../../story";
import { directionsOf, travelIn, type WorldObject } from "../../world";
import { unknownNamesIn } from "../names/unknown-names";
import { defineRule, gameExample } from "../define";

const GATE = ["class DoorPair: object;", "gate: DoorPair;", "hall: Room 'Hall' north = gate east = yard;"];

export const doorPairRooms = defineRule({
  code: "W270",
  name: "door-pair-rooms",
  severity: "warning",
  help: {
    finds:
      "A `DoorPair` or `EasyDoor` that is not named by exactly one direction in each of two rooms, or whose main side is in neither room.",
    why: "The module gives up without a word, so there is no door, and the player cannot go that way.",
    wrong: gameExample(...GATE, "yard: Room 'Yard' west = hall;"),
    right: gameExample(...GATE, "yard: Room 'Yard' west = hall south = gate;"),
  },
  check({ story, report }) {
    const { world } = story;
    const pairs = [...new Set(["DoorPair", "EasyDoor"].flatMap((kind) => world.instancesOf(kind)))];
    for (const pair of story.isWhole ? pairs : []) {
      const { id, span } = pair;
      const rooms = travelIn(world).connectors.roomsNaming(pair);
      const related = [...new Set(rooms)].map((room) => ({ span: room.span, message: `'${room.id}' names it` }));
      const [first, second] = rooms;
      if (rooms.length === 2 && first !== second) {
        const main = pair.get(pair.get("mainDoorLocation") ? "mainDoorLocation" : "mainDoor");
        const room = world.objectIn(main?.node);
        if (!main || !room || rooms.includes(room)) continue;
        report(main.node, `'${room.id}' is not one of the two rooms of '${id}', so neither side is the main one`, {
          suggestions: rooms.flatMap(({ name }) => name ?? []),
        });
      } else if (rooms.length > 1 || !mayBeNamedUnseen(story, pair, rooms.length)) {
        report(span, `'${id}' is ${namers(rooms)}, so no door is made`, {
          hint: "Name it in one direction of each of two rooms. For a second direction, use asExit.",
          related,
        });
      }
    }
  },
});

function namers(rooms: readonly WorldObject[]): string {
  const [first] = rooms;
  if (!first) return "named by no room";
  return new Set(rooms).size === 1 ? `named only by '${first.id}'` : `named by ${rooms.length} exits`;
}

/** By an exit that is misspelt, or that code works out. */
function mayBeNamedUnseen(story: TadsStory, pair: WorldObject, seen: number): boolean {
  const { world } = story;
  const inExits = world.usesOf(pair.id).filter(({ holder, constant, form }) => {
    return form === "value" && (!constant || directionsOf(world).has(world.holderOf(holder).name ?? ""));
  });
  return inExits.length > seen || unknownNamesIn(story).some(({ closest }) => closest.includes(pair.id));
}
