import type { Details } from "../../../core/rule";
import { didYouMean } from "../../../core/suggest";
import { addImport, quote } from "../../fixes";
import { type Found, namesIn, spanOf, variablesOf } from "../../world/names";
import { outcomeOf } from "../outcomes";
import type { Read } from "../../python/facts";
import { STANDARD_MODULES, WITHHELD_BUILTINS } from "../../python/vocabulary";
import type { BardicStory } from "../../story";
import { outward } from "../../syntax/walk";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const undefinedName = defineRule({
  code: "W104",
  name: "undefined-name",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A name that nothing in the story sets or imports. Names that start with `_` last only for the statement or block that sets them.",
    why: "The player reads `{ERROR: undefined variable …}`, a branch or a choice never shows, or the game stops. If your own program supplies the name and storylint does not see it, list it under `hostNames` in `storylint.json`.",
    wrong: ":: Start\n~ gold = 1\nYou have {glod} coins.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ gold = 1\nYou have {gold} coins.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    const variables = variablesIn(story);
    if (variables.open) return;
    for (const { reads, keys } of story.parts.map(namesIn)) {
      for (const [name, uses] of reads) {
        if (variables.has(name) || WITHHELD_BUILTINS.has(name)) continue;
        // Asking `_state` about the name shows that the author knows it may be missing.
        const careful = new Set(
          keys.filter(({ fact }) => fact.node.text === name).map(({ snippet }) => snippet.block?.passage),
        );
        for (const use of uses) {
          const { snippet, fact } = use;
          const passage = snippet.block?.passage;
          const isOwn =
            fact.afterBinding || (fact.inner && snippet.facts.bindings.some(({ node }) => node.text === name));
          if (fact.caught || isOwn || careful.has(passage) || variables.mayHave(name, passage)) continue;
          const state =
            variables.bindingsOf(name).length === 0
              ? "is not defined"
              : name[0] === "_"
                ? "is not kept"
                : "never gets a first value";
          report(spanOf(use), `${quote(name)} ${state}, so ${outcomeOf(snippet)}`, repair(name, use, story));
        }
      }
    }
  },
});

const OTHER_SPELLINGS = new Map([
  ["true", "True"],
  ["false", "False"],
  ["none", "None"],
  ["null", "None"],
  ["nil", "None"],
]);

function repair(name: string, { snippet: { block } }: Found<Read>, story: BardicStory): Details {
  const variables = variablesIn(story);
  const constant = OTHER_SPELLINGS.get(name.toLowerCase());
  if (constant) return { suggestions: [constant] };
  if (STANDARD_MODULES.has(name))
    return { hint: `Put 'import ${name}' at the top of the story.`, fixes: [addImport(story.entry, `import ${name}`)] };
  const isSet = variables.bindingsOf(name).length > 0;
  if (isSet && name[0] === "_")
    return { hint: "Bardic forgets names that start with '_' as soon as the code that sets them ends." };
  const locals = [
    ...outward(block).flatMap((outer) => (outer.kind === "loop" ? variablesOf(outer.owner) : [])),
    ...(block?.passage.parameters.map((parameter) => parameter.name) ?? []),
  ].map(({ text }) => text);
  const suggestions = [...didYouMean(name, locals).suggestions, ...variables.index.closestTo(name)];
  return {
    suggestions: [...new Set(suggestions)],
    hint: suggestions.length > 0 ? "" : `Set it first, as in '~ ${name} = 0'.`,
  };
}
