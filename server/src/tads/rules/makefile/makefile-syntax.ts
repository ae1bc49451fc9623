import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const makefileSyntax = defineProjectRule({
  code: "E213",
  name: "makefile-syntax",
  severity: "error",
  help: {
    finds:
      "What the compiler refuses in a makefile or `.tl` file: an unknown option, keyword or character set, a missing value, a second makefile, a byte-order mark, or an option that comes after the first source or library.",
    why: "The game does not build, or is built without the file on that line.",
    wrong: makefileExample([...USUAL_LINES, "-sorce story"], "story.t"),
    right: makefileExample([...USUAL_LINES, "-source story"], "story.t"),
  },
});
