import type { Span } from "../../../core/text";
import type { GrammarItem } from "../../syntax/ast";
import { isNil, type World, type WorldObject } from "../../world";
import { defineRule, example } from "../define";
import { hasOneSlot, hasTwoSlots } from "./absent-objects";
import { grammarRulesIn } from "./grammar-rules";

const scour = (action: string): string =>
  example(
    `VerbRule(Scour) 'scour' dobjList 'with' singleIobj`,
    `    : ${action} verbPhrase = 'scour/scouring (what) (with what)';`,
  );

const SLOTS = {
  dobjMatch: "a direct object",
  iobjMatch: "an indirect object",
  literalMatch: "a text",
  topicMatch: "a topic",
};
type Slot = keyof typeof SLOTS;

/** adv3Lite fills these in for any action, and its own code may read them. */
const LITE_READERS: Partial<Record<Slot, readonly string[]>> = {
  dobjMatch: ["curDobj", "dobj", "dobjs"],
  iobjMatch: ["curIobj", "iobj", "iobjs"],
};

export const verbRuleSlots = defineRule({
  code: "W289",
  name: "verb-rule-slots",
  severity: "warning",
  help: {
    finds:
      "A `VerbRule` that has a slot which its action does not take, or lacks one that the action needs. In adv3Lite, also one that names no action.",
    why: "What the player types in an extra slot is ignored, so the handler that was meant never runs. With a slot missing, the command ends in a run-time error.",
    wrong: scour("CleanAction"),
    right: scour("CleanWithAction"),
  },
  check({ story: { world }, report }) {
    for (const { node, grammar } of grammarRulesIn(world)) {
      const { production, tag, items } = grammar;
      const rule = production.text === "predicate" && items.length > 0 ? world.objectOf(node) : undefined;
      // In adv3 a verb's rule inherits from its action, and in adv3Lite it names it.
      const action = world.library === "adv3" ? rule : rule?.objectAt("action");
      if (rule && world.library === "adv3Lite" && namesNoAction(world, rule))
        report(tag ?? production, `'${tag?.text ?? rule.id}' names no action, so the game fails as it starts`, {
          hint: "Add a line such as 'action = Jump'.",
        });
      if (!rule || !action?.lineage.complete || !action.isA("Action")) continue;
      const named = world.library === "adv3" ? node.superclasses.at(-1) : node.properties.find(isAction)?.value;
      const name = (action === rule ? rule.superclasses.find((base) => base.isA("Action")) : action)?.id;
      const place: Span = named ?? tag ?? production;
      const wanted = slotsOf(world, action);
      const has = (slot: Slot): boolean => items.some(({ target }) => target?.text === slot);
      // A rule may well swallow words that it has no use for.
      const hasThing = (slot: Slot): boolean => items.some((item) => item.target?.text === slot && !isForWords(item));
      const isFree = (slot: Slot): boolean => !isHandledByGame(world, slot, [rule, action]);
      const extra = (Object.keys(SLOTS) as Slot[]).find(
        (slot) => hasThing(slot) && !wanted.includes(slot) && isFree(slot) && !isReadBy(world, action, slot),
      );
      // adv3Lite asks for a `missingRole`, and finds the other party to a conversation by itself.
      const isAsked =
        rule.own("missingRole") ?? (world.library === "adv3Lite" && takesWords(action) && wanted.some(has));
      const missing = isAsked ? undefined : wanted.find((slot) => !has(slot) && isFree(slot));
      const odd = world.library === "adv3Lite" && !takesWords(action) ? items.find(isForWords) : undefined;
      if (missing) {
        report(place, `'${name}' needs ${SLOTS[missing]}, but this rule has no slot for one, so the command fails`, {
          hint: "Add the slot, or name another action.",
        });
      } else if (extra) {
        report(place, `'${name}' does not take ${SLOTS[extra]}, so what the player types in that slot is ignored`, {
          hint: "Name an action that takes one, or remove the slot.",
        });
      } else if (odd) {
        report(place, `'${name}' acts on things, but this rule gives it a text or a topic, so the command fails`, {
          hint: "Use singleDobj, multiDobj or singleIobj.",
        });
      }
    }
  },
});

function namesNoAction(world: World, rule: WorldObject): boolean {
  if (!rule.isFullyKnown || !rule.isA("VerbProduction") || rule.isA("Action")) return false;
  const isLibrarys = (name: string): boolean => rule.get(name)?.inLibrary !== false;
  const isUnset = isLibrarys("action") && isNil(rule.get("action")?.node) && !rule.inLibrary;
  return (
    isUnset && isLibrarys("build") && isLibrarys("construct") && !world.usesOf("action").some((use) => use.assigned)
  );
}

const isAction = ({ name }: { name: { text: string } }): boolean => name.text === "action";

const isForWords = ({ symbol, target }: GrammarItem): boolean =>
  !!target && target.text in SLOTS && symbol.kind === "name" && /^(?:literal|topic)Phrase$/.test(symbol.text);

const takesWords = (action: WorldObject): boolean =>
  !action.isA("TAction") || (hasTwoSlots(action) && !action.isA("TIAction"));

function slotsOf({ library }: World, action: WorldObject): Slot[] {
  if (library === "adv3Lite")
    return hasTwoSlots(action) ? ["dobjMatch", "iobjMatch"] : hasOneSlot(action) ? ["dobjMatch"] : [];
  const bases = {
    dobjMatch: "TAction",
    iobjMatch: "TIAction",
    literalMatch: "LiteralActionBase",
    topicMatch: "TopicActionBase",
  };
  return (Object.keys(bases) as Slot[]).filter((slot) => action.isA(bases[slot]));
}

/** Code may fill a slot in or read it, and may take over from the library altogether. */
function isHandledByGame(world: World, slot: Slot, objects: readonly WorldObject[]): boolean {
  const sources = objects.flatMap(({ lineage }) => [...lineage]);
  const isOwn = (name: string): boolean => objects.some((object) => object.get(name)?.inLibrary === false);
  const isFilled = objects.some((object) => object.own("construct") ?? object.own(slot));
  if (isFilled || [slot, "construct", "resolveNouns", "exec", "execCycle"].some(isOwn)) return true;
  return world.usesOf(slot).some(({ holder }) => sources.some((source) => source === world.holderOf(holder).object));
}

function isReadBy(world: World, action: WorldObject, slot: Slot): boolean {
  const names = world.library === "adv3Lite" ? (LITE_READERS[slot] ?? []) : [];
  const sources = new Set<WorldObject | undefined>(action.lineage);
  return names.some((name) => world.usesOf(name).some(({ holder }) => sources.has(world.holderOf(holder).object)));
}
