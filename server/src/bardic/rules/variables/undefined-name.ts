import type { RelatedPlace } from "../../../core/finding";
import type { Details } from "../../../core/rule";
import { didYouMean } from "../../../core/suggest";
import { addImport, listOf, quote } from "../../fixes";
import { type Found, spanOf, variablesOf } from "../../world/names";
import { outcomeOf } from "../outcomes";
import type { Read } from "../../python/facts";
import { STANDARD_MODULES } from "../../python/vocabulary";
import type { BardicStory } from "../../story";
import { outward } from "../../syntax/walk";
import { undefinedIn, variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const undefinedName = defineRule({
  code: "W104",
  name: "undefined-name",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A name that nothing in the story sets or imports. Names that start with `_` last only for the statement or block that sets them. A name that is missing in many places is reported once.",
    why: "The player reads `{ERROR: undefined variable …}`, a branch or a choice never shows, or the game stops. If your own program supplies the name and storylint does not see it, list it under `hostNames` in `storylint.json`.",
    wrong: ":: Start\n~ gold = 1\nYou have {glod} coins.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ gold = 1\nYou have {gold} coins.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    const causes = [...undefinedIn(story)].map(([name, uses]) => ({ name, uses, isSlip: isSlip(name, uses, story) }));
    const missing = causes.filter((cause) => !cause.isSlip);
    // A lone file that lacks so many names is a draft of some other story's chapter.
    const folded = story.files.length === 1 && missing.length > MOST_NAMES ? missing : [];
    for (const { name, uses, isSlip } of folded.length > 0 ? causes.filter((cause) => cause.isSlip) : causes) {
      const { length } = variablesIn(story).bindingsOf(name);
      const state = length === 0 ? "is not defined" : name[0] === "_" ? "is not kept" : "never gets a first value";
      const others = uses.length > (isSlip ? MOST_SLIPS : MOST_USES) ? uses.slice(1) : [];
      const more = others.length > 0 ? `. It is used in ${others.length} more places` : "";
      for (const use of others.length > 0 ? uses.slice(0, 1) : uses)
        report(spanOf(use), `${quote(name)} ${state}, so ${outcomeOf(use.snippet)}${more}`, {
          ...repair(name, use, story),
          related: placesOf(others),
        });
    }
    const [first, ...others] = folded.flatMap(({ uses }) => uses.slice(0, 1));
    if (first)
      report(spanOf(first), `${listOf(folded.map(({ name }) => name))} names are not defined`, {
        hint: "If this file is part of another story, '@include' it there.",
        related: placesOf(others),
      });
  },
});

/** Past these, one finding stands for all. A slip is mended in each place, and a missing name in one. */
const MOST_NAMES = 12;
const MOST_USES = 3;
const MOST_SLIPS = 10;
const MOST_RELATED = 50;

function isSlip(name: string, [use]: readonly Found<Read>[], story: BardicStory): boolean {
  return use !== undefined && (repair(name, use, story).suggestions?.length ?? 0) > 0;
}

function placesOf(uses: readonly Found<Read>[]): RelatedPlace[] {
  return uses
    .slice(0, MOST_RELATED)
    .map((use) => ({ span: spanOf(use), message: `${quote(use.fact.node.text)} is used here` }));
}

const OTHER_SPELLINGS = new Map([
  ["true", "True"],
  ["false", "False"],
  ["none", "None"],
  ["null", "None"],
  ["nil", "None"],
]);

function repair(name: string, { snippet: { block, code, facts }, fact }: Found<Read>, story: BardicStory): Details {
  const variables = variablesIn(story);
  const constant = OTHER_SPELLINGS.get(name.toLowerCase());
  if (constant) return { suggestions: [constant] };
  if (STANDARD_MODULES.has(name)) {
    // A whole module among the variables would stop the game at the next choice.
    const member = facts.members.find(({ node }) => node.start === fact.node.start)?.node;
    const line = `from ${name} import ${member?.text ?? "…"}`;
    const fix = addImport(story.entry, line);
    const edits = member ? [...fix.edits, { span: code.slice(member.start, member.end), text: member.text }] : [];
    return {
      hint: `Put '${line}' at the top of the story, and leave out the '${name}.'.`,
      fixes: member ? [{ ...fix, edits }] : [],
    };
  }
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
