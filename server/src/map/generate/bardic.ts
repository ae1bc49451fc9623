import type { PlannedRoom } from "./plan";

/** One passage for each room, and one included file and dotted prefix for each area. */
export function writeBardic(areas: readonly (readonly PlannedRoom[])[], start: PlannedRoom): Map<string, string> {
  const names = new Map<PlannedRoom, string>();
  for (const [at, rooms] of areas.entries())
    for (const room of rooms) names.set(room, `Area${at + 1}.${room.title.replaceAll(" ", "")}`);
  if (start.exits.length === 0) names.set(start, "TheEnd");

  const passage = (room: PlannedRoom): string =>
    [
      `:: ${names.get(room)}`,
      `${room.title}. ${room.description} A ${room.thing} lies here.`,
      "",
      ...room.exits.map(
        ({ heading, to, door }) =>
          `+ ${door ? `{_visits.get("${names.get(room)}", 0) > 0} [Open the ${heading} door]` : `[Go ${heading}]`} -> ${names.get(to)}`,
      ),
      "",
    ].join("\n");

  const files = areas.map((rooms, at) => [`areas/area${at + 1}.bard`, rooms.map(passage).join("\n")] as const);
  const main = [`@start ${names.get(start)}`, "", ...files.map(([path]) => `@include ${path}`), ""].join("\n");
  return new Map([["main.bard", main], ...files]);
}
