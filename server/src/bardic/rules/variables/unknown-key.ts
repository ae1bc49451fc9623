import { memoize } from "../../../core/collections";
import { didYouMean } from "../../../core/suggest";
import { quote } from "../../fixes";
import { callsTo, isEntry, passageNames } from "../../world/flow";
import { namesIn, spanOf } from "../../world/names";
import { ENGINE_BUILTINS } from "../../python/vocabulary";
import type { BardicStory } from "../../story";
import type { Syntax } from "../../syntax/tree";
import { nodesIn } from "../../syntax/walk";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const unknownKey = defineRule({
  code: "W108",
  name: "unknown-key",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A key of `_visits` that names no passage, or a passage whose visits are never counted. Also a slip in a key of `_inputs` or `_state`.",
    why: "The look-up silently gives its default, so the count is always 0. The engine does not count a passage that a hook runs, or that a jump inside `@if` or `@for` leads to.",
    wrong: ':: Start\n@if _visits.get("Strat", 0) > 1:\nBack again.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.',
    right: ':: Start\n@if _visits.get("Start", 0) > 1:\nBack again.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  check({ story, report }) {
    if (!story.complete) return;
    const keys = story.parts.flatMap((part) => namesIn(part).keys);
    const written = new Set(keys.filter(({ fact }) => fact.writes).map(({ fact }) => fact.table + fact.node.text));
    for (const key of keys) {
      const { table } = key.fact;
      const name = key.fact.node.text;
      if (written.has(table + name)) continue;
      if (table !== "_visits") {
        const suggestions = slipsFor(story, table, name);
        const source = table === "_inputs" ? "No '@input' is named" : "The story never sets";
        if (suggestions.length > 0)
          report(spanOf(key), `${source} ${quote(name)}, so it is never found`, { suggestions });
      } else if (!story.passages.has(name)) {
        report(
          spanOf(key),
          `There is no passage ${quote(name)}, so its count of visits is always 0`,
          didYouMean(name, passageNames(story)),
        );
      } else if (isUncounted(story, name)) {
        report(spanOf(key), `Visits to ${quote(name)} are never counted, so this is always 0`, {
          hint: "Only hooks and jumps inside '@if' or '@for' lead there. Count in a variable of your own.",
        });
      }
    }
  },
});

const inputsIn = memoize((part: Syntax) =>
  nodesIn(part)
    .filter(({ node }) => node.kind === "input")
    .flatMap(({ node }) => (node.kind === "input" ? (node.attributes.get("name")?.text ?? []) : [])),
);
const inputsOf = memoize(({ parts }: BardicStory) => parts.flatMap(inputsIn));

function slipsFor(story: BardicStory, table: string, name: string): string[] {
  const variables = variablesIn(story);
  if (table === "_state")
    return variables.mayHave(name)
      ? []
      : variables.index.closestTo(name).filter((other) => !ENGINE_BUILTINS.has(other));
  const names = inputsOf(story);
  return names.includes(name) ? [] : didYouMean(name, names).suggestions;
}

function isUncounted(story: BardicStory, name: string): boolean {
  const calls = callsTo(story, name);
  const counts = calls.some(
    ({ node, block }) => node.kind === "choice" || (node.kind === "jump" && block.kind === "passage"),
  );
  const goesBack = (): boolean => callsTo(story, "@prev").length > 0;
  return calls.length > 0 && !counts && !goesBack() && !isEntry(story, name);
}
