import { type Graph, type Link, linksFrom, type Place } from "../../../core/graph";
import type { Span } from "../../../core/text";
import type { Facts } from "./orders";
import type { Thing } from "./survey";

export interface Running {
  readonly rooms: ReadonlyMap<string, Thing>;
  /** Each `exit` has its room's number, its direction, its command, and the number of where it leads if that is known. */
  readonly facts: Facts;
  readonly start: string | undefined;
  /** Where to point for a room that is in no source. */
  spanOf(room: Thing): Span;
}

/** The source's graph, with the rooms and exits that the running game has. */
export function runningGraph(written: Graph, { rooms, facts, start, spanOf }: Running): Graph {
  const ids = new Map([...rooms].map(([id, { number }]) => [String(number), id]));
  const places = new Map<string, Place>(written.places);
  for (const [id, room] of rooms)
    if (!places.has(id)) places.set(id, { id, label: room.name || id, span: spanOf(room) });

  const links = written.links.filter(({ from, direction }) => !direction || !rooms.has(from));
  for (const [kind, room = "", direction = "", label = "", target = ""] of facts) {
    const [from, to] = [places.get(ids.get(room) ?? ""), ids.get(target)];
    if (kind !== "exit" || !from) continue;
    // The source tells more: doors, conditions, and each way that an AskConnector offers.
    const known = linksFrom(written, from.id).filter((link) => link.direction === direction);
    const [first] = known;
    if (to === undefined || known.some((link) => link.to === to)) links.push(...known);
    else links.push({ kind: "exit", from: from.id, label, direction, span: from.span, ...first, to } satisfies Link);
  }
  return { start: start !== undefined && places.has(start) ? start : written.start, places, links };
}
