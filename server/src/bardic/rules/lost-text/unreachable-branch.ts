import { quote } from "../../fixes";
import type { Branch } from "../../syntax/tree";
import { isElse, nodesIn } from "../../syntax/walk";
import { defineRule } from "../define";

export const unreachableBranch = defineRule({
  code: "W116",
  name: "unreachable-branch",
  severity: "warning",
  help: {
    finds: "An `@elif` or `@else` below an `@else`, or an `@elif` that repeats an earlier condition of its `@if`.",
    why: "The engine takes the first branch that holds, so no player sees this one. Often an inner `@if` or `@endif` is missing.",
    wrong:
      ":: Start\n@if _turns > 3:\nLate.\n@else:\nEarly.\n@elif _turns > 1:\nNoon.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right:
      ":: Start\n@if _turns > 3:\nLate.\n@elif _turns > 1:\nNoon.\n@else:\nEarly.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const { node } of nodesIn(part)) {
      if (node.kind !== "if" || node.branches.length < 2 || !node.closer) continue;
      const earlier = new Map<string, Branch>();
      for (const branch of node.branches) {
        const condition = isElse(branch) ? "" : branch.condition?.text;
        const winner = earlier.get("") ?? (condition === undefined ? undefined : earlier.get(condition));
        if (winner) {
          report(branch.line, `This branch never shows, because ${quote(winner.line.text)} above it comes first`, {
            related: [{ span: winner.line, message: "The branch that is taken" }],
          });
          if (isElse(winner)) break;
        }
        // A call, such as a roll of the dice, may give another answer each time.
        else if (condition !== undefined && !condition.includes("(")) earlier.set(condition, branch);
      }
    }
  },
});
