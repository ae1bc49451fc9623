import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const mangledPath = defineProjectRule({
  code: "W212",
  name: "mangled-path",
  severity: "warning",
  help: {
    finds: "A path in a makefile or `.tl` file that has a backslash, an accent, or one of `* + ? = [ ] & | : < >`.",
    why: "On Windows, `t3make` turns each of those marks into `_` and reads accents in the computer's own code page, so it finds no such file. A backslash fails on every system. Write `/` between folders, also on Windows.",
    wrong: makefileExample([...USUAL_LINES, "-source swords&sorcery"], "swords&sorcery.t"),
    right: makefileExample([...USUAL_LINES, "-source swords-and-sorcery"], "swords-and-sorcery.t"),
  },
});
