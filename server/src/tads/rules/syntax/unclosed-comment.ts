import { defineRule } from "../define";
import { reportProblems } from "./report-problems";

export const unclosedComment = defineRule({
  code: "W209",
  name: "unclosed-comment",
  severity: "warning",
  help: {
    finds: "A `/*` comment with no `*/`.",
    why: "The compiler says nothing, and leaves the rest of the file out of the game.",
    wrong: `#include <tads.h>

/* Things to carry
lamp: object;
`,
    right: `#include <tads.h>

/* Things to carry */
lamp: object;
`,
  },
  reads: "names",
  check: reportProblems("open-comment"),
});
