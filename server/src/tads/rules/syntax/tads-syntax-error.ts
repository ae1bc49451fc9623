import { defineRule } from "../define";
import { reportProblems } from "./report-problems";

export const tadsSyntaxError = defineRule({
  code: "E200",
  name: "tads-syntax-error",
  severity: "error",
  help: {
    finds: "Text that is not TADS 3, such as a missing `;`, quote, brace or bracket, or an `#if` with no `#endif`.",
    why: "The game will not build. The finding points at the likeliest cause, which is often above the line that the compiler would name.",
    wrong: `#include <tads.h>

lamp: object
    name = 'lamp'

rope: object
    name = 'rope'
;
`,
    right: `#include <tads.h>

lamp: object
    name = 'lamp'
;

rope: object
    name = 'rope'
;
`,
  },
  reads: "names",
  check: reportProblems("syntax"),
});
