import { defineRule } from "../define";
import { reportProblems } from "./report-problems";

export const badCharset = defineRule({
  code: "E206",
  name: "bad-charset",
  severity: "error",
  help: {
    finds:
      "A `#charset` line that is not the first thing in its file, names an unknown character set, or contradicts the file's byte-order mark.",
    why: 'The compiler refuses the file. Some Windows editors add a byte-order mark unasked, and then only `#charset "utf-8"` may follow it.',
    wrong: `// The lighthouse
#charset "utf-8"
#include <tads.h>
`,
    right: `#charset "utf-8"
// The lighthouse
#include <tads.h>
`,
  },
  reads: "names",
  check: reportProblems("charset"),
});
