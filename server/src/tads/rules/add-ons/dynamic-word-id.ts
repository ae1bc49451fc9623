import { didYouMean } from "../../../core/suggest";
import type { NameUse, World } from "../../world";
import { type Literal, literalOf } from "../../world/names/keys";
import { lastNameOf } from "../../world/members";
import { defineRule, example } from "../define";

const WORD = ["class DynamicWord: object;", "dWord(id) { return nil; }", "DynamicWord id = 'cave';"];

export const dynamicWordId = defineRule({
  code: "W274",
  name: "dynamic-word-id",
  severity: "warning",
  help: {
    finds: "A `dWord` or `dWordAsTitle` with an id that no `DynamicWord` has, or that two of them share.",
    why: "The player gets a gap in the sentence, or the other word.",
    wrong: example(...WORD, `hall: Room 'Hall' "This is <<dWord('cvae')>>. <.reveal cave>";`),
    right: example(...WORD, `hall: Room 'Hall' "This is <<dWord('cave')>>. <.reveal cave>";`),
  },
  check({ story, report }) {
    const { world } = story;
    const words = world.instancesOf("DynamicWord");
    const ids = words.flatMap((word) => literalOf(word.get("id")?.node) ?? []);
    const isClosed = story.isWhole && ids.length === words.length && !world.usesOf("DynamicWord").some(isCreation);
    for (const { name, span, written } of world.object("DynamicWord") ? lookUpsIn(world) : []) {
      const count = ids.filter((id) => id.name === name).length;
      const { suggestions } = didYouMean(
        name,
        ids.map((id) => id.name),
      );
      if (count > 1) {
        report(span, `${count} words have the id '${name}', so this may give any of them`, {
          hint: "Call the word's own function instead.",
        });
      } else if (count === 0 && (isClosed || suggestions.length > 0)) {
        report(span, `No DynamicWord has the id '${name}', so this prints nothing`, {
          suggestions: written ? suggestions : [],
        });
      }
    }
  },
});

const isCreation = ({ form }: NameUse): boolean => form === "class" || form === "receiver";

/** The module's header turns both macros into `dynamicWords.getWord`. */
function lookUpsIn(world: World): Literal[] {
  const expanded = world
    .usesOf("getWord")
    .filter(({ receiver }) => receiver && lastNameOf(receiver) === "dynamicWords");
  const calls = [...expanded, ...world.usesOf("dWord"), ...world.usesOf("dWordAsTitle")];
  return calls.flatMap(({ call }) => literalOf(call?.args[0]?.value) ?? []);
}
