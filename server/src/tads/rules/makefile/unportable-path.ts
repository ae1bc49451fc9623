import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const unportablePath = defineProjectRule({
  code: "I216",
  name: "unportable-path",
  severity: "info",
  help: {
    finds: "A path in a makefile or `.tl` file that has backslashes, or differs from the file's name in letter case.",
    why: "The game builds on Windows, but not on Linux.",
    wrong: makefileExample([...USUAL_LINES, "-source Town\\rooms"], "town/rooms.t"),
    right: makefileExample([...USUAL_LINES, "-source town/rooms"], "town/rooms.t"),
  },
});
