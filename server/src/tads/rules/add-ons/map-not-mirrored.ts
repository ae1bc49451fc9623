import type { Report } from "../../../core/rule";
import type { Expression } from "../../syntax/ast";
import { directionsOf, type Exit, exitsOf, type WorldObject } from "../../world";
import { integerOf } from "../../world/members";
import { addProperty } from "../add-property";
import { defineRule, gameExample } from "../define";

const DISTANCES = "mapDistanceLengthTable";
const OFFSETS = "mapCoordsOverride";
const EDGES = "pathConnectionTable";

/** East, south and up are positive. */
const STEPS = new Map<string, readonly number[]>(
  Object.entries({
    north: [0, -1, 0],
    south: [0, 1, 0],
    east: [1, 0, 0],
    west: [-1, 0, 0],
    northeast: [1, -1, 0],
    northwest: [-1, -1, 0],
    southeast: [1, 1, 0],
    southwest: [-1, 1, 0],
    up: [0, 0, 1],
    down: [0, 0, -1],
    fore: [0, -1, 0],
    aft: [0, 1, 0],
    starboard: [1, 0, 0],
    port: [-1, 0, 0],
  }),
);

const HALL = `hall: Room 'Hall' north = meadow ${DISTANCES} = [&north -> 2];`;

export const mapNotMirrored = defineRule({
  code: "W282",
  name: "map-not-mirrored",
  severity: "warning",
  help: {
    finds: `An entry in the cartographer's \`${DISTANCES}\`, \`${OFFSETS}\` or \`${EDGES}\` that the room at the other end does not mirror.`,
    why: "The map is drawn outwards from the player, so its rooms jump about, or overlap, as the player moves.",
    wrong: gameExample(HALL, `meadow: Room 'Meadow' south = hall ${DISTANCES} = [&south -> 3];`),
    right: gameExample(HALL, `meadow: Room 'Meadow' south = hall ${DISTANCES} = [&south -> 2];`),
  },
  check({ story: { world }, report }) {
    if (![DISTANCES, OFFSETS, EDGES].some((name) => world.symbols.hasProperty(name))) return;
    const done = new Set<Exit>();
    for (const exit of world.rooms.flatMap(waysOf)) {
      if (done.has(exit) || ![DISTANCES, OFFSETS, EDGES].some((table) => entryOf(exit, table))) continue;
      const backs = exit.to?.isFullyKnown ? waysOf(exit.to).filter(({ to }) => to === exit.from) : [];
      const edge = edgeOf(exit);
      const back = backs.find(({ direction }) => direction === edge) ?? (backs.length === 1 ? backs[0] : undefined);
      // A second way to the same room, such as a loop, is not the one that the way back mirrors.
      const isSpare =
        back && waysOf(exit.from).some((way) => way !== exit && way.to === exit.to && way.direction === edgeOf(back));
      if (
        back &&
        !isSpare &&
        !hasComputedTable(exit.from) &&
        !hasComputedTable(back.from) &&
        compare(exit, back, report)
      )
        done.add(back);
    }
  },
});

const waysOf = (room: WorldObject): Exit[] =>
  exitsOf(room).filter(({ direction, to, alias }) => direction && to && !alias);

function hasComputedTable(room: WorldObject): boolean {
  return [DISTANCES, OFFSETS, EDGES].some(
    (name) => !["table", "keyword"].includes(room.get(name)?.node.kind ?? "table"),
  );
}

function entryOf({ from, direction }: Exit, table: string): Expression | undefined {
  const node = from.get(table)?.node;
  const entries = node?.kind === "table" ? node.entries : [];
  return entries.findLast(({ key }) => key?.kind === "address" && key.name.text === direction)?.value;
}

/** The side of the far room at which the line ends. */
function edgeOf(exit: Exit): string | undefined {
  const entry = entryOf(exit, EDGES);
  return entry?.kind === "address"
    ? entry.name.text
    : directionsOf(exit.from.world).get(exit.direction ?? "")?.opposite;
}

/** Where the map puts the far room, if that is a constant. */
function offsetOf(exit: Exit): number[] | undefined {
  const [given, stretched] = [entryOf(exit, OFFSETS), entryOf(exit, DISTANCES)];
  const steps = given
    ? given.kind === "list"
      ? given.items.map(integerOf)
      : undefined
    : STEPS.get(exit.direction ?? "");
  const distance = stretched ? integerOf(stretched) : 1;
  if (distance === undefined || !steps?.every((step) => step !== undefined)) return undefined;
  return steps.map((step) => (Math.abs(step) === 1 ? step * distance : step));
}

/** Returns whether it found a fault. */
function compare(exit: Exit, back: Exit, report: Report): boolean {
  const [there, home] = [offsetOf(exit), offsetOf(back)];
  const table = [OFFSETS, DISTANCES].find((name) => entryOf(exit, name));
  const isOffsetWrong = table && there && home && there.some((step, axis) => step + (home[axis] ?? 0) !== 0);
  const name = isOffsetWrong ? table : edgeOf(back) === exit.direction ? undefined : EDGES;
  const entry = name && entryOf(exit, name);
  if (!name || !entry) return false;

  const mirrored =
    name === EDGES
      ? `&${exit.direction}`
      : name === DISTANCES
        ? `${integerOf(entry)}`
        : `[${there?.map((step) => 0 - step).join(", ")}]`;
  const wanted = `&${back.direction} -> ${mirrored}`;
  const theirs = entryOf(back, name);
  const fixes = theirs
    ? [{ title: `Write ${wanted} in '${back.from.id}'`, safe: false, edits: [{ span: theirs, text: mirrored }] }]
    : back.from.own(name)
      ? []
      : addProperty(back.from, `${name} = [${wanted}]`);
  report(entry, `'${back.from.id}' does not mirror this, so the map changes with the room it is drawn from`, {
    hint: `Its ${name} needs ${wanted}.`,
    fixes,
    related: [{ span: theirs ?? back.span, message: "The way back" }],
  });
  return true;
}
