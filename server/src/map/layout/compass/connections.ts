import type { MapLink, StoryMap } from "@storylint/shared/map";
import { addTo, groupBy } from "../../../core/collections";
import { searchCheapest, type Step } from "../../cheapest";
import { isSettled, lookupOf, type SettledLink } from "../../lookup";
import type { Point } from "../sheet";

/** Cells east, south and up. */
export interface Vector extends Point {
  readonly z: number;
}

const vector = (x: number, y: number, z = 0): Vector => ({ x, y, z });

/** Ships are drawn with the bow to the north. */
const DIRECTIONS = new Map<string | undefined, Vector>([
  ["north", vector(0, -1)],
  ["south", vector(0, 1)],
  ["east", vector(1, 0)],
  ["west", vector(-1, 0)],
  ["northeast", vector(1, -1)],
  ["northwest", vector(-1, -1)],
  ["southeast", vector(1, 1)],
  ["southwest", vector(-1, 1)],
  ["fore", vector(0, -1)],
  ["forward", vector(0, -1)],
  ["aft", vector(0, 1)],
  ["starboard", vector(1, 0)],
  ["port", vector(-1, 0)],
  ["up", vector(0, 0, 1)],
  ["down", vector(0, 0, -1)],
]);

export const stepOf = (direction: string | undefined): Vector | undefined => DIRECTIONS.get(direction);

export function offsetOf({ offset, direction }: MapLink): Vector | undefined {
  return offset?.some((cells) => cells !== 0) ? vector(offset[0], offset[1], offset[2]) : stepOf(direction);
}

/** The side or corner of its room by which an exit leaves, where it stays on its level. */
export function portOf(link: MapLink): Point | undefined {
  const [offset, step] = [offsetOf(link), stepOf(link.direction)];
  if (offset?.z !== 0) return undefined;
  return step?.z === 0 ? step : { x: Math.sign(offset.x), y: Math.sign(offset.y) };
}

export const same = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;
export const opposite = ({ x, y }: Point): Point => ({ x: 0 - x, y: 0 - y });

/** Where exits contradict one another, the lower rank has its way. */
export const RANK = { authors: 0, mirrored: 1, single: 2, bent: 3, loose: 4 };

/** One line on a level: an exit and, where there is one, its way back. */
export interface Connection {
  readonly from: string;
  readonly to: string;
  readonly fromPort: Point;
  /** None where no exit leads back by the compass, so that the line may end on any side. */
  readonly toPort: Point | undefined;
  /** Where `to` should lie from `from`: on that side, and at least that far. */
  readonly offset: Point;
  readonly links: readonly SettledLink[];
  readonly oneWay: boolean;
  readonly rank: number;
}

/** The exits worth drawing: without those that only give a second name to another. */
export function distinctExits(map: StoryMap, id: string): MapLink[] {
  return [...groupBy(lookupOf(map).from(id), (link) => link.to).values()].flatMap((links) => {
    const proper = links.filter((link) => !link.alias);
    const located = (proper.some(offsetOf) ? proper : links).filter(offsetOf);
    if (links[0]?.to === null) return proper;
    if (located.length === 0) return (proper.length > 0 ? proper : links).slice(0, 1);
    const bySide = groupBy(located, (link) => JSON.stringify(stepOf(link.direction) ?? link.offset));
    const sides = [...bySide.values()].flatMap((twins) => twins.slice(0, 1));
    return sides.some((link) => !link.alias) ? sides : sides.slice(0, 1);
  });
}

/** Pairs the `exits` that stay on one level with their ways back. */
export function connect(map: StoryMap, exits: readonly MapLink[]): Connection[] {
  const { places } = lookupOf(map);
  const settled = exits.filter(isSettled).filter(({ from, to }) => from !== to);
  const keyOf = (from: string, to: string): string => `${from}\n${to}`;
  const between = groupBy(settled, ({ from, to }) => keyOf(from, to));
  const paired = new Set<MapLink>();
  const connections: Connection[] = [];

  const pair = (link: SettledLink, mirrorsOnly: boolean): void => {
    const { from, to } = link;
    const [fromPort, wanted] = [portOf(link), offsetOf(link)];
    if (!fromPort || !wanted || paired.has(link) || places.get(from)?.sheet !== places.get(to)?.sheet) return;
    const returns = between.get(keyOf(to, from)) ?? [];
    const arrival = stepOf(link.arrival);
    const back = returns.find((other) => {
      const port = portOf(other);
      return port && !paired.has(other) && (!mirrorsOnly || same(port, arrival ?? opposite(fromPort)));
    });
    if (mirrorsOnly && !back) return;
    // A way back with no bearing, such as `out`, is the same passage.
    const links = [link, ...(back ? [back] : returns.filter((other) => !offsetOf(other)))];
    for (const each of links) paired.add(each);

    const backwards = back && offsetOf(back);
    const mirrored = backwards && opposite(backwards);
    const offset = link.offset || !mirrored ? wanted : back.offset ? mirrored : halfway(wanted, mirrored);
    const straight = mirrored !== undefined && same(wanted, mirrored);
    const rank = links.some((each) => each.offset)
      ? RANK.authors
      : straight
        ? RANK.mirrored
        : back
          ? RANK.bent
          : RANK.single;
    const toPort = arrival?.z === 0 ? arrival : back && portOf(back);
    connections.push({ from, to, fromPort, toPort, offset, links, oneWay: returns.length === 0, rank });
  };
  for (const link of settled) pair(link, true);
  for (const link of settled) pair(link, false);
  const floors = floorsOf(connections, settled);
  return connections.filter(({ from, to, rank }) => {
    const [here, there] = [floors.get(from), floors.get(to)];
    return rank !== RANK.single || here?.space !== there?.space || here?.z === there?.z;
  });
}

/** The floors that stairs and two-way exits give. A slide or a fall between two of them must not merge them. */
function floorsOf(
  connections: readonly Connection[],
  exits: readonly SettledLink[],
): Map<string, { space: string; z: number }> {
  const steps = new Map<string, Step<string, number>[]>();
  const rises = [
    ...connections.filter(({ rank }) => rank !== RANK.single).map(({ from, to }) => ({ from, to, z: 0 })),
    ...exits.map((link) => ({ ...link, z: offsetOf(link)?.z ?? 0 })).filter(({ z }) => z !== 0),
  ];
  for (const { from, to, z } of rises) {
    addTo(steps, from, [to, Math.abs(z), z]);
    addTo(steps, to, [from, Math.abs(z), -z]);
  }
  const floors = new Map<string, { space: string; z: number }>();
  for (const space of steps.keys()) {
    if (floors.has(space)) continue;
    for (const [room, { by }] of searchCheapest(
      space,
      (id) => steps.get(id) ?? [],
      () => false,
    ).settled)
      floors.set(room, { space, z: by ? (floors.get(by.from)?.z ?? 0) + by.edge : 0 });
  }
  return floors;
}

/** A passage that leaves north and arrives from the west bends, so its rooms lie corner to corner. */
function halfway(a: Point, b: Point): Point {
  const sum = { x: Math.sign(a.x + b.x), y: Math.sign(a.y + b.y) };
  return sum.x === 0 && sum.y === 0 ? a : sum;
}
