import { unknownNamesIn } from "../world/unknown-names";
import { defineRule, example } from "./define";

export const undefinedName = defineRule({
  code: "E223",
  name: "undefined-name",
  severity: "error",
  help: {
    finds:
      "A name that nothing defines, in a function or before a dot. Only the real library tells for sure: without it, near misses are reported as `assumed-property`.",
    why: "The game does not build.",
    wrong: `--- story.t\nlamp: object isLit = nil;\nlight() { lammp.isLit = true; }\n`,
    right: `--- story.t\nlamp: object isLit = nil;\nlight() { lamp.isLit = true; }\n`,
  },
  check({ story, report }) {
    for (const { place, use, suggestions } of unknownNamesIn(story)) {
      if (place !== "refused") continue;
      const hint =
        use.assigned && suggestions.length === 0 ? `For a new variable, write 'local ${use.name.text}'.` : undefined;
      report(use.name, `Nothing defines '${use.name.text}'`, { suggestions, hint });
    }
  },
});
