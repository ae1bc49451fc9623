import { groupBy, memoize } from "../../../core/collections";
import { contains, openWays, scopeOf } from "../../infer";
import type { Node } from "../../syntax/ast";
import type { Holder, World, WorldObject } from "../../world";
import { grammarRulesIn } from "./grammar-rules";
import { actionNamed, handlerOf } from "./handlers";

export type Role = "Dobj" | "Iobj";

/** Why an action's object may be `nil` in some code. */
export interface Absence {
  /** `always`: the action has none. `early`: the parser has yet to choose it. `any`: the code runs for every action. */
  readonly when: "always" | "early" | "any";
  /** As "Push has no indirect object". */
  readonly why: string;
}

const ROLE_WORDS = { Dobj: "direct object", Iobj: "indirect object" };
const EARLY_PHASES = new Set(["verify", "preCond", "remap"]);
const HOOKS = /^(?:(?:room|region)?(?:[bB]efore|[aA]fter)Action|actorAction|roomDaemon)$/;

const TRAVEL_HOOKS = /^(?:(?:entering|leaving)Room|traveler(?:Arriving|Entering|Leaving)|(?:before|after)Travel)$/;

/** Whether the action's second slot holds something, be it an object, a topic or a text. */
export const hasTwoSlots = (action: WorldObject): boolean =>
  ["TIAction", "TopicTAction", "LiteralTAction", "NumericTAction"].some((kind) => action.isA(kind));

export const hasOneSlot = (action: WorldObject): boolean =>
  ["TAction", "TopicAction", "LiteralAction", "NumericAction"].some((kind) => action.isA(kind));

/** adv3Lite hands any action the objects that its rule has slots for. */
function isSuppliedByRule(world: World, action: WorldObject, role: Role): boolean {
  const slot = `${role.toLowerCase()}Match`;
  return (
    world.library === "adv3Lite" &&
    (rulesByAction(world).get(action) ?? []).some(({ grammar }) =>
      grammar.items.some(({ target }) => target?.text === slot),
    )
  );
}

const rulesByAction = memoize((world: World) =>
  groupBy(grammarRulesIn(world), ({ node }) => world.objectOf(node)?.objectAt("action")),
);

export function absenceOf(world: World, role: Role, holder: Holder): Absence | undefined {
  const { object, name = "" } = world.holderOf(holder);
  if (!object) return undefined;
  const lacking = (action: WorldObject | undefined, label: string): Absence | undefined =>
    action?.lineage.complete &&
    action.isA("Action") &&
    !(role === "Iobj" ? hasTwoSlots : hasOneSlot)(action) &&
    !isSuppliedByRule(world, action, role)
      ? { when: "always", why: `${label} has no ${ROLE_WORDS[role]}` }
      : undefined;
  const handler = handlerOf(name);
  if (handler) {
    const action = actionNamed(world, handler.action);
    if (handler.role === role || handler.role === "Aobj" || !action?.isA("TAction")) return undefined;
    if (!action.isA("TIAction")) return handler.role === "Dobj" ? lacking(action, handler.action) : undefined;
    // adv3 tries each object before it has the other. adv3Lite does so only for the one that it chooses first.
    const isEarly = world.library === "adv3" || action.flagAt("resolveIobjFirst") === (role === "Dobj");
    return isEarly && EARLY_PHASES.has(handler.phase)
      ? { when: "early", why: `the parser runs ${handler.phase} before it has chosen the ${ROLE_WORDS[role]}` }
      : undefined;
  }
  if (name === "execAction" && (object.isA("IAction") || object.isA("TAction")))
    return object.inLibrary && object.isClass ? undefined : lacking(object, "this action");
  const isForAny =
    HOOKS.test(name) || TRAVEL_HOOKS.test(name)
      ? object.isA("Thing") || object.isA("ActorState")
      : name === "desc" && (object.isRoom || (role === "Iobj" && object.isA("Thing")));
  const verb = TRAVEL_HOOKS.test(name) ? "GO NORTH" : name === "desc" && !object.isRoom ? "EXAMINE" : "LOOK";
  return isForAny ? { when: "any", why: `this also runs for ${verb}, which has no ${ROLE_WORDS[role]}` } : undefined;
}

/** Makes a test of whether code can run with nothing on the way that looks at the action or at that object. */
export function unguarded(world: World, role: Role, holder: Holder, { when }: Absence): (node: Node) => boolean {
  const other = role === "Dobj" ? "gIobj" : "gDobj";
  const mayTell = (node: Node): boolean => {
    if (node.kind !== "name") return false;
    // Where there is an indirect object there is a direct one, and an action's own object may tell which it is.
    if (/^cur(?:Action|Command)$/.test(node.text)) return when === "any" || node.macro !== other;
    if (scopeOf(holder).named.has(node)) return true;
    return when === "any" && !world.symbols.base?.hasProperty(node.text) && world.symbols.hasProperty(node.text);
  };
  return openWays(holder, { test: (test) => contains(test, mayTell) });
}
