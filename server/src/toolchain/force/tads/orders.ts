import { groupBy } from "../../../core/collections";
import type { TadsGame } from "../../tads/game";
import { Runaway } from "../../tool";
import type { Survey, Thing } from "./survey";

export type Facts = (readonly string[])[];

/** An order, such as to save a large game, may take as long as this many turns. */
const TURNS_PER_ORDER = 6;

/** Gives the facts that storylint_force.t answers with, the last of which is `done`; nothing where the game is gone. */
export async function order({ terminal }: TadsGame, text: string): Promise<Facts | undefined> {
  if (!terminal || terminal.tool.ending) return undefined;
  terminal.tool.send(`1:~#~${text}`);
  const facts: Facts = [];
  try {
    for await (const event of terminal.events(TURNS_PER_ORDER)) {
      if (typeof event === "string") continue;
      // The game has caught the way out, and carries on.
      if (event.type === "command" || event.type === "question" || event.type === "key") break;
      if (event.type === "facts" && facts.push(event.fields) && event.fields[0] === "done") return facts;
    }
  } catch (error) {
    if (!(error instanceof Runaway)) throw error;
  }
  await terminal.tool.close();
  return undefined;
}

/**
 * The author's rooms in the running game, by id. One with no name in the source is matched to the graph by its title,
 * and one that the game has made gets its title for an id. The game learns those ids.
 */
export function roomsIn({ things }: Survey, game: TadsGame): Map<string, Thing> {
  const { graph, world } = game.sources.story;
  const unnamed = groupBy(
    [...graph.places.values()].filter(({ id }) => !world.object(id)),
    ({ label }) => label,
  );
  const rooms = new Map<string, Thing>();
  for (const room of things.values()) {
    const { kind, symbol, number, name } = room;
    if (kind !== "room" || (symbol && !graph.places.has(symbol))) continue;
    const isFree = name && !rooms.has(name) && !graph.places.has(name);
    const id = symbol || (unnamed.get(name)?.shift()?.id ?? (isFree ? name : `${name}#${number}`));
    if (!symbol) game.roomIds.set(`#${number}`, id);
    rooms.set(id, room);
  }
  return rooms;
}
