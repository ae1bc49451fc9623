import { groupBy } from "../../../core/collections";
import { usesIn } from "../../world";
import { mayBeSkipped } from "../names/guards";
import { isMisread } from "../names/unknown-names";
import { defineRule, example } from "../define";
import { requote } from "./requote";

export const doubleQuotedInExpression = defineRule({
  code: "E238",
  name: "double-quoted-in-expression",
  severity: "error",
  help: {
    finds: "A double-quoted string in a list, an argument, a variable, a sum or a comparison, or after `return`.",
    why: "The game does not build. Text in double quotes prints itself and has no value; text in single quotes is a value.",
    wrong: example(`wind: ShuffledEventList ["A gust. ", "A lull. "];`),
    right: example(`wind: ShuffledEventList ['A gust. ', 'A lull. '];`),
  },
  check({ story, report }) {
    const printed = story.parts.flatMap((part) => usesIn(part).printed);
    // The items of one list are one mistake.
    for (const group of groupBy(printed, ({ within }) => within).values()) {
      const [first] = group;
      if (!first || isMisread(story, first.string) || mayBeSkipped(story.world, first.holder)) continue;
      const edits = group.map(({ string }) => requote(string));
      const canFix = edits.every((edit) => edit !== undefined);
      report(first.string, "A value is needed here, but text in double quotes only prints itself", {
        hint: "Use single quotes.",
        related: group.slice(1).map(({ string }) => ({ span: string, message: "Here too" })),
        fixes: canFix ? [{ title: "Use single quotes", safe: false, edits: edits.flat() }] : [],
      });
    }
  },
});
