import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const missingOutputFolder = defineProjectRule({
  code: "I219",
  name: "missing-output-folder",
  severity: "info",
  help: {
    finds: "A folder that `-Fy`, `-Fo` or `-o` names and that does not exist, in a makefile without `-FC`.",
    why: '`t3make` stops with "error creating symbol file". Git keeps no empty folder, so this meets everyone who clones the game. With `-FC`, the compiler creates the folder.',
    wrong: makefileExample(["-Fy obj -Fo obj", ...USUAL_LINES, "-source story"], "story.t"),
    right: makefileExample(["-FC -Fy obj -Fo obj", ...USUAL_LINES, "-source story"], "story.t"),
  },
});
