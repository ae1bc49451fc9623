import { joinEach } from "../../../core/collections";
import { closure, linksFrom, reachablePlaces } from "../../../core/graph";
import { textOf } from "../../../core/text";
import type { TadsStory } from "../../story";
import { displayNameOf, exitsOf, travelByCode, travelIn, type WorldObject } from "../../world";
import { isPlainThing } from "../../world/travel/connectors";
import { unknownNamesIn } from "../names/unknown-names";
import { defineRule, gameExample } from "../define";

export const unreachableRoom = defineRule({
  code: "W230",
  name: "unreachable-room",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A room that no exits lead to from the start, and that no code names. Code that names a thing in the room counts too. Rooms that are cut off together get one finding. A room that others inherit from is left alone, and so is one with neither exits nor a description, which is taken for off-stage storage.",
    why: "No player will ever see it. If the game gets there in a way that storylint cannot see, list the room under `entries` in `storylint.json`.",
    wrong: gameExample(`hall: Room 'Hall';`, `cellar: Room 'Cellar' up = hall;`),
    right: gameExample(`hall: Room 'Hall' down = cellar;`, `cellar: Room 'Cellar' up = hall;`),
  },
  check({ story, report }) {
    const { world, graph } = story;
    const reachable = reachablePlaces(graph);
    if (reachable.size === graph.places.size || reachable.size === 0 || !world.player || !story.isWhole) return;
    const startIsLost = !world.start && world.player.get("location")?.node.kind === "name";
    if (startIsLost || travelByCode(world).rewires) return;

    const onward = (id: string): string[] =>
      linksFrom(graph, id).flatMap(({ to }) => (to !== null && graph.places.has(to) && !reachable.has(to) ? [to] : []));
    const covered = closure(explained(story), onward);
    const lost = world.rooms.filter((room) => !reachable.has(room.id) && isForPlayers(room));
    const targets = new Set(lost.flatMap(({ id }) => onward(id)));
    const wayOut = (id: string): boolean => linksFrom(graph, id).some(({ to }) => to !== null && reachable.has(to));
    // First those that lead to the others, then those where the way in was probably meant to be.
    const rank = ({ id }: { id: string }): number => (targets.has(id) ? (wayOut(id) ? 1 : 2) : 0);
    for (const room of lost.toSorted((a, b) => rank(a) - rank(b))) {
      if (covered.has(room.id)) continue;
      const group = closure([room.id], (id) => onward(id).filter((next) => !covered.has(next)));
      for (const id of group) covered.add(id);
      const others = [...group].slice(1).flatMap((id) => graph.places.get(id) ?? []);
      const beyond =
        others.length === 0 ? "" : ` or the ${others.length === 1 ? "room" : `${others.length} rooms`} beyond it`;
      const neighbour = linksFrom(graph, room.id).find(({ to }) => to !== null && reachable.has(to))?.to;
      report(room.span, `No player can get to '${room.id}'${beyond}`, {
        hint: `Add an exit to it from ${neighbour ? `'${neighbour}'` : "a room that players can reach"}.`,
        related: others.map(({ id, span }) => ({ span, message: `'${id}' is cut off too` })),
      });
    }
  },
});

const OFF_STAGE = /limbo|(?:off|back)\W?(?:stage|screen)|holding|nowhere|void|dummy|placeholder/i;

/** A room may also be a base for others, or a bare store for things that are off stage. */
function isForPlayers(room: WorldObject): boolean {
  if (room.world.usesOf(room.id).some(({ form }) => form === "superclass")) return false;
  if (exitsOf(room).length > 0) return true;
  const isDescribed = ["desc", "roomDesc", "roomFirstDesc"].some((name) => {
    const value = room.get(name);
    return value?.inLibrary === false && (value.node.kind !== "string" || /\w/.test(textOf(value.node)));
  });
  return isDescribed && !OFF_STAGE.test(`${room.id} ${displayNameOf(room) ?? ""}`);
}

/** Rooms that a mistake reported elsewhere has probably cut off. */
function explained(story: TadsStory): string[] {
  const { world } = story;
  const meant = unknownNamesIn(story).flatMap(({ closest }) =>
    closest.flatMap((name) => world.object(name)?.room ?? []),
  );
  const { exits } = travelIn(world);
  const all = joinEach([...exits.values()], (ofRoom) => ofRoom);
  const withUnknownExit = new Set(all.filter(({ outcome }) => outcome === "unknown").map(({ from }) => from));
  const suspects = joinEach(all, ({ outcome, from, to, through, quoted }) => {
    if (quoted) return [quoted.room];
    if (outcome === "nowhere" && through[0] && isPlainThing(through[0])) return [from, through[0].room];
    const halfJoined = outcome === "nowhere" || (outcome === "unknown" && through.length > 0);
    return halfJoined || (to && withUnknownExit.has(to)) ? [from] : [];
  });
  return [...meant, ...suspects].flatMap((room) => room?.id ?? []);
}
