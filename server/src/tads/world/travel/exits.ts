import { addTo, groupBy, memoize } from "../../../core/collections";
import type { Span } from "../../../core/text";
import type { Node } from "../../syntax/ast";
import { Connectors, isLink, isTwoSided, type Route } from "./connectors";
import { isNil } from "../constants";
import { directionsOf } from "./directions";
import type { Value, WorldObject } from "../object";
import { displayNameOf } from "../vocabulary";
import type { World } from "../world";

/** A way out of a room. */
export interface Exit extends Route {
  readonly from: WorldObject;
  /** Absent for a door, stairs or `Enterable` that no direction leads through, and for a list of rooms. */
  readonly direction: string | undefined;
  /** What a player types, such as `north` or `enter shed`. */
  readonly command: string;
  /** The target in the source. */
  readonly span: Span;
  /** The direction property, where one is written for it. */
  readonly value: Value | undefined;
}

export interface Travel {
  /** For every room of the game: its directions, then its other ways out. Doors that are only scenery are left out. */
  readonly exits: ReadonlyMap<WorldObject, readonly Exit[]>;
  readonly connectors: Connectors;
}

export function exitsOf(room: WorldObject): readonly Exit[] {
  return travelIn(room.world).exits.get(room) ?? [];
}

export const travelIn = memoize((world: World): Travel => {
  const directions = directionsOf(world);
  const declared: { room: WorldObject; value: Value }[] = [];
  for (const room of world.rooms) {
    for (const name of directions.keys()) {
      const value = room.get(name);
      if (value && !value.inLibrary && !isNil(value.node)) declared.push({ room, value });
    }
  }
  const connectors = new Connectors(
    world,
    declared.map(({ room, value }) => [room, value.node]),
  );
  const exits = new Map<WorldObject, Exit[]>(world.rooms.map((room) => [room, []]));

  for (const { room, value } of declared) {
    const command = directions.get(value.name)?.command ?? value.name;
    const span = value.node.kind === "name" ? value.node : value.span;
    for (const route of connectors.routes(room, value.node))
      addTo(exits, room, exitAlong(route, room, command, span, value));
  }
  if (world.object("Room")?.flagAt("autoBackConnections") && !world.outlined) addWaysBack(world, exits);

  const addOther = (from: WorldObject, node: Node, span: Span, command: string): void => {
    const known = exits.get(from) ?? [];
    for (const route of connectors.routes(from, node)) {
      if (route.outcome === "nowhere" || route.outcome === "blocked") continue;
      if (route.through[0] && known.some(({ through }) => through[0] === route.through[0])) continue;
      const alias = route.to !== undefined && known.some(({ to, direction }) => direction && to === route.to);
      known.push({ ...exitAlong(route, from, command, span), alias });
    }
  };
  for (const thing of world.instancesOf("Thing")) {
    if (thing.isRoom || !(thing.isA("TravelConnector") || isLink(thing))) continue;
    for (const room of roomsHolding(thing, connectors)) addOther(room, thing.node, thing.span, commandFor(thing));
  }
  const lists = world.symbols.newProperties.filter((name) => isExitList(world, name));
  for (const room of world.rooms) {
    for (const name of lists.flatMap((list) => (room.get(list)?.node.kind === "list" ? room.namesAt(list) : []))) {
      const target = world.object(name.text);
      if (target?.isRoom) addOther(room, name, name, commandFor(target));
    }
  }
  return { exits, connectors };
});

/** Names each field, since a spread of routes in their many shapes is slow. */
function exitAlong(route: Route, from: WorldObject, command: string, span: Span, value?: Value): Exit {
  const { outcome, to, through, alias, unknownName, quoted, chosen } = route;
  return {
    outcome,
    to,
    through,
    alias,
    unknownName,
    quoted,
    chosen,
    from,
    direction: value?.name,
    command,
    span,
    value,
  };
}

/** A game's own list of neighbours, such as `exits` or `areaConnections`. Other lists of rooms may mean anything. */
export function isExitList(world: World, property: string): boolean {
  return (
    /(?:exit|connection|connector|destination)(?:s|list)$/i.test(property) && !world.symbols.base?.hasProperty(property)
  );
}

/** Where a player can use a connector by its name. */
function roomsHolding(thing: WorldObject, connectors: Connectors): readonly WorldObject[] {
  if (thing.isA("DSCon") || thing.isA("SymPassage")) return connectors.endsOf(thing);
  if (isTwoSided(thing) || (!thing.location && !thing.isA("MultiLoc"))) return [];
  const listed = ["locationList", "initialLocationList"].flatMap((list) => thing.namesAt(list));
  return [thing, ...listed.map(({ text }) => thing.world.object(text))].flatMap((place) => place?.room ?? []);
}

function commandFor(thing: WorldObject): string {
  const verb = VERBS.find(([kind]) => thing.isA(kind))?.[1] ?? "enter";
  return `${verb} ${displayNameOf(thing) ?? thing.id}`;
}

const VERBS = [
  ["StairwayDown", "climb down"],
  ["StairwayUp", "climb"],
  ["Exitable", "exit"],
  ["PathPassage", "follow"],
  ["Passage", "go through"],
  ["Door", "go through"],
] as const;

/** adv3Lite's symconn extension gives an exit the opposite one, where the far room has no way back of its own. */
function addWaysBack(world: World, exits: Map<WorldObject, Exit[]>): void {
  for (const exit of [...exits.values()].flat()) {
    const { from, to, through, alias } = exit;
    const direction = directionsOf(world).get(exit.direction ?? "")?.opposite;
    const back = to && exits.get(to);
    if (!back || !direction || alias || from.flagAt("autoBackConnections") !== true) continue;
    const [connector] = through;
    const twoSided = connector !== undefined && isTwoSided(connector);
    if (connector?.isA("Door") && !connector.isA("AutoConnector")) continue;
    if (back.some((other) => other.direction === direction || other.to === from)) continue;
    const way = { from: to, to: from, through: twoSided ? through : [], direction, command: direction };
    back.push({ ...exit, ...way, value: undefined });
  }
}

export interface WayWithoutReturn {
  readonly exit: Exit;
  readonly to: WorldObject;
  readonly opposite: string;
  /** The other ways from `to` back to where the exit starts. */
  readonly backs: readonly Exit[];
}

/** For each two rooms that no pair of opposite directions joins, the first direction from the one to the other. */
export const waysWithoutReturn = memoize((world: World): readonly WayWithoutReturn[] => {
  const oppositeOf = ({ direction }: Exit): string | undefined => directionsOf(world).get(direction ?? "")?.opposite;
  const found: WayWithoutReturn[] = [];
  for (const [from, exits] of travelIn(world).exits) {
    const directed = exits.filter(({ direction }) => direction);
    for (const [to, ways] of groupBy(directed, (exit) => exit.to)) {
      const exit = ways.find(({ alias }) => !alias);
      const opposite = exit && oppositeOf(exit);
      if (!to || to === from || !exit || !opposite) continue;
      const backs = exitsOf(to).filter((back) => back.to === from);
      if (!ways.some((way) => backs.some(({ direction }) => direction === oppositeOf(way))))
        found.push({ exit, to, opposite, backs });
    }
  }
  return found;
});
