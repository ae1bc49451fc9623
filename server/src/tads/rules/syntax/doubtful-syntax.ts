import { joinEach } from "../../../core/collections";
import { reportMessages } from "../compiler/report-messages";
import { defineRule, plainExample } from "../define";

export const doubtfulSyntax = defineRule({
  code: "W205",
  name: "doubtful-syntax",
  severity: "warning",
  help: {
    finds:
      "What the compiler warns of as it reads: a macro that is defined again with another meaning, or called with too few arguments; a space after a macro's closing backslash; a `#pragma` that it does not know; text after an `#include`; a grammar rule that is empty or ends with `|`; and a whole number above 2,147,483,647.",
    why: "The game builds, but the compiler has guessed what was meant.",
    wrong: plainExample("#define LIMIT 3", "#define LIMIT 4"),
    right: plainExample("#define LIMIT 3", "#define FLOOR 4"),
  },
  check({ story, report }) {
    const doubts = joinEach(story.parts, (part) => part.doubts);
    reportMessages(story, doubts, report);
  },
});
