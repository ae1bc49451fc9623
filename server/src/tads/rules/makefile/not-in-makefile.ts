import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const notInMakefile = defineProjectRule({
  code: "I217",
  name: "not-in-makefile",
  severity: "info",
  help: {
    finds: "A source file beside or below a makefile that neither lists nor includes it.",
    why: "The compiler never reads it, so nothing in it is in the game. It is checked alone, and names that it does not define are not reported.",
    wrong: makefileExample([...USUAL_LINES, "-source town"], "town.t", "cave.t"),
    right: makefileExample([...USUAL_LINES, "-source town", "-source cave"], "town.t", "cave.t"),
  },
});
