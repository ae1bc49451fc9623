import { isDoorPair, travelByCode, travelIn, type WorldObject } from "../../world";
import { isLink } from "../../world/travel/connectors";
import { defineRule, gameExample } from "../define";

const HALL = [`hall: Room 'Hall' north = hallDoor;`, `+ hallDoor: Door 'door' 'door';`];
const YARD = `yard: Room 'Yard' south = yardDoor;`;
const FAR_SIDE = `+ yardDoor: Door ->hallDoor 'door' 'door';`;

export const connectorToSameRoom = defineRule({
  code: "W233",
  name: "connector-to-same-room",
  severity: "warning",
  help: {
    finds:
      "A door, passage or two-sided connector with both ends in one room. A plain exit that leads back to its own room, as in a maze, is left alone.",
    why: "The player goes through it and is still in the same room. Usually the far side sits under the wrong room, or a room's name was copied.",
    wrong: gameExample(...HALL, FAR_SIDE, YARD),
    right: gameExample(...HALL, YARD, FAR_SIDE),
  },
  check({ story: { world, isWhole }, report }) {
    const { exits, connectors } = travelIn(world);
    const done = new Set<WorldObject | undefined>();
    for (const [room, ways] of isWhole ? exits : []) {
      for (const { to, through } of ways) {
        const connector = through.at(-1);
        if (to !== room || !connector || done.has(connector) || isDoorPair(connector)) continue;
        if (!connector.isA("TravelConnector") && !isLink(connector)) continue;
        const other = connectors.otherSideOf(connector);
        if (!joinsRoomToItself(connector, other, room) || travelByCode(world).wired.has(connector)) continue;
        done.add(connector).add(other);
        report(connector.span, `'${connector.id}' leads from '${room.id}' back into the same room`, {
          hint:
            other && other !== connector
              ? `Put '${other.id}' in the room on the far side.`
              : "Name the room on the far side.",
          related: other && other !== connector ? [{ span: other.span, message: "Its other side" }] : [],
        });
      }
    }
  },
});

function joinsRoomToItself(connector: WorldObject, other: WorldObject | undefined, room: WorldObject): boolean {
  // A ladder to a loft within the room is meant, and so is a walk that says why it comes back.
  const ends = [
    connector.objectAt("destination"),
    connector.objectAt("room1"),
    connector.objectAt("room2"),
    other?.location,
    connector.location,
  ];
  if (ends.some((end) => end && end !== room && !end.isRoom)) return false;
  if (connector.get("travelDesc")?.owner.inLibrary === false) return false;
  return connector.location !== undefined || connector.objectAt("room1") !== undefined;
}
