import { reportLeftOut } from "./left-out";
import { unknownNamesIn } from "./unknown-names";
import { defineRule, plainExample, WITH_LIBRARY } from "../define";

export const undefinedSymbol = defineRule({
  code: "E223",
  name: "undefined-symbol",
  severity: "error",
  help: {
    finds:
      "A name that nothing defines, in a function or before a dot. Only the real library tells for sure: without it, near misses are reported as `assumed-property`.",
    why: "The game does not build.",
    wrong: plainExample("lamp: object isLit = nil;", "light() { lammp.isLit = true; }") + WITH_LIBRARY,
    right: plainExample("lamp: object isLit = nil;", "light() { lamp.isLit = true; }") + WITH_LIBRARY,
  },
  reads: "names",
  check({ story, parts, report }) {
    for (const { place, use, suggestions } of unknownNamesIn(story, parts)) {
      if (place !== "refused" || reportLeftOut(story, use.name, report)) continue;
      const hint =
        use.assigned && suggestions.length === 0 ? `For a new variable, write 'local ${use.name.text}'.` : undefined;
      report(use.name, `Nothing defines '${use.name.text}'`, { suggestions, hint });
    }
  },
});
