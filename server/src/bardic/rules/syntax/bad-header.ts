import { defineRule, reportProblems } from "../define";

export const badHeader = defineRule({
  code: "E101",
  name: "bad-header",
  severity: "error",
  help: {
    finds: "A `::` line whose name or parameters Bardic cannot read.",
    why: "Bardic refuses to compile the story. A name is made of the letters A to Z, digits, `_` and `.`, and does not start with a digit.",
    wrong: ":: Start\n+ [Go down] -> Wine-Cellar\n\n:: Wine-Cellar\n+ [Go up] -> Start",
    right: ":: Start\n+ [Go down] -> Wine_Cellar\n\n:: Wine_Cellar\n+ [Go up] -> Start",
  },
  checkPart: ({ part, report }) => reportProblems(part, "header", report),
});
