import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

const SOUNDS = "--- sounds.tl\nsource: $(SOUND)\n";

export const libraryNeedsSymbol = defineProjectRule({
  code: "W214",
  name: "library-needs-symbol",
  severity: "warning",
  help: {
    finds: "A library that needs a symbol such as `LANGUAGE`, which the makefile does not define.",
    why: "The library picks its files by that symbol, so the game builds only if the compiler's command line gives it.",
    wrong: makefileExample([...USUAL_LINES, "-lib sounds"], "quiet.t") + SOUNDS,
    right: makefileExample(["-D SOUND=quiet", ...USUAL_LINES, "-lib sounds"], "quiet.t") + SOUNDS,
  },
});
