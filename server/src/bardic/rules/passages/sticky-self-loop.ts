import { guessedFix, quote } from "../../fixes";
import { callsIn } from "../../syntax/walk";
import { defineRule } from "../define";

export const stickySelfLoop = defineRule({
  code: "W004",
  name: "sticky-self-loop",
  severity: "warning",
  help: {
    finds:
      "A `+` choice that leads back to its own passage. One inside `@if` or `@for`, or with arguments, is left alone.",
    why: "The player can pick it for ever and gets the same passage each time. A `*` choice goes away once it is used.",
    wrong: ":: Start\n+ [Look around] -> Start\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n* [Look around] -> Start\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const { node, block } of callsIn(part)) {
      if (node.kind !== "choice" || !node.sticky || node.args || block.kind !== "passage") continue;
      if (node.target.text !== block.passage.name.text) continue;
      report(node.target, `This choice leads back to its own passage ${quote(node.target.text)}, and never goes away`, {
        hint: "Start it with '*' to offer it only once.",
        fixes: [guessedFix("Offer it only once", node.line.slice(0, 1), "*")],
      });
    }
  },
});
