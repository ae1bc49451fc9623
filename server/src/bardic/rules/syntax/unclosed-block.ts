import { defineRule, reportProblems } from "../define";

export const unclosedBlock = defineRule({
  code: "E105",
  name: "unclosed-block",
  severity: "error",
  help: {
    finds: "An `@if`, `@for`, `@py:` or several-line `~` statement that does not end within its passage.",
    why: "Bardic reads on. If it finds an end further down, the passages in between become text of this block and vanish from the story. If not, it refuses to compile.",
    wrong: ":: Start\n@if _turns > 3:\nIt is late.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n@if _turns > 3:\nIt is late.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart: ({ part, report }) => reportProblems(part, "unclosed", report),
});
