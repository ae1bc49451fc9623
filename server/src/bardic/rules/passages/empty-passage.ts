import { memoize } from "../../../core/collections";
import { quote } from "../../fixes";
import { isEmpty, mayGoOn } from "../../world/flow";
import type { Syntax } from "../../syntax/tree";
import { defineRule } from "../define";

const emptyIn = memoize((part: Syntax) =>
  part.passages.filter((passage) => passage.name.text !== "" && isEmpty(passage)),
);

export const emptyPassage = defineRule({
  code: "W003",
  name: "empty-passage",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds: "A passage with no text, choices or code.",
    why: "The player gets a blank page, and no way on.",
    wrong: ":: Start\n+ [Leave] -> End\n\n:: End\n",
    right: ":: Start\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    for (const passage of story.parts.flatMap(emptyIn)) {
      if (mayGoOn(story, passage)) continue;
      report(passage.name, `Empty passage ${quote(passage.name.text)}`, { hint: "Write its text, or delete it." });
    }
  },
});
