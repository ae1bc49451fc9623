import { guessedFix, quote } from "../../fixes";
import { deadEndsIn } from "../../world/flow";
import { endsInProse, namedAsEnding } from "../../world/graph";
import { defineRule } from "../define";

export const deadEnd = defineRule({
  code: "W002",
  name: "dead-end",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds: "A passage with no choice or jump that leads out of it, and which is neither hooked nor named as an ending.",
    why: "The story stops here. If it is meant to, tag the passage `^ending`, or put a word such as `End`, `Finale` or `Epilogue` in its name. Where its prose says so, as with `THE END`, this is only an info.",
    wrong: ":: Start\n+ [Talk] -> Friend\n\n:: Friend\nHello.",
    right: ":: Start\n+ [Talk] -> Friend\n\n:: Friend\nHello.\n+ [Go back] -> Start",
  },
  reads: "prose",
  check({ story, report }) {
    for (const passage of deadEndsIn(story)) {
      if (namedAsEnding(passage)) continue;
      const { name, line } = passage;
      const isMeant = endsInProse(passage);
      const message = isMeant
        ? `${quote(name.text)} has no way on, and its prose says that the story ends`
        : `Dead end: the player has no way on from ${quote(name.text)}`;
      report(name, message, {
        severity: isMeant ? "info" : "warning",
        hint: isMeant ? "Tag the passage '^ending'." : "Add a choice or a jump, or tag the passage '^ending'.",
        fixes: line.text.includes("//") ? [] : [guessedFix("Tag it as an ending", line.after, " ^ending")],
      });
    }
  },
});
