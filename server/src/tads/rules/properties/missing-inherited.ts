import type { Fix } from "../../../core/finding";
import type { Method } from "../../syntax/ast";
import { walk } from "../../syntax/ast/walk";
import type { World, WorldObject } from "../../world";
import { lastNameOf, searchProperties } from "../../world/members";
import { endsAction, onlyRefuses } from "../actions/refusals";
import { libraryClassesIn } from "../../world/lineage";
import { defineRule, example } from "../define";

interface Duty {
  /** The properties that the library's method sets. */
  readonly state: readonly string[];
  readonly effect: string;
}

const duty = (state: string, effect: string): Duty => ({ state: state.split(" "), effect });
const MOVES = duty("location moveInto mainMoveInto baseMoveInto actionMoveInto moveIntoForTravel", "it never moves");
const STARTS = duty("", "the library never sets it up");

/** The methods in which the libraries keep their own books. */
const DUTIES = new Map<string, Duty>([
  ["makeOpen", duty("isOpen isOpen_", "it never opens or closes")],
  ["makeLocked", duty("isLocked isLocked_", "it never locks or unlocks")],
  ["makeOn", duty("isOn", "it never switches on or off")],
  ["makeLit", duty("isLit brightness", "it never lights or goes out")],
  ["makePulled", duty("isPulled", "it never changes position")],
  ["makePushed", duty("isPushed isPulled", "it never changes position")],
  ["makeSetting", duty("curSetting", "its setting never changes")],
  ["makeWorn", duty("wornBy", "it is never put on or taken off")],
  ["makeWornBy", duty("wornBy", "it is never put on or taken off")],
  ["makePosture", duty("posture", "its posture never changes")],
  ["discover", duty("discovered isHidden", "it stays hidden")],
  ["setCurState", duty("curState", "its state never changes")],
  ["setState", duty("curState", "its state never changes")],
  ["addToContents", duty("contents", "what is put in it vanishes")],
  ["removeFromContents", duty("contents", "what is taken from it is still listed there")],
  ["travelerArriving", duty("lookAround describeArrival", "the room is not described on arrival")],
  ["initializeThing", STARTS],
  ["preinitThing", STARTS],
  ...MOVES.state.slice(1).map((name) => [name, MOVES] as const),
]);

export const missingInherited = defineRule({
  code: "W253",
  name: "missing-inherited",
  severity: "warning",
  help: {
    finds:
      "An override of a method in which the library changes an object's state, such as `makeOpen`, `makeOn` or `moveInto`, that neither calls `inherited` nor makes the change itself. An empty method, or one that only refuses or that ends the action, is taken to be meant.",
    why: "The override replaces the library's method. The player is told that the chest opens, and it stays shut.",
    wrong: example(`chest: OpenableContainer 'chest' 'chest' makeOpen(stat) { "Creak. "; };`),
    right: example(`chest: OpenableContainer 'chest' 'chest' makeOpen(stat) { inherited(stat); "Creak. "; };`),
  },
  check({ story: { world }, report }) {
    for (const { body, name, method, duty } of overrides(world)) {
      const object = world.objectOf(body.node);
      if (!object || body.node.damaged || !hidesLibraryMethod(object, name.text)) continue;
      // With the state worked out by code of its own, there is nothing for the library to set.
      const state = duty.state[0] === "location" ? [] : duty.state.map((property) => object.get(property));
      if (state.some((value) => value && !value.inLibrary && !isConstant(value.node.kind))) continue;
      if (mayLeaveToHelper(world, method, duty)) continue;
      const call = `inherited(${argumentsOf(method)})`;
      report(name, `'${name.text}' does not call inherited, so ${duty.effect}`, {
        hint: `Add ${call}; to it.`,
        fixes: addCall(method, call),
      });
    }
  },
});

const isConstant = (kind: string): boolean => ["keyword", "number", "string", "name", "list"].includes(kind);

const overrides = searchProperties(({ name, value: method }, body) => {
  const duty = DUTIES.get(name.text);
  if (!duty || method.kind !== "method" || method.body.statements.length === 0) return undefined;
  return mayDo(method, duty) || endsAction(method) || onlyRefuses(method) ? undefined : { body, name, method, duty };
});

function mayDo(method: Method, { state }: Duty): boolean {
  let does = false;
  walk(method, (node) => {
    const touched = node.kind === "assignment" ? node.left : node.kind === "call" ? node.callee : undefined;
    const name = touched ? lastNameOf(touched) : "";
    does ||= node.kind === "inherited" || node.kind === "delegated" || state.includes(name);
    return !does;
  });
  return does;
}

/** It calls a method or function of the game's own that does the job. */
function mayLeaveToHelper(world: World, method: Method, { state }: Duty): boolean {
  const doers = state
    .flatMap((name) => world.usesOf(name))
    .flatMap(({ assigned, call, holder }) => (assigned || call ? (world.holderOf(holder).name ?? []) : []));
  let callsOne = false;
  walk(method, (node) => void (callsOne ||= node.kind === "call" && doers.includes(lastNameOf(node.callee))));
  return callsOne;
}

function hidesLibraryMethod(object: WorldObject, name: string): boolean {
  const node = (object.inLibrary ? (object.ownIn(0, name) ?? object.inherited(name)) : object.inherited(name))?.node;
  const isLibrarys = libraryClassesIn(object.lineage).some((source) => source.ownIn(0, name));
  return isLibrarys && node?.kind === "method" && node.body.statements.length > 0;
}

function argumentsOf({ parameters }: Method): string {
  return parameters.flatMap(({ name, form }) => (name ? name.text + (form === "rest" ? "..." : "") : [])).join(", ");
}

function addCall({ body }: Method, call: string): Fix[] {
  const { file, start, statements } = body;
  const first = statements[0];
  if (!first || file.text[start] !== "{") return [];
  const lead = file.text.slice(file.lineSpan(file.positionAt(first.start).line).start, first.start);
  const text = `${call};${lead.trim() === "" ? `\n${lead}` : " "}`;
  return [
    { title: `Call ${call}`, safe: false, edits: [{ span: { file, start: first.start, end: first.start }, text }] },
  ];
}
