import type { Span } from "../../../core/text";
import type { GrammarItem } from "../../syntax/ast";
import type { World, WorldObject } from "../../world";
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

export const verbRuleSlots = defineRule({
  code: "W289",
  name: "verb-rule-slots",
  severity: "warning",
  help: {
    finds: "A `VerbRule` that has a slot which its action does not take, or lacks one that the action needs.",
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
        (slot) => hasThing(slot) && !wanted.includes(slot) && isFree(slot),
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
