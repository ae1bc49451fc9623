import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const makefileWithoutSources = defineProjectRule({
  code: "W210",
  name: "makefile-without-sources",
  severity: "warning",
  help: {
    finds: "A makefile that holds only options and libraries, where it is linted by itself or has no source below it.",
    why: "Nothing of the game is read, so a clean result would mean nothing. When a folder is linted, the sources below such a makefile are read with its options, and this is not reported.",
    wrong: makefileExample(USUAL_LINES),
    right: makefileExample([...USUAL_LINES, "-source story"], "story.t"),
  },
});
