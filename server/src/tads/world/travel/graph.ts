import type { Graph, Link, Place } from "../../../core/graph";
import { type Span, textOf } from "../../../core/text";
import { travelByCode } from "./code-travel";
import { isDoorPair } from "./connectors";
import type { WorldObject } from "../object";
import { type Exit, travelIn } from "./exits";
import { displayNameOf } from "../vocabulary";
import type { World } from "../world";

/** `entries` are the rooms that the author says code enters. */
export function graphOf(world: World, entries: readonly string[]): Graph {
  const byCode = travelByCode(world);
  const declared = new Set(entries);
  const places = new Map<string, Place>();
  const links: Link[] = [];
  for (const [room, exits] of travelIn(world).exits) {
    places.set(room.id, new RoomPlace(room, byCode.entered.has(room) || declared.has(room.id)));
    for (const exit of exits) if (exit.outcome !== "blocked" && exit.outcome !== "nowhere") links.push(linkOf(exit));
  }
  return { start: world.start?.id, places, links };
}

/** A class, since a getter in an object literal would keep the whole world alive until a full collection. */
class RoomPlace implements Place {
  readonly id: string;
  readonly label: string;
  readonly span: Span;
  readonly #room: WorldObject;

  constructor(
    room: WorldObject,
    readonly enteredByCode: boolean,
  ) {
    this.#room = room;
    this.id = room.id;
    this.label = displayNameOf(room) ?? room.id;
    this.span = room.span;
  }

  // These two are costly, and matter only for the few rooms that seem to have no way out.

  get leftByCode(): boolean {
    return travelByCode(this.#room.world).left.has(this.#room);
  }

  get ending(): boolean {
    return travelByCode(this.#room.world).endings.has(this.#room);
  }
}

function linkOf({ from, to, unknownName, command, span, direction, through, alias, chosen }: Exit): Link {
  const missing = from.world.incomplete ? undefined : unknownName?.text;
  const link: { -readonly [Key in keyof Link]: Link[Key] } = {
    from: from.id,
    to: to?.id ?? missing ?? null,
    kind: "exit",
    label: command,
    span,
  };
  if (direction) link.direction = direction;
  if (alias) link.alias = true;
  if (chosen) link.answer = chosen.stringAt("disambigName") ?? displayNameOf(chosen) ?? chosen.id;
  for (const connector of through) {
    const kind = kindOf(connector);
    const condition = conditionOf(connector);
    if (kind) link.via ??= { kind, label: displayNameOf(connector) ?? kind };
    if (condition) link.condition ??= condition;
  }
  return link;
}

function kindOf(connector: WorldObject): "door" | "stairs" | undefined {
  if (connector.isA("Door") || connector.isA("BasicDoor") || isDoorPair(connector)) return "door";
  return ["Stairway", "StairwayUp", "StairwayDown"].some((name) => connector.isA(name)) ? "stairs" : undefined;
}

/** The test that the author put on a connector, or the names of its barriers. */
function conditionOf(connector: WorldObject): string | undefined {
  for (const name of ["canTravelerPass", "isConnectorApparent", "travelBarrier", "travelBarriers"]) {
    const value = connector.get(name);
    if (!value || value.owner.inLibrary) continue;
    const { node } = value;
    const only = node.kind === "method" && node.body.statements.length === 1 ? node.body.statements[0] : undefined;
    const test = node.kind === "method" ? (only?.kind === "return" ? only.value : undefined) : node;
    if (test?.kind === "keyword" && test.word === "true") continue;
    return test && test.kind !== "nested-object" ? textOf(test).replace(/\s+/g, " ") : `${connector.id}.${name}`;
  }
  return undefined;
}
