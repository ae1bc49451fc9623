import { defineRule } from "../define";
import { reportProblems } from "./report-problems";

export const macroMisuse = defineRule({
  code: "E203",
  name: "macro-misuse",
  severity: "error",
  help: {
    finds: "A macro that is called with too many arguments, or a `#define` that cannot be read.",
    why: "The game will not build. A comma separates arguments unless it is inside brackets or a string.",
    wrong: `#include <tads.h>

#define twice(n) (2 * (n))
lamp: object
    weight = twice(3, 4)
;
`,
    right: `#include <tads.h>

#define twice(n) (2 * (n))
lamp: object
    weight = twice(3)
;
`,
  },
  reads: "names",
  check: reportProblems("macro"),
});
