import { breakingComment, brokenIn } from "./cuts";
import { keepSlashes } from "../../syntax/inline";
import { defineRule, reportProblems } from "../define";

export const brokenByComment = defineRule({
  code: "E114",
  name: "broken-by-comment",
  severity: "error",
  help: {
    finds:
      "A `//` inside brackets, quotation marks, `{…}`, a condition or a choice's text, where cutting the line leaves it broken.",
    why: "To Bardic, `//` starts a comment wherever it stands, in a division or a web address too. Write `\\//` to keep it, and `\\\\//` in a choice's text.",
    wrong: ":: Start\n~ half = int(9 // 2)\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ half = int(9 \\// 2)\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    reportProblems(part, "cut", report);
    for (const snippet of brokenIn(part)) {
      const comment = breakingComment(snippet, part);
      if (!comment) continue;
      report(comment.span, "'//' starts a comment, so Python gets only half of this statement", {
        hint: "Put a backslash before the two slashes to keep them.",
        fixes: [keepSlashes(comment, true)],
      });
    }
  },
});
