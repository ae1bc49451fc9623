import { travelIn, type WorldObject } from "../../world";
import { isLink, isPlainThing } from "../../world/travel/connectors";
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
        } else if (node.kind === "name" && target && target === through[0] && isNoConnector(target)) {
          report(node, `'${target.id}' is neither a room nor a connector, so going ${command} leads nowhere`, {
            hint: "Name a room, a door or another connector.",
          });
        } else continue;
        done.add(node);
      }
    }
  },
});

/** adv3Lite's `Enterable` hands on ENTER, but not a direction. */
function isNoConnector(target: WorldObject): boolean {
  const isIdleLink = target.world.library === "adv3Lite" && isLink(target) && target.isFullyKnown;
  return (
    isPlainThing(target) || (isIdleLink && !target.world.incomplete && target.get("travelVia")?.inLibrary !== false)
  );
}
