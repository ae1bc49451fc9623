import { defineRule, reportProblems } from "../define";

export const unbalancedBraces = defineRule({
  code: "E106",
  name: "unbalanced-braces",
  severity: "error",
  help: {
    finds: "A `{` or `}` in prose or in a choice's text that has no partner on its line.",
    why: "Bardic refuses to compile the story. An expression cannot run over several lines.",
    wrong: ":: Start\nThis is turn {_turns.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\nThis is turn {_turns}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart: ({ part, report }) => reportProblems(part, "braces", report),
});
