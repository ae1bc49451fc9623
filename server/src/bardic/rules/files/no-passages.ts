import { basename } from "../../../core/paths";
import { firstLineOf } from "../../../core/text";
import { defineRule } from "../define";

export const noPassages = defineRule({
  code: "E110",
  name: "no-passages",
  severity: "error",
  help: {
    finds: "A story with no passage in it.",
    why: "Bardic refuses to compile it. A passage starts with a line such as `:: Start`.",
    wrong: "It was a dark and stormy night.",
    right: ":: Start\nIt was a dark and stormy night.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story: { complete, passages, entry }, report }) {
    if (complete && passages.size === 0)
      report(firstLineOf(entry), `'${basename(entry.path)}' has no passage`, {
        hint: "Start one with the line ':: Start'.",
      });
  },
});
