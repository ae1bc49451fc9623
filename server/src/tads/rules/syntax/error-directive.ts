import { defineRule } from "../define";
import { reportProblems } from "./report-problems";

export const errorDirective = defineRule({
  code: "E202",
  name: "error-directive",
  severity: "error",
  help: {
    finds: "An `#error` line that the compiler will reach.",
    why: "The build stops there. Its text usually says which setting or module is missing.",
    wrong: `#include <tads.h>

#error Choose a difficulty
`,
    right: `#include <tads.h>

#define EASY
#ifndef EASY
#error Choose a difficulty
#endif
`,
  },
  reads: "names",
  check: reportProblems("error-directive"),
});
