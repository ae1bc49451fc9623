import { ENGINE_BUILTINS } from "../../python/vocabulary";
import { defineRule } from "../define";
import { reportAssignments } from "./assignments";

export const overwrittenVariable = defineRule({
  code: "W128",
  name: "overwritten-variable",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A variable that holds an object, a collection or a function, is given another kind of thing, and is then used as what it was before.",
    why: "All passages share their variables, so the old value is gone. At the later use the player reads `{ERROR: …}`, or the game stops.",
    wrong: ':: Start\n~ bag = ["rope"]\n~ bag = "leather"\n~ bag.append("lamp")\n+ [Leave] -> End\n\n:: End\nGoodbye.',
    right:
      ':: Start\n~ bag = ["rope"]\n~ bag_kind = "leather"\n~ bag.append("lamp")\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  check({ story, report }) {
    reportAssignments(story, ({ name }) => !ENGINE_BUILTINS.has(name), report, "Give the new value a name of its own.");
  },
});
