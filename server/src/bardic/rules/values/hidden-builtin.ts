import { ENGINE_BUILTINS } from "../../python/vocabulary";
import { defineRule } from "../define";
import { reportAssignments } from "./assignments";

export const hiddenBuiltin = defineRule({
  code: "W129",
  name: "hidden-builtin",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A variable with the name of a built-in, such as `max`, `sum` or `type`, where the built-in is called afterwards.",
    why: "The variable hides the built-in in every passage from then on, and the call fails. A variable of such a name is left alone if nothing calls it.",
    wrong: ":: Start\n~ max = 10\n~ health = max(0, 4)\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ most = 10\n~ health = max(0, 4)\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    reportAssignments(story, ({ name }) => ENGINE_BUILTINS.has(name), report, "Give the variable another name.");
  },
});
