import { guessedFix } from "../../fixes";
import { callsIn, joinsIn, sectionOf } from "../../syntax/walk";
import { defineRule } from "../define";

export const missingJoin = defineRule({
  code: "E120",
  name: "missing-join",
  severity: "error",
  help: {
    finds: "A `-> @join` choice with no `@join` line below it in its passage, or a jump to `@join`.",
    why: "After the choice the player reads the passage again and has no way on, or the game stops. The `@join` line must be outside every `@if` and `@for`.",
    wrong: ":: Start\n+ [Nod] -> @join\n    You nod.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n+ [Nod] -> @join\n    You nod.\n@join\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    const reported = new Set<object>();
    for (const call of callsIn(part)) {
      const { node, block } = call;
      if (node.target.text !== "@join" || node.kind === "hook") continue;
      const { body } = block.passage;
      if (node.kind === "jump") {
        report(node.target, "Only a choice can lead to '@join', so the game stops here", {
          hint: "To mark where the choices meet again, write '@join' with no arrow.",
          fixes: [guessedFix("Write '@join'", node.line, "@join")],
        });
      } else if (!reported.has(body) && sectionOf(call) === joinsIn(block.passage)) {
        reported.add(body);
        const last = body.findLast((other) => other.kind === "choice" && other.target.text === "@join");
        const end = last?.kind === "choice" && (last.body.findLast(({ line }) => line.text !== "") ?? last).line.after;
        report(node.target, "There is no '@join' line below this choice, so the player has no way on after it", {
          hint: "Write '@join' on a line of its own, where the choices meet again.",
          fixes: end ? [guessedFix("Add '@join'", end, "\n@join")] : [],
        });
      }
    }
  },
});
