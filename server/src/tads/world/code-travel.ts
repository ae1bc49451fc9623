import { memoize } from "../../core/collections";
import { closure } from "../../core/graph";
import { walk } from "../syntax/walk";
import { directionsOf } from "./directions";
import type { WorldObject } from "./object";
import { travelIn } from "./travel";
import { codeOf, type Holder, type NameUse } from "./uses";
import type { World } from "./world";

/** The rooms that players may get into or out of by ways that no exit shows. It errs towards "may". */
export interface CodeTravel {
  readonly entered: ReadonlySet<WorldObject>;
  readonly left: ReadonlySet<WorldObject>;
  readonly endings: ReadonlySet<WorldObject>;
  /** The connectors whose far end code may set. */
  readonly wired: ReadonlySet<WorldObject>;
  /** Code may set the exits of rooms that it does not name, as a map generator does. */
  readonly rewires: boolean;
}

/** A room or thing that is only the constant value of one of these is not thereby a place to go. */
const PASSIVE_PROPERTIES = new Set([
  ...["location", "locationList", "initialLocationList", "exceptions", "rooms", "initialPlayerChar"],
  ...["keyList", "knownKeyList", "actualLockList", "plausibleLockList", "matchObj", "owner"],
]);

const MOVING_NAMES = [
  ...["moveIntoForTravel", "travelTo", "travelVia", "scriptedTravelTo", "travelerTravelTo", "execTravel"],
  ...["TravelViaAction", "TravelVia", "GoTo", "goInstead", "goNested", "setPlayer"],
];
/** These move the player only when they are called on an actor. */
const PLACING_NAMES = ["moveInto", "baseMoveInto", "actionMoveInto"];
const ACTOR_NAMES = /actor|player|travell?er|^me$|^pc$/i;
const FAR_END_PROPERTIES = ["destination", "otherSide", "masterObject", "room1", "room2"];
const ENDING_NAMES = ["finishGame", "finishGameMsg"];

export const travelByCode = memoize((world: World): CodeTravel => {
  const entered = new Set<WorldObject>();
  const left = new Set<WorldObject>();
  const endings = new Set<WorldObject>();
  const { followed } = travelIn(world).connectors;
  const player = world.player;

  const roomsOf = memoize((object: WorldObject): readonly WorldObject[] => {
    if (object.room) return [object.room];
    const outer = object.lexicalParent ?? object;
    if (outer.isClass)
      return outer.inLibrary ? [] : world.instancesOf(outer.name ?? "").flatMap(({ room }) => room ?? []);
    return travelIn(world).connectors.roomsNaming(object);
  });
  const markHolder = (rooms: Set<WorldObject>, { holder }: NameUse): void => {
    const object = holder.body && world.objectOf(holder.body.node);
    for (const room of object ? roomsOf(object) : []) rooms.add(room);
  };

  for (const object of world.objects) {
    const { name } = object;
    if (name === undefined || object === player) continue;
    const rooms = object.isClass ? (object.isA("Room") ? undefined : []) : object.room && [object.room];
    if (!object.isClass && (!object.room || (entered.has(object.room) && !object.isRoom))) continue;
    if (rooms?.length === 0) continue;
    for (const use of world.usesOf(name)) {
      if (use.form === "superclass" || followed.has(use.name)) continue;
      const holder = world.holderOf(use.holder);
      if (use.constant && PASSIVE_PROPERTIES.has(holder.name ?? "")) continue;
      // Whatever is in a room can act only once the player is there.
      if (object.room && holder.object?.room === object.room && holder.object?.isA("Thing")) continue;
      for (const room of roomsOf(object)) {
        entered.add(room);
        if (object.isA("Room") || object.isA("TravelConnector")) left.add(room);
      }
      if (object.isClass) break;
      if (object.isRoom) markHolder(left, use);
    }
  }

  const placings = usesOfAll(world, PLACING_NAMES).filter(({ receiver }) => {
    const last = receiver?.kind === "member" ? receiver.property : receiver;
    return last?.kind === "name" && (ACTOR_NAMES.test(last.text) || last.text === player?.name);
  });
  for (const use of withCallers(world, [...usesOfAll(world, MOVING_NAMES), ...placings])) markHolder(left, use);
  for (const name of directionsOf(world).keys())
    for (const use of world.usesOf(name)) if (use.assigned || use.form === "address") markHolder(left, use);
  for (const use of withCallers(world, usesOfAll(world, ENDING_NAMES))) markHolder(endings, use);

  const wired = new Set<WorldObject>();
  for (const use of usesOfAll(world, FAR_END_PROPERTIES)) {
    if (!use.assigned) continue;
    const { receiver, holder } = use;
    const self = !receiver || receiver.kind === "keyword";
    const target = self ? holder.body && world.objectOf(holder.body.node) : world.objectIn(receiver);
    for (const object of target?.isClass ? world.instancesOf(target.id) : target ? [target] : []) wired.add(object);
  }
  for (const connector of world.instancesOf("TravelConnector"))
    if (world.usesOf(connector.name ?? "").some(({ constant, form }) => !constant && form === "value"))
      wired.add(connector);
  return { entered, left, endings, wired, rewires: mayRewire(world) };
});

function usesOfAll(world: World, names: readonly string[]): NameUse[] {
  return names.flatMap((name) => world.usesOf(name));
}

/** These uses, and at any remove those of the game's own functions, methods and scripts that hold them. */
function withCallers(world: World, uses: readonly NameUse[]): Set<NameUse> {
  const seen = new Set<string>();
  const callersOf = (name: string | undefined): readonly NameUse[] =>
    name === undefined || seen.size === seen.add(name).size ? [] : world.usesOf(name);
  return closure(uses, ({ holder }) => {
    const { object, name } = world.holderOf(holder);
    if (name === undefined) return [];
    if (!world.symbols.base?.hasProperty(name)) return callersOf(name);
    // The library runs it, once the game has started a script or a scene.
    return object?.isA("Script") || object?.isA("Scene") ? callersOf(object.name) : [];
  });
}

/** Rooms that code never names can be found only by going through a class of the library's. */
function mayRewire(world: World): boolean {
  const listsRooms = ["Room", "OutdoorRoom", "BasicLocation"].some((name) =>
    world.usesOf(name).some(({ form, holder }) => form === "value" && enumerates(world, holder)),
  );
  if (!listsRooms) return false;
  const setsAnyRoom = ({ assigned, receiver }: NameUse): boolean => assigned && !world.objectIn(receiver);
  return (
    [...directionsOf(world).keys()].some((name) => world.usesOf(name).some(setsAnyRoom)) ||
    world.usesOf("dirProp").some(({ holder }) => setsComputedProperty(holder))
  );
}

function enumerates(world: World, holder: Holder): boolean {
  return ["firstObj", "forEachInstance"].some((name) => world.usesOf(name).some((use) => use.holder === holder));
}

const setsComputedProperty = memoize((holder: Holder): boolean => {
  let found = false;
  const code = codeOf(holder);
  if (code)
    walk(
      code,
      (node) => void (found ||= node.kind === "assignment" && node.left.kind === "member" && node.left.computed),
    );
  return found;
});
