import type { RuleInfo } from "../../core/rule";

export const unusedSuppression: RuleInfo = {
  code: "I320",
  name: "unused-suppression",
  severity: "info",
  needsEveryStory: true,
  help: {
    finds: "A `storylint-ignore` comment that silences nothing.",
    why: "Either the mistake is gone, or the comment names another rule or stands on another line than you meant. Left in place, it would hide the next real mistake there.",
    wrong:
      ":: Start\nHello.\n# storylint-ignore missing-passage -- not written yet\n+ [Leave] -> End\n\n:: End\nGoodbye.\n",
    right: ":: Start\nHello.\n+ [Leave] -> End\n\n:: End\nGoodbye.\n",
  },
};
