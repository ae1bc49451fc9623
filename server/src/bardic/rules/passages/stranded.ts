import { memoize } from "../../../core/collections";
import { guessedFix, quote } from "../../fixes";
import { namedAsEnding } from "../../world/graph";
import type { BardicStory } from "../../story";
import type { Choice, Passage, Syntax } from "../../syntax/tree";
import { outlineOf } from "../../syntax/walk";
import { defineRule } from "../define";

export const stranded = defineRule({
  code: "W112",
  name: "stranded",
  severity: "warning",
  help: {
    finds: "A passage whose choices are all one-time `*` choices, each of which leads back to it.",
    why: "Once the player has used them all, the passage offers nothing and the game is over. Add a `+` choice that leads on.",
    wrong: ":: Start\n* [Look] -> Desk\n\n:: Desk\n+ [Back] -> Start",
    right: ":: Start\n* [Look] -> Desk\n+ [Leave] -> End\n\n:: End\nGoodbye.\n\n:: Desk\n+ [Back] -> Start",
  },
  check({ story, report }) {
    for (const { passage, choices } of story.parts.flatMap(exhaustibleIn)) {
      if (!choices.every(({ target }) => leadsBack(story, target.text, passage.name.text))) continue;
      report(
        passage.name,
        `The player is stranded in ${quote(passage.name.text)} once its one-time choices are used up`,
        {
          hint: "Add a '+' choice that leads on.",
          fixes: choices
            .slice(-1)
            .map(({ line }) => guessedFix("Offer the last choice every time", line.slice(0, 1), "+")),
        },
      );
    }
  },
});

/** The engine tells one-time choices apart by their text, so one whose text varies may come back. */
function isOneTime({ sticky, content, target }: Choice): boolean {
  return !sticky && target.text !== "@join" && content.inlines.every(({ kind }) => kind === "text");
}

const exhaustibleIn = memoize((part: Syntax) =>
  part.passages.flatMap((passage): { passage: Passage; choices: Choice[] }[] => {
    const { calls, nodes, lookalikes } = outlineOf(passage);
    if (
      calls.length === 0 ||
      calls.some(({ node }) => node.kind === "jump" || (node.kind === "choice" && !isOneTime(node)))
    )
      return [];
    const choices = calls.flatMap(({ node }) => (node.kind === "choice" ? node : []));
    const isUnclear = lookalikes.length > 0 || nodes.some(({ node }) => node.kind === "dropped" && !node.content);
    return choices.length === 0 || isUnclear || namedAsEnding(passage) ? [] : [{ passage, choices }];
  }),
);

/** A way back that is longer than this is not looked for. */
const MOST_SEARCHED = 100;

/** Whether the player can always get from `target` back to `home`, however often they have done so before. */
function leadsBack({ passages }: BardicStory, target: string, home: string): boolean {
  const seen = new Set([target]);
  for (const name of seen) {
    if (name === home) return true;
    const passage = passages.get(name);
    if (!passage || seen.size > MOST_SEARCHED) continue;
    for (const { node, block } of outlineOf(passage).calls) {
      if (
        block.kind !== "passage" ||
        node.kind === "hook" ||
        (node.kind === "choice" && (!node.sticky || node.condition))
      )
        continue;
      seen.add(node.target.text === "@prev" && name === target ? home : node.target.text);
    }
  }
  return false;
}
