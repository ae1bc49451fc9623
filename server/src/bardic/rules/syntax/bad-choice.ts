import { defineRule, reportProblems } from "../define";

export const badChoice = defineRule({
  code: "E102",
  name: "bad-choice",
  severity: "error",
  help: {
    finds: "A choice that is not written `+ [Text] -> Target` or `+ {condition} [Text] -> Target`.",
    why: "Bardic refuses to compile the story. Inside `@if` and `@for` it says nothing and leaves the choice out, so the player is never offered it.",
    wrong: ":: Start\n+ [Leave] End\n\n:: End\nGoodbye.",
    right: ":: Start\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart: ({ part, report }) => reportProblems(part, "choice", report),
});
