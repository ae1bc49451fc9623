import { linksTo, reachablePlaces } from "../../../core/graph";
import { directionsOf, exitsOf, travelByCode } from "../../world";
import { addProperty } from "../add-property";
import { defineRule, gameExample } from "../define";

/** The condition of a connector that lets no one pass. */
const NEVER = "nil";

export const roomWithoutWayOut = defineRule({
  code: "W231",
  name: "room-without-way-out",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A room that an exit leads into, with no exit of its own and no code that could move the player or end the game.",
    why: "The player walks in and is stuck. TADS does not add the way back by itself.",
    wrong: gameExample(`hall: Room 'Hall' north = kitchen;`, `kitchen: Room 'Kitchen';`),
    right: gameExample(`hall: Room 'Hall' north = kitchen;`, `kitchen: Room 'Kitchen' south = hall;`),
  },
  check({ story, report }) {
    const { world, graph } = story;
    for (const room of world.rooms) {
      // An exit that is broken has a finding of its own.
      if (exitsOf(room).some(({ outcome, to }) => outcome !== "blocked" && to !== room)) continue;
      const place = graph.places.get(room.id);
      if (!place || !room.isFullyKnown || !story.isWhole) continue;
      const wayIn = linksTo(graph, room.id).find(
        ({ from, condition }) =>
          from !== room.id && condition !== NEVER && (!graph.start || reachablePlaces(graph).has(from)),
      );
      if (!wayIn || place.leftByCode || place.ending || travelByCode(world).rewires) continue;

      const back = directionsOf(world).get(wayIn.direction ?? "")?.opposite ?? "out";
      const exit = `${back} = ${wayIn.from}`;
      const plain = !wayIn.via && !room.own(back) && world.object(wayIn.from);
      report(room.span, `A player who enters '${room.id}' cannot leave it`, {
        hint: plain ? `For the way back, add '${exit}'.` : "Add an exit.",
        fixes: plain ? addProperty(room, exit) : [],
        related: [{ span: wayIn.span, message: "The way in" }],
      });
    }
  },
});
