import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const duplicateModule = defineProjectRule({
  code: "E215",
  name: "duplicate-module",
  severity: "error",
  help: {
    finds: "A source file or library that is in the build twice, and two source files of one name.",
    why: "The game does not build. The compiler names its own files after each source, so the names must differ even between folders, and from those of the library's files.",
    wrong: makefileExample(
      [...USUAL_LINES, "-source town/rooms", "-source cave/rooms"],
      "town/rooms.t",
      "cave/rooms.t",
    ),
    right: makefileExample([...USUAL_LINES, "-source town", "-source cave"], "town.t", "cave.t"),
  },
});
