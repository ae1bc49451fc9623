import type { MapLink, StoryMap } from "@storylint/shared/map";
import { addTo, groupBy } from "../../../core/collections";
import { isSettled, lookupOf } from "../../lookup";
import { unionFind } from "../../union-find";
import type { Point } from "../sheet";
import { type Connection, offsetOf, opposite, RANK, same } from "./connections";

const SIDES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
].map(([x = 0, y = 0]) => ({ x, y }));

/**
 * Lines for the exits that have no direction, such as "go through the hatch", where nothing else joins their rooms.
 * Without them a game that is walked by such commands would fall into sheets of one room. Each takes a free side.
 */
export function connectLoosely(map: StoryMap, exits: readonly MapLink[], others: readonly Connection[]): Connection[] {
  const { places } = lookupOf(map);
  const index = new Map([...places.keys()].map((id, at) => [id, at]));
  const join = unionFind(index.size);
  const joins = ({ from, to }: { from: string; to: string }): boolean => join(index.get(from) ?? 0, index.get(to) ?? 0);
  const settled = exits.filter(isSettled);
  settled.filter((link) => link.direction !== undefined || offsetOf(link)).forEach(joins);

  const taken = new Map<string, Point[]>();
  const take = (connection: Connection): Connection => {
    addTo(taken, connection.from, connection.fromPort);
    addTo(taken, connection.to, connection.toPort ?? opposite(connection.fromPort));
    return connection;
  };
  others.forEach(take);
  const isFree = (id: string, side: Point): boolean => !taken.get(id)?.some((other) => same(other, side));
  const outward = groupBy(settled, ({ from }) => from);
  return settled.flatMap((link): Connection[] => {
    const { from, to } = link;
    if (places.get(from)?.sheet !== places.get(to)?.sheet || !joins(link)) return [];
    const side = SIDES.find((each) => isFree(from, each) && isFree(to, opposite(each))) ?? { x: 1, y: 0 };
    const returns = (outward.get(to) ?? []).filter((back) => back.to === from);
    const links = [link, ...returns];
    return [
      take({
        from,
        to,
        fromPort: side,
        toPort: undefined,
        offset: side,
        links,
        oneWay: returns.length === 0,
        rank: RANK.loose,
      }),
    ];
  });
}
