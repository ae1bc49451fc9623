import { isOneSlipFrom } from "../../world/names/suggestions";
import { defineRule } from "../define";

export const unknownInclude = defineRule({
  code: "E201",
  name: "unknown-include",
  severity: "error",
  help: {
    finds: "An `#include` of a file that does not exist.",
    why: "The game will not build. A name in quotes is looked for beside the file and then in the makefile's `-I` folders; a name in `< >` only in those and the library's.",
    wrong: `#include <tads.h>
#include "wether.h"
--- weather.h
#define RAIN 1
`,
    right: `#include <tads.h>
#include "weather.h"
--- weather.h
#define RAIN 1
`,
  },
  check({ story: { includes, project }, report }) {
    for (const { name, angled, span, file } of includes) {
      if (file) continue;
      const suggestions = project.includeCandidates(name, !angled, span.file);
      // It may belong to a library or a folder that is not on this machine.
      const mayBeElsewhere = project.headersMissing || (angled && project.outlined);
      if (mayBeElsewhere && !isOneSlipFrom(name, suggestions[0])) continue;
      const hint = suggestions.length > 0 ? undefined : "Check its name, or add its folder to the makefile with '-I'.";
      report(span, `Cannot find the file '${name}'`, { suggestions, hint });
    }
  },
});
