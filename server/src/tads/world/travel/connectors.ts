import { addTo } from "../../../core/collections";
import type { Name, Node } from "../../syntax/ast";
import { isNil } from "../constants";
import { directionsOf } from "./directions";
import type { WorldObject } from "../object";
import type { World } from "../world";

/** Where a way out ends. */
export interface Route {
  /**
   * `runtime`: only running the game could tell. `blocked`: the author turns the player back. `nowhere`: a connector
   * has no far end. `unknown`: a name on the way is not defined.
   */
  readonly outcome: "room" | "runtime" | "blocked" | "nowhere" | "unknown";
  readonly to?: WorldObject;
  /** The doors and other connectors passed, in order. */
  readonly through: readonly WorldObject[];
  /** It only repeats another direction of the same room. */
  readonly alias: boolean;
  readonly unknownName?: Name;
  /** The room or connector whose name is written in quotes, and so is only text. */
  readonly quoted?: WorldObject;
  /** What the player names when an `AskConnector` asks which way is meant. */
  readonly chosen?: WorldObject | undefined;
}

type End = Pick<Route, "outcome" | "to" | "unknownName" | "quoted">;

/** A value still to follow, and the object that it belongs to. */
interface Step {
  readonly node: Node | undefined;
  readonly self: WorldObject;
}

const RUNTIME: End = { outcome: "runtime" };
const BLOCKED: End = { outcome: "blocked" };
const NOWHERE: End = { outcome: "nowhere" };

/** The classes whose `getDestination` is known to do no more than we do here. */
const PLAIN_CLASSES = new Set([
  ...["Thing", "TravelConnector", "TravelMessage", "Passage", "Door", "OneWayRoomConnector"],
  ...["RoomConnector", "DSBase", "DSCon", "SymConnector"],
]);

/** Connectors that lead to one another for longer than this go round in a circle. */
const LONGEST_ROUTE = 32;

/** A `DoorPair`, or an `EasyDoor` as it was once called, makes a door between the two rooms that name it. */
export function isDoorPair(object: WorldObject): boolean {
  return object.isA("DoorPair") || object.isA("EasyDoor");
}

export function isTwoSided(object: WorldObject): boolean {
  if (object.isA("RoomConnector")) return !object.isA("OneWayRoomConnector") && !object.isA("RoomAutoConnector");
  return object.isA("DSBase") || object.isA("DSCon") || object.isA("SymConnector");
}

/** An `Enterable` or its like, which is no connector but hands travel on to one. */
export function isLink(object: WorldObject): boolean {
  return (object.isA("TravelConnectorLink") || object.isA("Enterable")) && !object.isA("TravelConnector");
}

const TRAVEL_HOOKS = [
  "travelVia",
  "actionDobjTravelVia",
  "remapDobjTravelVia",
  "getDestination",
  "isConnectorApparent",
];

/** An ordinary thing, through which no one can travel. */
export function isPlainThing(thing: WorldObject): boolean {
  const { world } = thing;
  if (!thing.isA("Thing") || !thing.isFullyKnown || world.incomplete) return false;
  if (thing.isA("TravelConnector") || isDoorPair(thing) || isLink(thing)) return false;
  // A game may teach any object to act as a connector.
  return TRAVEL_HOOKS.every((name) => thing.get(name)?.inLibrary !== false);
}

/** The direction that an `asExit` repeats. */
export function aliasedDirection(world: World, node: Node): string | undefined {
  const object = world.objectIn(node);
  if (object) return object.isA("UnlistedProxyConnector") ? directionOfProxy(object) : undefined;
  const proxied = proxiedBy(node);
  return proxied?.kind === "name" && directionsOf(world).has(proxied.text) ? proxied.text : undefined;
}

/** adv3Lite's `asExit` makes a connector that holds a direction. */
function directionOfProxy(proxy: WorldObject): string | undefined {
  const property = proxy.objectAt("direction")?.get("dirProp")?.node;
  return property?.kind === "address" ? property.name.text : undefined;
}

/** adv3's `asExit` makes a call on the other direction's connector. */
function proxiedBy(node: Node): Node | undefined {
  const callee = node.kind === "call" ? node.callee : undefined;
  return callee?.kind === "member" && isName(callee.property, "createUnlistedProxy") ? callee.object : undefined;
}

/** Follows ways out as the libraries do, without running anything. */
export class Connectors {
  /** The values that were followed. Any other mention of a room may be a way into it. */
  readonly followed = new Set<Node>();
  /** The doors that each door is named by as their other side. */
  readonly #claims = new Map<WorldObject, WorldObject[]>();
  readonly #otherSides = new Map<WorldObject, WorldObject>();
  readonly #namedBy = new Map<WorldObject, WorldObject[]>();
  readonly #lite: boolean;

  /** `declared` has the direction properties of each room. */
  constructor(
    private readonly world: World,
    declared: Iterable<readonly [WorldObject, Node]>,
  ) {
    this.#lite = world.library === "adv3Lite";
    for (const [room, node] of declared) {
      const target = world.objectIn(node);
      if (target && !target.isRoom) addTo(this.#namedBy, target, room);
    }
    // The library tells the side that is named which side names it.
    const link = this.#lite ? "otherSide" : "masterObject";
    for (const side of world.instancesOf(this.#lite ? "Door" : "Passage")) {
      const other = side.objectAt(link);
      if (!other || other === side) continue;
      this.#otherSides.set(side, other);
      addTo(this.#claims, other, side);
      if (!other.objectAt(link) || other.objectAt(link) === other) this.#otherSides.set(other, side);
    }
  }

  otherSideOf(door: WorldObject): WorldObject | undefined {
    return this.#otherSides.get(door) ?? door.objectAt("otherSide");
  }

  /** The doors that all name one other side, as those of a lift do. Code decides which of them it opens on. */
  get sharedSides(): WorldObject[] {
    return [...this.#claims].flatMap(([door, sides]) => (this.#isShared(door) ? sides : []));
  }

  #isShared(door: WorldObject): boolean {
    const setsSides = (): boolean => this.world.usesOf("otherSide").some(({ assigned }) => assigned);
    return (this.#claims.get(door)?.length ?? 0) > 1 && setsSides();
  }

  /** The rooms that a connector stands between, wherever code may hang it. */
  roomsJoinedBy(connector: WorldObject): WorldObject[] {
    if (isTwoSided(connector)) return this.endsOf(connector);
    return [this.otherSideOf(connector), connector.objectAt("destination")].flatMap((end) => end?.room ?? []);
  }

  /** The rooms with a direction that is this connector, once for each such direction. */
  roomsNaming(connector: WorldObject): readonly WorldObject[] {
    return this.#namedBy.get(connector) ?? [];
  }

  /** The two rooms of a two-sided connector, as far as they are known. */
  endsOf(connector: WorldObject): WorldObject[] {
    const declared = ["room1", "room2", "rooms", "destination"].flatMap((name) => connector.namesAt(name));
    for (const name of declared) this.followed.add(name);
    const rooms = declared.flatMap(({ text }) => this.world.object(text)?.room ?? []);
    const learns = connector.isA("SymConnector") || connector.isA("AutoConnector");
    return learns && rooms.length < 2
      ? [...rooms, ...this.roomsNaming(connector).filter((room) => room !== rooms[0])]
      : rooms;
  }

  /** One route, or one for each connector among which an `AskConnector` has the player choose. */
  routes(from: WorldObject, node: Node): Route[] {
    const route = this.#route(from, node);
    const asker = route.through.at(-1);
    const choices = asker?.isA("AskConnector") ? [...asker.namesAt("travelObjs"), ...asker.namesAt("options")] : [];
    if (choices.length === 0) return [route];
    return choices.map((choice) => ({
      ...this.#route(from, choice),
      alias: route.alias,
      chosen: this.world.object(choice.text),
    }));
  }

  #route(from: WorldObject, node: Node): Route {
    const through: WorldObject[] = [];
    let alias = false;
    let step: Step | End = { node, self: from };
    for (let length = 0; "self" in step; length++) {
      if (length > LONGEST_ROUTE) return { outcome: "nowhere", through, alias };
      if (step.node) this.followed.add(step.node);
      const object: WorldObject | undefined = this.world.objectIn(step.node);
      if (object?.isRoom) return { outcome: "room", to: object, through, alias };
      // A connector may end in a thing, such as a platform, but a direction cannot.
      if (object && through.length === 0 && isPlainThing(object)) return { ...NOWHERE, through: [object], alias };
      if (object?.isA("UnlistedProxyConnector")) {
        const direction = directionOfProxy(object);
        step = direction ? { node: from.get(direction)?.node, self: from } : RUNTIME;
        alias = true;
      } else if (object) {
        through.push(object);
        step = this.#pass(object, from);
      } else {
        step = this.#evaluate(step);
        alias ||= through.length === 0 && "self" in step && step.self === from;
      }
    }
    return { ...step, through, alias };
  }

  /** A value that is not plainly an object. Of code, only another direction of a known room is settled here. */
  #evaluate({ node, self }: Step): Step | End {
    if (!node || isNil(node)) return NOWHERE;
    const [text] = node.kind === "string" && node.parts.length === 1 ? node.parts : [];
    const quoted = text?.kind === "text" ? this.world.object(text.raw) : undefined;
    if (quoted?.isA("TravelConnector")) return { outcome: "unknown", quoted };
    if (node.kind === "string" || (node.kind === "method" && onlyPrints(node.body))) return BLOCKED;
    const path = proxiedBy(node) ?? node;
    if (path?.kind === "name" && !this.world.kindOf(path.text)) return { outcome: "unknown", unknownName: path };
    const property = path?.kind === "member" && !path.computed ? path.property : path;
    if (property?.kind !== "name" || !directionsOf(this.world).has(property.text)) return RUNTIME;
    const owner = path?.kind === "member" ? this.#ownerIn(path.object, self) : self;
    return owner ? { node: owner.get(property.text)?.node, self: owner } : RUNTIME;
  }

  #ownerIn(node: Node | undefined, self: WorldObject): WorldObject | undefined {
    if (!node || (node.kind === "keyword" && node.word === "self")) return self;
    if (isName(node, "lexicalParent")) return self.lexicalParent;
    return isName(node, "location") ? self.location : this.world.objectIn(node);
  }

  #pass(connector: WorldObject, from: WorldObject): Step | End {
    const follow = (name: string): Step => ({ node: connector.get(name)?.node, self: connector });
    if (isDoorPair(connector)) return farEnd(this.roomsNaming(connector), from);
    if (connector.isA("AskConnector") || !connector.isFullyKnown) return RUNTIME;
    if (["NoTravelMessage", "DeadEndConnector", "noTravel", "ExitOnlyPassage"].some((name) => connector.isA(name)))
      return BLOCKED;
    if (isLink(connector))
      return follow(this.#lite && connector.get("connector")?.owner.inLibrary !== false ? "destination" : "connector");
    if (!connector.isA("TravelConnector")) return inRoomOf(connector);

    const custom = connector.get("getDestination")?.owner;
    if (custom && !PLAIN_CLASSES.has(custom.name ?? "")) return RUNTIME;
    if (isTwoSided(connector)) {
      const ends = this.endsOf(connector);
      return ends.length < 2 && this.#mayHaveEnd(connector) ? RUNTIME : farEnd(ends, from);
    }
    const definer = connector.get("destination")?.owner.name;
    if (
      !connector.isA(this.#lite ? "Door" : "Passage") ||
      !["Door", "Passage", "TravelConnector"].includes(definer ?? "")
    )
      return follow("destination");

    const other = this.otherSideOf(connector);
    const links = [connector.get("otherSide"), connector.get("masterObject")];
    for (const link of links) if (link) this.followed.add(link.node);
    if (other) return this.#isShared(connector) ? RUNTIME : inRoomOf(other);
    const own = links.find((link) => link && !link.owner.inLibrary && !isNil(link.node));
    return own && !this.world.objectIn(own.node) ? { node: own.node, self: connector } : NOWHERE;
  }

  #mayHaveEnd(connector: WorldObject): boolean {
    return ["room1", "room2"].some((name) => {
      const node = connector.get(name)?.node;
      return !isNil(node) && !this.world.objectIn(node)?.room;
    });
  }
}

function farEnd(ends: readonly WorldObject[], from: WorldObject): End {
  const to = ends[0] === from ? ends[1] : ends[1] === from ? ends[0] : undefined;
  return to && ends.length === 2 ? { outcome: "room", to } : NOWHERE;
}

/** What is in no room at first may be put in one by code. */
function inRoomOf({ room }: WorldObject): End {
  return room ? { outcome: "room", to: room } : RUNTIME;
}

function isName(node: Node, text: string): boolean {
  return node.kind === "name" && node.text === text;
}

function onlyPrints(body: Node): boolean {
  return (
    body.kind === "block" &&
    body.statements.every(
      (statement) =>
        statement.kind === "expression" &&
        statement.expression.kind === "string" &&
        statement.expression.parts.length === 1,
    )
  );
}
