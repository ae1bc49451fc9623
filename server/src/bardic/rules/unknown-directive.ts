import { defineRule, reportProblems } from "./define";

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
  checkPart: ({ part, report }) => reportProblems(part, "unknown", report),
});
