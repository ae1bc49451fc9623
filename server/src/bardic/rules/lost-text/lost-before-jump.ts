import { memoize } from "../../../core/collections";
import { guessedFix, indentationOf, quote } from "../../fixes";
import { jumpsIn, onlyHookedIn } from "../../world/flow";
import { nounFor, shows, spanOver } from "./lost";
import type { Node, Syntax } from "../../syntax/tree";
import { outlineOf } from "../../syntax/walk";
import { defineRule } from "../define";

export const lostBeforeJump = defineRule({
  code: "W106",
  name: "lost-before-jump",
  severity: "warning",
  help: {
    finds:
      "Text, choices or blocks that a jump below them throws away: anything above a top-level jump, and the prose just above a jump inside `@if`.",
    why: "At a top-level jump the engine runs the passage's `~` lines, `@py:` blocks and hooks, and leaves at once. It shows nothing, and never looks at an `@if`, not even one with a jump of its own.",
    wrong: ":: Start\nThe door closes behind you.\n-> End\n\n:: End\nGoodbye.",
    right: ":: Start\nThe door closes behind you.\n+ [Go on] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    for (const { node, block, lost } of story.parts.flatMap(lossesIn)) {
      const [first] = lost;
      if (!first || onlyHookedIn(story).has(block.passage.name.text)) continue;
      const outcome = first.kind === "if" || first.kind === "for" ? "never runs" : "never reaches the player";
      const canFollow = block.kind === "passage" && lost.some(({ kind }) => kind === "if");
      report(
        spanOver(first, lost),
        `This ${nounFor(first)} ${outcome}, because the jump to ${quote(node.target.text)} below it comes first`,
        {
          hint: canFollow
            ? "Move the jump into an '@else:' branch, or turn it into a choice."
            : "Turn the jump into a choice, or move this to where it leads.",
          fixes: [
            guessedFix(
              "Turn the jump into a choice",
              block.kind === "passage" ? indentationOf(node.line) : node.line.before,
              "+ [Continue] ",
            ),
          ],
          related: [{ span: node.line, message: "The jump" }],
        },
      );
    }
  },
});

const lossesIn = memoize((part: Syntax) => {
  const seen = new Set<object>();
  return jumpsIn(part).flatMap(({ node, block }) => {
    const { exit } = outlineOf(block.passage);
    if (seen.has(block) || (exit && exit !== node)) return [];
    seen.add(block);
    const above = block.nodes.slice(0, block.nodes.indexOf(node));
    // In a branch, Bardic holds prose back until it meets a line of another kind.
    const held = block.kind === "branch" ? above.findLastIndex(({ kind }) => kind !== "prose") : Infinity;
    const isLost = (other: Node, at: number): boolean =>
      block.kind === "passage" || other.kind === "choice" || at > held;
    const lost = above.filter((other, at) => isLost(other, at) && shows(other));
    return lost.length > 0 ? [{ node, block, lost }] : [];
  });
});
