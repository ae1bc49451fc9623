import { defineRule } from "../define";
import { reportProblems } from "./report-problems";

export const tooComplex = defineRule({
  code: "E205",
  name: "too-complex",
  severity: "error",
  help: {
    finds: "Code that nests too deeply, includes that go too deep or are too many, or a macro that expands too far.",
    why: "The limits lie far above any real game, so this is nearly always a runaway, such as macros that each repeat the next. That place is skipped and the rest is checked.",
    wrong: `#include <tads.h>

#define TEN(x) x + x + x + x + x + x + x + x + x + x
lamp: object
    weight = TEN(TEN(TEN(TEN(TEN(TEN(1))))))
;
`,
    right: `#include <tads.h>

#define TEN(x) (10 * (x))
lamp: object
    weight = TEN(TEN(TEN(TEN(TEN(TEN(1))))))
;
`,
  },
  reads: "names",
  check: reportProblems("limit"),
});
