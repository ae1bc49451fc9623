import { stronglyConnected } from "../../../core/cycles";
import { linksFrom, linksTo, reachablePlaces } from "../../../core/graph";
import type { Span } from "../../../core/text";
import { directionsOf, exitsOf, travelByCode, type World } from "../../world";
import { addProperty } from "../add-property";
import { defineRule, gameExample } from "../define";

const diner = (back: string): string =>
  gameExample(
    `hall: Room 'Hall' south = diner;`,
    `diner: Room 'Diner' east = galley${back};`,
    `galley: Room 'Galley' west = diner;`,
  );

export const noWayBack = defineRule({
  code: "W295",
  name: "no-way-back",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "Rooms that lead only to one another, where a plain exit leads in, no code there moves the player, and the game cannot end there.",
    why: "The player walks in, and can never return to the rest of the game.",
    wrong: diner(""),
    right: diner(" north = hall"),
  },
  check({ story, report }) {
    const { world, graph } = story;
    if (!graph.start || !story.isWhole) return;
    const onward = (id: string): string[] => linksFrom(graph, id).flatMap(({ to }) => to ?? []);
    for (const group of stronglyConnected([graph.start], onward)) {
      // One room alone has a finding of its own.
      if (group.length < 2 || group.includes(graph.start)) continue;
      const inside = new Set(group);
      const isClosed = (id: string): boolean => linksFrom(graph, id).every(({ to }) => to !== null && inside.has(to));
      if (!group.every(isClosed)) continue;
      const places = group.flatMap((id) => graph.places.get(id) ?? []);
      if (places.some((place) => place.leftByCode || place.ending) || mayEndAnywhere(world)) continue;
      const ways = group
        .flatMap((id) => linksTo(graph, id))
        .filter(({ from }) => !inside.has(from) && reachablePlaces(graph).has(from));
      const [way] = ways;
      const room = world.object(way?.to ?? "");
      const back = directionsOf(world).get(way?.direction ?? "")?.opposite;
      // A connector, or a message the other way, shows that the author means it.
      if (!way || !room || !back || room.own(back) || !ways.every(({ from, span }) => isPlain(world, from, span)))
        continue;
      const exit = `${back} = ${way.from}`;
      report(
        way.span,
        `'${room.id}' and the ${group.length === 2 ? "room" : `${group.length - 1} rooms`} beyond it have no way back, so a player who goes ${way.label} here is trapped`,
        {
          hint: `For the way back, add '${exit}' to '${room.id}'.`,
          fixes: world.object(way.from) ? addProperty(room, exit) : [],
          related: places.map(({ id, span }) => ({ span, message: `'${id}' leads only to the others` })),
        },
      );
    }
  },
});

function isPlain(world: World, from: string, span: Span): boolean {
  const room = world.object(from);
  return !!room && exitsOf(room).some((exit) => exit.span === span && exit.through.length === 0);
}

/** An action, a daemon or something that the player carries may end the game in any room. */
function mayEndAnywhere(world: World): boolean {
  const travel = travelByCode(world);
  return (
    travel.rewires ||
    travel.endingCalls.some(({ holder }) => {
      const { object } = world.holderOf(holder);
      return object && !object.room;
    })
  );
}
