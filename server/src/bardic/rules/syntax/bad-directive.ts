import { defineRule, reportProblems } from "../define";

export const badDirective = defineRule({
  code: "E103",
  name: "bad-directive",
  severity: "error",
  help: {
    finds:
      "An `@` directive or a jump that is not written as Bardic needs it, such as an `@if` with no colon or an `@input` with no name.",
    why: "Bardic refuses to compile the story, or leaves the line out without a word.",
    wrong: ":: Start\n@if _turns > 3\nIt is late.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n@if _turns > 3:\nIt is late.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart: ({ part, report }) => reportProblems(part, "directive", report),
});
