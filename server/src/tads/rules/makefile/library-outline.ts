import { WITH_LIBRARY } from "../define";
import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

export const libraryOutline = defineProjectRule({
  code: "I212",
  name: "library-outline",
  severity: "info",
  help: {
    finds: "A game whose library is not on this machine, so that a built-in outline of it is used.",
    why: "The outline has the names, classes and templates of adv3 and adv3Lite, but none of their code, and your version may differ from it. Checks that it cannot settle are off, and you cannot go to a definition in the library. Install TADS 3, or name the library's folder in the `storylint.tads.libraries` setting, with `--library`, or under `tads.libraries` in `storylint.json`.",
    wrong: makefileExample([...USUAL_LINES, "-source story"], "story.t"),
    right: makefileExample([...USUAL_LINES, "-source story"], "story.t") + WITH_LIBRARY,
  },
});
