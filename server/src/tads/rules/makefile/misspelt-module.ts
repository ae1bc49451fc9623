import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const misspeltModule = defineProjectRule({
  code: "E210",
  name: "misspelt-module",
  severity: "error",
  help: {
    finds:
      "A source file or library in a makefile or `.tl` file that does not exist, where one with nearly that name does.",
    why: "The game does not build.",
    wrong: makefileExample([...USUAL_LINES, "-source kitchn"], "kitchen.t"),
    right: makefileExample([...USUAL_LINES, "-source kitchen"], "kitchen.t"),
  },
});
