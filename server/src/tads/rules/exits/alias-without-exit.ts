import { aliasedDirection } from "../../world/travel/connectors";
import { exitsOf, travelIn } from "../../world";
import { defineRule, gameExample } from "../define";

const YARD = `yard: Room 'Yard' south = hall;`;

export const aliasWithoutExit = defineRule({
  code: "W237",
  name: "alias-without-exit",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds: "An `asExit` that repeats its own direction, or one in which the room has no exit.",
    why: "The player cannot go that way, and in adv3 the game usually does not build.",
    wrong: gameExample(`hall: Room 'Hall' north = yard out asExit(east);`, YARD),
    right: gameExample(`hall: Room 'Hall' north = yard out asExit(north);`, YARD),
  },
  check({ story: { world, isWhole }, report }) {
    for (const room of isWhole ? travelIn(world).exits.keys() : []) {
      for (const { value, direction, alias } of exitsOf(room)) {
        const repeated = alias && value?.owner === room ? aliasedDirection(world, value.node) : undefined;
        if (!value || !repeated || !room.isFullyKnown) continue;
        if (repeated !== direction && exitsOf(room).some((exit) => exit.direction === repeated)) continue;
        if (world.usesOf(repeated).some(({ assigned }) => assigned)) continue;
        const exits = exitsOf(room).flatMap((exit) => (exit.direction && !exit.alias ? [`'${exit.direction}'`] : []));
        const fault = repeated === direction ? "itself" : `'${repeated}', but '${room.id}' has no exit that way`;
        report(value.span, `'${value.name}' repeats ${fault}`, {
          hint: exits.length > 0 ? `Repeat ${exits.join(" or ")} instead.` : "Name the room that it leads to.",
        });
      }
    }
  },
});
