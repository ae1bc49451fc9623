import { defineRule } from "../define";
import { reportProblems } from "./report-problems";

export const foreignCharacter = defineRule({
  code: "E208",
  name: "foreign-character",
  severity: "error",
  help: {
    finds: "A curly quote, a non-breaking space or an accented name in code, outside strings and comments.",
    why: "The compiler refuses them, though they look right. They mostly come with text pasted from a word processor or a web page.",
    wrong: `#include <tads.h>

lamp: object
    name = ‘lamp’
;
`,
    right: `#include <tads.h>

lamp: object
    name = 'lamp'
;
`,
  },
  reads: "names",
  check: reportProblems("foreign-character"),
});
