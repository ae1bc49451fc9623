import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const missingSource = defineProjectRule({
  code: "W211",
  name: "missing-source",
  severity: "warning",
  help: {
    finds: "A source file of the game's own that a makefile or `.tl` file lists, but that does not exist.",
    why: "The game does not build. Any name could be defined in the missing file, so unknown names and unreachable rooms go unreported until it is there.",
    wrong: makefileExample([...USUAL_LINES, "-source town", "-source cave"], "town.t"),
    right: makefileExample([...USUAL_LINES, "-source town", "-source cave"], "town.t", "cave.t"),
  },
});
