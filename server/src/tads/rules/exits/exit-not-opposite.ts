import { type Exit, waysWithoutReturn } from "../../world";
import { defineRule, gameExample } from "../define";

export const exitNotOpposite = defineRule({
  code: "I235",
  name: "exit-not-opposite",
  severity: "info",
  needsEveryStory: true,
  help: {
    finds: "Two rooms that lead to each other by compass directions that are not opposites.",
    why: "A player who goes north expects south to lead back. Where the path bends on purpose, say so in the description.",
    wrong: gameExample(`hall: Room 'Hall' north = kitchen;`, `kitchen: Room 'Kitchen' west = hall;`),
    right: gameExample(`hall: Room 'Hall' north = kitchen;`, `kitchen: Room 'Kitchen' south = hall;`),
  },
  check({ story: { world }, report }) {
    const done = new Set<Exit>();
    for (const { exit, to, opposite, backs } of waysWithoutReturn(world)) {
      const back = backs.find(isCompass);
      if (!back || !isCompass(exit) || done.has(exit)) continue;
      for (const way of backs) done.add(way);
      report(
        exit.span,
        `Going ${exit.command} leads to '${to.id}', but the way back is ${back.command}, not ${opposite}`,
        {
          related: [{ span: back.span, message: "The way back" }],
        },
      );
    }
  },
});

function isCompass({ direction = "" }: Exit): boolean {
  return /^(?:north|south|east|west|fore$|aft$|port$|starboard$)/.test(direction);
}
