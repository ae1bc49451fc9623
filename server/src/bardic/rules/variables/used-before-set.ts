import { memoize } from "../../../core/collections";
import { quote } from "../../fixes";
import { type Found, namesIn, spanOf } from "../../world/names";
import { outcomeOf } from "../outcomes";
import type { Read } from "../../python/facts";
import type { Snippet } from "../../syntax/snippets";
import type { Syntax } from "../../syntax/tree";
import { outlineOf } from "../../syntax/walk";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const usedBeforeSet = defineRule({
  code: "W105",
  name: "used-before-set",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A variable that is sure to be read before anything has set it: in the first passage, or in the only passage that sets it.",
    why: "The game stops, or the player reads `{ERROR: …}`. A passage's top-level `~` lines and `@py:` blocks all run first, before any of its `@if` and `@for`.",
    wrong: ":: Start\n~ gold = gold + 1\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ':: Start\n~ gold = _state.get("gold", 0) + 1\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  check({ story, report }) {
    const variables = variablesIn(story);
    const first = story.passages.get(story.start ?? "");
    for (const part of story.parts) {
      for (const [name, uses] of suspectsIn(part)) {
        if (!variables.has(name) || variables.isVague(name)) continue;
        const setters = variables.bindingsOf(name).filter(({ fact }) => !fact.updates);
        const only = setters[0]?.snippet.block?.passage;
        if (!only || setters.some(({ snippet }) => !snippet.block)) continue;
        const isOnly = setters.every(({ snippet }) => snippet.block?.passage === only);
        for (const passage of new Set(isOnly ? [first, only] : [first])) {
          const own = setters.filter(({ snippet }) => snippet.block?.passage === passage);
          const use = uses.find(
            (read) =>
              read.snippet.block?.passage === passage && !own.some(({ snippet }) => runsBefore(snippet, read.snippet)),
          );
          if (!use || story.python.supplies(name) || (passage !== first && variables.inherits(name, only))) continue;
          const isReordered = own.some(({ snippet }) => snippet.code.start < use.snippet.code.start);
          report(spanOf(use), `${quote(name)} is not set yet, so ${outcomeOf(use.snippet)}`, {
            hint: isReordered
              ? "Top-level code runs before every '@if' and '@for' of its passage. Set it in top-level code too."
              : "Give it a first value before this.",
            related: setters
              .slice(0, 1)
              .map((setter) => ({ span: spanOf(setter), message: `${quote(name)} is set here` })),
          });
        }
      }
    }
  },
});

function runsOnEntry({ block, mode }: Snippet): boolean {
  return block?.kind === "passage" && mode === "statements";
}

function runsBefore(one: Snippet, other: Snippet): boolean {
  if (runsOnEntry(one) !== runsOnEntry(other)) return runsOnEntry(one);
  return one.code.file !== other.code.file || one.code.start < other.code.start;
}

/** Whether the read happens on every visit. A condition is left out: one that fails counts as false, as may be meant. */
function isCertain({ snippet, fact }: Found<Read>): boolean {
  const { block, node, code } = snippet;
  if (block?.kind !== "passage" || !fact.certain || fact.afterBinding) return false;
  if ((node?.kind !== "prose" && !runsOnEntry(snippet)) || / (?:and|or) /.test(code.text)) return false;
  if (runsOnEntry(snippet)) return true;
  if (node?.kind !== "prose" || node.inlines.some(({ kind }) => kind === "either")) return false;
  return !outlineOf(block.passage).calls.some((call) => call.node.kind === "jump" || call.node.target.text === "@join");
}

const suspectsIn = memoize((part: Syntax) =>
  [...namesIn(part).reads]
    .map(([name, uses]) => [name, uses.filter(isCertain)] as const)
    .filter(([, uses]) => uses.length > 0),
);
