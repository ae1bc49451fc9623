import { addTo, memoize } from "../../core/collections";
import type { Node } from "../syntax/ast";
import { walk } from "../syntax/ast/walk";
import { stringValue } from "../syntax/reading/string-value";
import type { World, WorldObject } from "../world";
import type { NameUse } from "../world/names/uses";

/** These put their receiver in the place that is their first argument. */
const MOVES = [
  "moveInto",
  "moveIntoAdd",
  "moveIntoForTravel",
  "baseMoveInto",
  "mainMoveInto",
  "actionMoveInto",
  "scriptedTravelTo",
  "travelTo",
  "travelVia",
];
/** The properties by which a thing lists its places, and those by which a place lists what else is in scope there. */
const PLACES = ["locationList", "initialLocationList", "room1", "room2"];
const EXTRAS = ["roomParts", "floorObj", "ceilingObj", "wallObjs", "extraScopeItems", "getExtraScopeItems"];

export const scopeIn = memoize((world: World): Scope => new Scope(world));

/** What a player may be able to name in each room, at some time in the game. It errs towards "may". */
export class Scope {
  readonly #byRoom = new Map<WorldObject, WorldObject[]>();
  /** The things that may turn up in any room. */
  readonly everywhere: WorldObject[] = [];
  /** For a room or a region, the rooms and regions that lend it their contents. */
  readonly #regions = new Map<WorldObject, WorldObject[]>();
  readonly #inView = new Map<WorldObject, WorldObject[]>();
  readonly #placeless: WorldObject[] = [];

  constructor(private readonly world: World) {
    for (const region of world.instancesOf("Region"))
      for (const room of this.#named(region, "rooms")) addTo(this.#regions, room, region);
    const moves = this.#moves();
    const tops = new Map<WorldObject, WorldObject[]>();
    for (const object of world.objects) {
      if (object.isClass) {
        if (object.isA("Thing") && !object.isA("Room") && this.#isMadeInPlay(object)) this.everywhere.push(object);
        continue;
      }
      // Whatever holds it may move, or be in several places.
      const seen = new Set<WorldObject>();
      for (let at: WorldObject | undefined = object; at && !seen.has(at); at = at.location ?? at.lexicalParent) {
        seen.add(at);
        if (at.isRoom || moves.has(at) || !at.location) addTo(tops, at, object);
        if (at.isRoom) break;
      }
    }
    for (const [top, things] of tops) {
      const places = top.isRoom ? [top] : [...this.#placesOf(top), ...(moves.get(top) ?? [])];
      if (places.length === 0 && !top.room) for (const thing of things) this.#placeless.push(thing);
      for (const place of new Set(places))
        for (const thing of things)
          if (place) addTo(this.#byRoom, place, thing);
          else this.everywhere.push(thing);
    }
    // Code that moves whatever is in a variable may bring anything that starts nowhere.
    for (const place of new Set(moves.get(undefined)))
      if (place) for (const thing of this.#placeless) addTo(this.#byRoom, place, thing);
    this.#connectSenses();
  }

  /** Less those that are `everywhere`. The room itself is among them. */
  thingsIn(room: WorldObject): WorldObject[] {
    const things = new Set<WorldObject>();
    for (const seen of [room, ...(this.#inView.get(room) ?? [])]) {
      for (const place of [seen, ...this.#regionsOf(seen)]) {
        for (const thing of this.#byRoom.get(place) ?? []) things.add(thing);
        for (const name of EXTRAS) for (const thing of this.#named(place, name)) things.add(thing);
      }
    }
    for (const source of room.lineage) for (const thing of this.#byRoom.get(source) ?? []) things.add(thing);
    return [...things];
  }

  /** Rooms, regions and classes of rooms; `undefined` for anywhere. */
  #placesOf(object: WorldObject): (WorldObject | undefined)[] {
    const location = object.get("location");
    const isComputed = location && !location.inLibrary && !object.location && location.node.kind !== "keyword";
    if (object === this.world.player || isComputed || object.isA("CollectiveGroup")) return [undefined];
    const listed = PLACES.flatMap((name) => this.#named(object, name)).map((place) => place.room ?? place);
    const test = object.get("isInitiallyIn");
    // adv3Lite's floors are of every room, but only in those that name them.
    const kind = test?.inLibrary && test.owner.isA("Floor") ? undefined : object.objectAt("initialLocationClass");
    const isChosenByCode = [test, object.get("buildLocationList"), object.get("locationList")].some(
      (value) => value && !value.inLibrary && value.node.kind !== "list" && value.node.kind !== "name",
    );
    if (kind) return [...listed, kind.isA("Room") ? kind : undefined];
    return isChosenByCode ? [undefined] : listed;
  }

  /** Where code moves each thing. The key `undefined` is a thing, and the value a place, that only play can tell. */
  #moves(): Map<WorldObject | undefined, (WorldObject | undefined)[]> {
    const moves = new Map<WorldObject | undefined, (WorldObject | undefined)[]>();
    const { world } = this;
    for (const { call, receiver, holder } of MOVES.flatMap((name) => world.usesOf(name))) {
      const self = world.holderOf(holder).object;
      const resolve = (node: Node | undefined): WorldObject | undefined =>
        !node || (node.kind === "keyword" && node.word === "self")
          ? self
          : node.kind === "name" && node.text === "location"
            ? self?.location
            : world.objectIn(node);
      const target = call?.args[0]?.value;
      if (!target || (target.kind === "keyword" && target.word === "nil") || isThePlayer(receiver)) continue;
      const [thing, place] = [resolve(receiver), resolve(target)];
      const things = thing?.isClass && thing.name ? world.instancesOf(thing.name) : [thing];
      const isFixed = place && !place.isClass && place !== world.player && !place.isA("Actor");
      for (const moved of things)
        addTo(moves, moved, isFixed ? (place.room ?? (place.isA("Region") ? place : undefined)) : undefined);
    }
    return moves;
  }

  #isMadeInPlay({ name = "" }: WorldObject): boolean {
    return this.world.usesOf(name).some(({ form }: NameUse) => form === "class" || form === "receiver");
  }

  #connectSenses(): void {
    const groups = this.world
      .instancesOf("SenseConnector")
      .map((link) => this.#placesOf(link).flatMap((room) => room ?? []));
    for (const region of this.world.instancesOf("SenseRegion"))
      groups.push(this.world.rooms.filter((room) => this.#regionsOf(room).includes(region)));
    for (const rooms of groups)
      for (const room of rooms) this.#inView.set(room, [...(this.#inView.get(room) ?? []), ...rooms]);
  }

  #regionsOf(room: WorldObject): WorldObject[] {
    const regions = new Set([room]);
    for (const inner of regions)
      for (const region of [...this.#named(inner, "regions"), ...(this.#regions.get(inner) ?? [])]) regions.add(region);
    return [...regions].slice(1);
  }

  /** The objects that a property names: a list, or code such as `inherited - defaultNorthWall + mural`. */
  #named(object: WorldObject, property: string): WorldObject[] {
    const found = new Set<WorldObject>();
    const removed = new Set<WorldObject>();
    if (!object.get(property)) return [];
    for (const source of object.lineage) {
      const value = source.own(property);
      if (!value) continue;
      const { node, inLibrary } = value;
      const isPlain =
        node.kind === "list" || node.kind === "name" || node.kind === "keyword" || node.kind === "nested-object";
      let inherits = inLibrary && !isPlain;
      const collect = (root: Node, into: Set<WorldObject>): void =>
        walk(root, (inner, parent) => {
          inherits ||= inner.kind === "inherited";
          const isTaken = parent?.kind === "binary" && parent.operator === "-" && parent.right === inner;
          if (isTaken)
            for (const name of inner.kind === "list" ? inner.items : [inner]) add(this.world.objectIn(name), removed);
          const named = isTaken ? undefined : this.world.objectIn(inner);
          if (named && !removed.has(named)) into.add(named);
          return !isTaken && !named;
        });
      if (!inherits) collect(node, found);
      if (!inherits) break;
    }
    return [...found];
  }
}

function add(object: WorldObject | undefined, objects: Set<WorldObject>): void {
  if (object) objects.add(object);
}

function isThePlayer(node: Node | undefined): boolean {
  const name = node?.kind === "member" ? node.property : node;
  return name?.kind === "name" && /^(?:playerChar|curActor|gActor|actor|traveler)$/.test(name.text);
}

/** The single-quoted strings in a value, which may be words for the parser. */
export function stringsIn(root: Node): string[] {
  const strings: string[] = [];
  walk(root, (node) => {
    if (node.kind === "string" && node.quote === "'") strings.push(stringValue(node) ?? "");
  });
  return strings;
}
