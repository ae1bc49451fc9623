import type { Rule } from "../../core/rule";

const STORY = ":: Start\nA quiet room.\n+ [Leave] -> End\n\n:: End\nGoodbye.\n";

const plugin = (body: string): string => `${STORY}--- linter/size.js
import { defineRule } from "storylint";

export default defineRule({
  code: "GW001",
  check({ story, report }) {
    if (${body} > 500) report(story.entry.slice(0, 0), "Too long for the contest");
  },
});
`;

export const pluginFailed: Rule = {
  code: "P000",
  name: "plugin-failed",
  severity: "warning",
  help: {
    finds:
      "One of the story's own rules, in `linter/`, that could not do its work: it did not load, threw an error, exited, printed without end or ran past the time limit.",
    why: "The mistakes that the rule looks for go unreported until it is mended. The other rules still run.",
    wrong: plugin("story.pasages.size"),
    right: plugin("story.passages.size"),
  },
};
