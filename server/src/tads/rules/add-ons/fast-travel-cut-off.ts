import { addTo } from "../../../core/collections";
import { closure } from "../../../core/graph";
import { exitsOf, type WorldObject } from "../../world";
import { defineRule, gameExample } from "../define";

const rooms = (middle: string): string[] => [
  "class FastTravelRoom: Room;",
  "hall: FastTravelRoom 'Hall' north = path;",
  `path: ${middle} 'Path' south = hall north = yard;`,
  "yard: FastTravelRoom 'Yard' south = path;",
];

export const fastTravelCutOff = defineRule({
  code: "W281",
  name: "fast-travel-cut-off",
  severity: "warning",
  help: {
    finds:
      "A `FastTravelRoom` that the player can walk to from the others, but only through an ordinary room. Rooms that are cut off together get one finding.",
    why: "Fast travel goes only to, from and through such rooms, so `travel to` this one is refused.",
    wrong: gameExample(...rooms("Room")),
    right: gameExample(...rooms("FastTravelRoom")),
  },
  check({ story, report }) {
    const { world } = story;
    const stops = world.instancesOf("FastTravelRoom").filter(({ isRoom }) => isRoom);
    if (stops.length < 2 || !story.isWhole) return;
    const neighbours = new Map<WorldObject, WorldObject[]>();
    for (const { from, to } of world.rooms.flatMap(exitsOf)) {
      if (to) addTo(neighbours, from, to);
      if (to) addTo(neighbours, to, from);
    }
    const around = (room: WorldObject): WorldObject[] => neighbours.get(room) ?? [];
    const groups: Set<WorldObject>[] = [];
    const grouped = new Set<WorldObject>();
    for (const stop of stops) {
      if (grouped.has(stop)) continue;
      const group = closure([stop], (room) => around(room).filter(isStop));
      for (const room of group) grouped.add(room);
      groups.push(group);
    }
    const weight = (group: Set<WorldObject>): number => group.size + (world.start && group.has(world.start) ? 0.5 : 0);
    const [main = new Set<WorldObject>(), ...others] = groups.sort((a, b) => weight(b) - weight(a));
    const isOpen = (room: WorldObject): boolean =>
      exitsOf(room).some(({ outcome }) => outcome === "runtime" || outcome === "unknown");
    // Each room is noted with the one before it on the shortest walk from the main group.
    const before = new Map<WorldObject, WorldObject>();
    closure(main, (room) => {
      for (const next of around(room)) if (!before.has(next) && !main.has(next)) before.set(next, room);
      return around(room);
    });
    const nearestFirst = [...before.keys()];
    for (const group of others) {
      const entry = nearestFirst.find((room) => group.has(room));
      if (!entry || [...group].some(isOpen)) continue;
      const between = [...closure([entry], (room) => [before.get(room) ?? room].filter((step) => !isStop(step)))].slice(
        1,
      );
      const names = between.map(({ id }) => `'${id}'`).join(", ");
      const beyond = group.size > 1 ? " or the fast-travel rooms beyond it" : "";
      report(entry.span, `No fast-travel route reaches '${entry.id}'${beyond}`, {
        hint: `Make ${names} a FastTravelRoom too.`,
        related: between.map(({ span }) => ({ span, message: "An ordinary room on the way" })),
      });
    }
  },
});

const isStop = (room: WorldObject): boolean => room.isA("FastTravelRoom");
