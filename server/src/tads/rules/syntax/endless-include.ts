import { defineRule } from "../define";
import { reportProblems } from "./report-problems";

export const endlessInclude = defineRule({
  code: "E204",
  name: "endless-include",
  severity: "error",
  help: {
    finds: "A file that includes itself, directly or through other files, with nothing to stop it.",
    why: "The compiler reads the same files again and again, and the game will not build. `#pragma once` at the top of a file has it read only once.",
    wrong: `#include <tads.h>

#include "rooms.h"
--- rooms.h
#include "items.h"
--- items.h
#include "rooms.h"
`,
    right: `#include <tads.h>

#include "rooms.h"
--- rooms.h
#pragma once
#include "items.h"
--- items.h
#include "rooms.h"
`,
  },
  reads: "names",
  check: reportProblems("include-cycle"),
});
