import { LIMITS } from "../../../core/limits";
import { defineRule, reportProblems } from "../define";

export const nestedTooDeep = defineRule({
  code: "E107",
  name: "nested-too-deep",
  severity: "error",
  help: {
    finds: `Blocks or expressions nested more than ${LIMITS.nesting} levels deep.`,
    why: "What lies deeper is not checked, and Bardic itself gives up not far beyond. Move the inner part to a passage of its own.",
    wrong: `:: Start\n${"{1?".repeat(LIMITS.nesting + 2)}deep${"|}".repeat(LIMITS.nesting + 2)}\n+ [Leave] -> End\n\n:: End\nGoodbye.`,
    right: ":: Start\n{_turns ? Again. | Welcome.}\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart: ({ part, report }) => reportProblems(part, "nesting", report),
});
