import { memoize } from "../../../core/collections";
import { guessedFix, listOf, quote } from "../../fixes";
import { namesIn } from "../../world/names";
import type { BardicStory } from "../../story";
import type { Excerpt } from "../../syntax/excerpt";
import type { Passage, Syntax } from "../../syntax/tree";
import { callsIn, outlineOf } from "../../syntax/walk";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const lostArguments = defineRule({
  code: "E117",
  name: "lost-arguments",
  severity: "error",
  help: {
    finds: "A way into a passage that cannot carry its arguments: a jump inside `@if` or `@for`, a hook, or `@prev`.",
    why: "Such a jump or hook sets no parameters, not even their defaults, so the player reads `{ERROR: …}`. Going back with `@prev` to a passage that needs arguments stops the game.",
    wrong:
      ":: Start\n@if _turns == 0:\n-> Shop(5)\n@endif\n\n:: Shop(gold)\nYou have {gold}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right:
      ":: Start\n@if _turns == 0:\n+ [Shop] -> Shop(5)\n@endif\n\n:: Shop(gold)\nYou have {gold}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    for (const part of story.parts) {
      for (const { node, block } of callsIn(part)) {
        const { target } = node;
        const from = block.passage;
        if (node.kind === "choice") {
          const back = from.parameters.some((own) => !own.default) && wayBackIn(story.passages.get(target.text));
          if (!back || target.text === from.name.text) continue;
          report(back, `'@prev' gives no arguments, so going back to ${quote(from.name.text)} stops the game`, {
            hint: `Give each parameter of ${quote(from.name.text)} a default.`,
            related: [{ span: target, message: "The player comes from here" }],
          });
        } else if (node.kind === "hook" ? node.action === "add" : block.kind !== "passage") {
          const passage = story.passages.get(target.text);
          const args =
            node.kind === "jump" && /^\s*\(\s*[^\s)]/.test(node.ignored?.text ?? "") ? node.ignored?.trim() : undefined;
          if (!passage || (!args && passage.parameters.length === 0)) continue;
          const unset = unsetParameters(story, passage, node.kind === "hook" ? undefined : from);
          const names = passage.parameters.map(({ name }) => name.text).join(",");
          // Passing variables on under their own names works, though for another reason.
          if (unset.length === 0 && (!args || args.text.replaceAll(" ", "") === `(${names})`)) continue;
          const way = node.kind === "hook" ? "A hook" : "A jump inside '@if' or '@for'";
          const loss = unset.length > 0 ? `has no ${listOf(unset)}` : "never gets these";
          report(args ?? target, `${way} carries no arguments, so ${quote(target.text)} ${loss}`, {
            hint:
              node.kind === "hook"
                ? "Use a story variable."
                : "Offer a choice, or set a story variable before the jump.",
            fixes: args ? [guessedFix("Turn the jump into a choice", node.line.before, "+ [Continue] ")] : [],
          });
        }
      }
    }
  },
});

function wayBackIn(passage: Passage | undefined): Excerpt | undefined {
  return passage && outlineOf(passage).calls.find(({ node }) => node.target.text === "@prev")?.node.target;
}

const parametersReadIn = memoize((part: Syntax) => namesIn(part).localReads.map(({ local }) => local.name));
const parametersRead = memoize((story: BardicStory) => new Set(story.parts.flatMap(parametersReadIn)));

function unsetParameters(story: BardicStory, { parameters }: Passage, from: Passage | undefined): string[] {
  const isPassedOn = (name: string): boolean => from?.parameters.some((own) => own.name.text === name) ?? false;
  return parameters
    .filter(({ name }) => parametersRead(story).has(name))
    .map(({ name }) => name.text)
    .filter((name) => !isPassedOn(name) && !variablesIn(story).mayHave(name, from));
}
