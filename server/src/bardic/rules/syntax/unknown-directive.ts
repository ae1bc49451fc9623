import { quote } from "../../fixes";
import { directiveOf, directivesLike } from "../../syntax/directives";
import { lookalikesIn } from "../../syntax/walk";
import { defineRule, reportProblems } from "../define";

export const unknownDirective = defineRule({
  code: "E104",
  name: "unknown-directive",
  severity: "error",
  help: {
    finds: "A line that starts with an `@` word that Bardic does not know.",
    why: "Bardic refuses to compile the story. Inside `@if` and `@for` it prints the line instead, and a misspelt `@elif` becomes part of the branch above it.",
    wrong:
      ":: Start\n@if _turns > 3:\nIt is late.\n@elsif _turns > 1:\nIt is noon.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right:
      ":: Start\n@if _turns > 3:\nIt is late.\n@elif _turns > 1:\nIt is noon.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    reportProblems(part, "unknown", report);
    for (const { line, meant, block } of lookalikesIn(part)) {
      if (meant !== "misspelt") continue;
      const word = directiveOf(line);
      const outcome = block ? "the player reads as prose" : "Bardic ignores";
      report(word, `Unknown directive ${quote(word.text)}, which ${outcome}`, {
        suggestions: directivesLike(word.text),
      });
    }
  },
});
