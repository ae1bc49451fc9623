import { quote } from "../../fixes";
import { deadEndsIn } from "../../world/flow";
import { namedAsEnding } from "../../world/graph";
import { defineRule } from "../define";

export const ending = defineRule({
  code: "I001",
  name: "ending",
  severity: "info",
  needsEveryStory: true,
  help: {
    finds:
      "A passage with no way out, whose name or tag has one of the words end, ending, fin, finale, complete, epilogue, credits or game over.",
    why: "The story stops here, and that looks intended. Check that the list of endings is the one you expect.",
    wrong: ":: Start\n+ [Leave] -> HappyEnding\n\n:: HappyEnding\nGoodbye.",
    right: ":: Start\n+ [Leave] -> HappyEnding\n\n:: HappyEnding\nGoodbye.\n+ [Play again] -> Start",
  },
  check({ story, report }) {
    for (const { name } of deadEndsIn(story).filter(namedAsEnding))
      report(name, `The story ends at ${quote(name.text)}`);
  },
});
