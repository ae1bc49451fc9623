import { memoize } from "../../../core/collections";
import { closure } from "../../../core/graph";
import { walk } from "../../syntax/ast/walk";
import { directionsOf } from "./directions";
import type { WorldObject } from "../object";
import { travelIn } from "./exits";
import { codeOf, type Holder, type NameUse } from "../names/uses";
import type { World } from "../world";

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
const START_UP_METHODS = new Set(["initializeThing", "initializeLocation", "preinitThing", "execute"]);

type Objects = ReadonlySet<WorldObject>;

export const travelByCode = memoize((world: World): CodeTravel => new CodeTravel(world));

/** The ways into and out of rooms that no exit shows. It errs towards "may", and works out only what is asked. */
export class CodeTravel {
  #entered: Objects | undefined;
  #left: Objects | undefined;
  #endings: Objects | undefined;
  #endingCalls: readonly NameUse[] | undefined;
  #wired: Objects | undefined;
  #rewires: boolean | undefined;

  constructor(private readonly world: World) {}

  /** The rooms that code names, or whose class or contents it names. */
  get entered(): Objects {
    if (this.#entered) return this.#entered;
    const entered = new Set(travelIn(this.world).connectors.sharedSides.flatMap(({ room }) => room ?? []));
    // Rooms go first, as most are settled without a look at what is in them.
    for (const objects of [this.world.rooms, this.world.objects]) {
      for (const object of objects) {
        if (object.name === undefined || entered.size === this.world.rooms.length) continue;
        const isPlace = object.isClass ? object.isA("Room") : object.room && !entered.has(object.room);
        if (isPlace && this.#isNamed(object)) for (const room of this.#roomsOf(object)) entered.add(room);
      }
    }
    const { connectors } = travelIn(this.world);
    for (const connector of entered.size < this.world.rooms.length ? this.world.instancesOf("TravelConnector") : []) {
      if (connector.isRoom || connector.name === undefined || !this.#isNamed(connector)) continue;
      for (const room of connectors.roomsJoinedBy(connector)) entered.add(room);
    }
    const wirings = this.#usesOf([...directionsOf(this.world).keys(), ...FAR_END_PROPERTIES, "location"]).filter(
      ({ assigned, receiver, holder }) =>
        assigned && receiver && receiver.kind !== "keyword" && this.#runsAtStart(holder),
    );
    for (const room of this.#roomsHolding(wirings)) entered.add(room);
    return (this.#entered = entered);
  }

  get left(): Objects {
    if (this.#left) return this.#left;
    const { world } = this;
    const player = world.player?.name;
    const placings = this.#usesOf(PLACING_NAMES).filter(({ receiver }) => {
      const last = receiver?.kind === "member" ? receiver.property : receiver;
      return last?.kind === "name" && (ACTOR_NAMES.test(last.text) || last.text === player);
    });
    const namings = world.rooms.flatMap((room) =>
      world.usesOf(room.name ?? "").filter((use) => this.#counts(use, room)),
    );
    const turnings = this.#usesOf([...directionsOf(world).keys()]).filter(
      (use) => use.assigned || use.form === "address",
    );
    const moves = this.#withCallers([...this.#usesOf(MOVING_NAMES), ...placings]);
    const left = this.#roomsHolding([...namings, ...turnings, ...moves]);
    for (const object of world.objects) {
      const leads = object.name !== undefined && object.isA(object.isClass ? "Room" : "TravelConnector");
      if (leads && this.#isNamed(object)) for (const room of this.#roomsOf(object)) left.add(room);
    }
    return (this.#left = left);
  }

  get endings(): Objects {
    return (this.#endings ??= this.#roomsHolding(this.endingCalls));
  }

  /** The calls that may end the game, directly or through the game's own code. */
  get endingCalls(): readonly NameUse[] {
    return (this.#endingCalls ??= [...this.#withCallers(this.#usesOf(ENDING_NAMES))]);
  }

  /** The connectors whose far end code may set. */
  get wired(): Objects {
    if (this.#wired) return this.#wired;
    const { world } = this;
    const isHandedOn = ({ constant, form }: NameUse): boolean => !constant && form === "value";
    const wired = new Set(
      world.instancesOf("TravelConnector").filter(({ name }) => world.usesOf(name ?? "").some(isHandedOn)),
    );
    for (const { assigned, receiver, holder } of this.#usesOf(FAR_END_PROPERTIES)) {
      if (!assigned) continue;
      const target = !receiver || receiver.kind === "keyword" ? this.#objectHolding(holder) : world.objectIn(receiver);
      for (const object of target?.isClass ? world.instancesOf(target.id) : target ? [target] : []) wired.add(object);
    }
    return (this.#wired = wired);
  }

  /** Code goes through all rooms and may set their exits, as a map generator does. */
  get rewires(): boolean {
    const setsAnyRoom = ({ assigned, receiver }: NameUse): boolean => assigned && !this.world.objectIn(receiver);
    return (this.#rewires ??=
      this.#listsRooms() &&
      (this.#usesOf([...directionsOf(this.world).keys()]).some(setsAnyRoom) ||
        this.world.usesOf("dirProp").some(({ holder }) => setsComputedProperty(holder))));
  }

  #listsRooms(): boolean {
    const loops = new Set(this.#usesOf(["firstObj", "forEachInstance"]).map(({ holder }) => holder));
    return this.#usesOf(["Room", "OutdoorRoom", "BasicLocation"]).some(({ holder }) => loops.has(holder));
  }

  #isNamed(object: WorldObject): boolean {
    const uses = this.world.usesOf(object.name ?? "");
    return uses.some((use) => this.#counts(use, object)) && object !== this.world.player;
  }

  #counts({ form, name, holder, constant }: NameUse, { room }: WorldObject): boolean {
    if (form === "superclass" || travelIn(this.world).connectors.followed.has(name)) return false;
    if (constant && PASSIVE_PROPERTIES.has(this.world.holderOf(holder).name ?? "")) return false;
    // Whatever is in a room can act only once the player is there.
    const user = room && this.#objectHolding(holder);
    return !user || user.room !== room || !user.isA("Thing") || (!constant && this.#runsAtStart(holder));
  }

  #runsAtStart(holder: Holder): boolean {
    return START_UP_METHODS.has(this.world.holderOf(holder).name ?? "");
  }

  #usesOf(names: readonly string[]): NameUse[] {
    return names.flatMap((name) => this.world.usesOf(name));
  }

  /** These uses, and at any remove those of the game's own functions, methods and scripts that hold them. */
  #withCallers(uses: readonly NameUse[]): Set<NameUse> {
    const { world } = this;
    const seen = new Set<string>();
    const callersOf = (name: string | undefined): readonly NameUse[] =>
      name === undefined || seen.size === seen.add(name).size ? [] : world.usesOf(name);
    return closure(uses, ({ holder }) => {
      const { object, name } = world.holderOf(holder);
      if (name === undefined || !world.symbols.base?.hasProperty(name)) return callersOf(name);
      // The library runs it, once the game has started a script or a scene.
      return object?.isA("Script") || object?.isA("Scene") ? callersOf(object.name) : [];
    });
  }

  #objectHolding({ body }: Holder): WorldObject | undefined {
    return body && this.world.objectOf(body.node);
  }

  #roomsHolding(uses: Iterable<NameUse>): Set<WorldObject> {
    const objects = new Set([...uses].flatMap(({ holder }) => this.#objectHolding(holder) ?? []));
    return new Set([...objects].flatMap((object) => this.#roomsOf(object)));
  }

  #roomsOf(object: WorldObject): readonly WorldObject[] {
    if (object.room) return [object.room];
    const { world } = this;
    const outer = object.lexicalParent ?? object;
    if (outer.isClass) return outer.inLibrary ? [] : world.instancesOf(outer.id).flatMap(({ room }) => room ?? []);
    const listed = ["locationList", "initialLocationList", "rooms", "room1", "room2"].flatMap((list) =>
      outer.namesAt(list),
    );
    return [
      ...travelIn(world).connectors.roomsNaming(object),
      ...listed.flatMap(({ text }) => world.object(text)?.room ?? []),
    ];
  }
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
