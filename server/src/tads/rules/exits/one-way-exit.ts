import { exitsOf, waysWithoutReturn } from "../../world";
import { addProperty } from "../add-property";
import { defineRule, gameExample } from "../define";

const ROOMS = [`hall: Room 'Hall' north = kitchen east = yard;`, `yard: Room 'Yard' west = hall northwest = kitchen;`];

export const oneWayExit = defineRule({
  code: "I234",
  name: "one-way-exit",
  severity: "info",
  needsEveryStory: true,
  help: {
    finds: "An exit into a room that has no exit back. Connectors that are one-way by their class are left alone.",
    why: "Players expect to return the way they came, and TADS does not add the way back by itself.",
    wrong: gameExample(...ROOMS, `kitchen: Room 'Kitchen' southeast = yard;`),
    right: gameExample(...ROOMS, `kitchen: Room 'Kitchen' southeast = yard south = hall;`),
  },
  check({ story: { world, graph, isWhole }, report }) {
    for (const { exit, to, opposite, backs } of isWhole ? waysWithoutReturn(world) : []) {
      const { from, through, span, command } = exit;
      const onward = exitsOf(to).filter(({ outcome }) => outcome !== "blocked");
      // A room with no way out has a finding of its own, and a message the other way shows that this is meant.
      if (
        backs.length > 0 ||
        onward.length === 0 ||
        onward.some((way) => !way.to) ||
        graph.places.get(to.id)?.leftByCode
      )
        continue;
      if (exitsOf(to).some(({ direction, outcome }) => direction === opposite && outcome === "blocked")) continue;
      if (through.some((connector) => connector.isA("OneWayRoomConnector"))) continue;
      const free = through.length === 0 && from.name !== undefined && !to.own(opposite);
      report(span, `Going ${command} from '${from.id}' leads to '${to.id}', which has no exit back`, {
        hint: free ? `For the way back, add '${opposite} = ${from.id}' to '${to.id}'.` : undefined,
        fixes: free ? addProperty(to, `${opposite} = ${from.id}`) : [],
        related: [{ span: to.span, message: "The room that it leads to" }],
      });
    }
  },
});
