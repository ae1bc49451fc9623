import { type Exit, isDoorPair, travelIn, type WorldObject } from "../../world";
import { isLink } from "../../world/travel/connectors";
import { defineRule, gameExample } from "../define";

const KITCHEN = `kitchen: Room 'Kitchen' south = hall;`;

export const exitNotConnector = defineRule({
  code: "W236",
  name: "exit-not-connector",
  severity: "warning",
  help: {
    finds:
      "A direction that holds neither a room nor a connector: a room's name in quotes, an ordinary thing or, in adv3, any string.",
    why: "The player gets nowhere. adv3 stops with a run-time error at a single-quoted string, and prints a double-quoted one whenever it lists the exits.",
    wrong: gameExample(`hall: Room 'Hall' north = 'kitchen';`, KITCHEN),
    right: gameExample(`hall: Room 'Hall' north = kitchen;`, KITCHEN),
  },
  check({ story: { world }, report }) {
    const done = new Set<unknown>();
    for (const exits of travelIn(world).exits.values()) {
      for (const { value, quoted, command, through } of exits) {
        if (!value || done.has(value.node)) continue;
        const { node } = value;
        const target = world.objectIn(node);
        if (node.kind === "string" && quoted) {
          report(node, `In quotes, '${quoted.id}' is only text, so going ${command} leads nowhere`, {
            hint: "Remove the quotes.",
            fixes: [{ title: "Remove the quotes", safe: false, edits: [{ span: node, text: quoted.id }] }],
          });
        } else if (node.kind === "string" && world.library === "adv3") {
          report(value.span, `adv3 cannot use a string as the exit '${value.name}'`, {
            hint: `To turn the player back, write ${value.name}: NoTravelMessage { "Your text. " }`,
          });
        } else if (node.kind === "name" && target && isPlainThing(target, through)) {
          report(node, `'${target.id}' is neither a room nor a connector, so going ${command} leads nowhere`, {
            hint: "Name a room, a door or another connector.",
          });
        } else continue;
        done.add(node);
      }
    }
  },
});

function isPlainThing(target: WorldObject, through: Exit["through"]): boolean {
  const { world } = target;
  if (through[0] !== target || !target.isA("Thing") || !target.isFullyKnown || world.incomplete) return false;
  if (target.isA("TravelConnector") || isDoorPair(target) || (world.library === "adv3" && isLink(target))) return false;
  // A game may teach any object to act as a connector.
  return ["travelVia", "actionDobjTravelVia", "remapDobjTravelVia", "getDestination", "isConnectorApparent"].every(
    (name) => target.get(name)?.inLibrary !== false,
  );
}
