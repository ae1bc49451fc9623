import { asWritten } from "../../world";
import { misspellingsIn } from "./misspellings";
import { defineRule, example } from "../define";

export const misspeltProperty = defineRule({
  code: "W250",
  name: "misspelt-property",
  severity: "warning",
  help: {
    finds:
      "A property or method that no code uses, whose name is a slip away from one that this object, its classes or its siblings have, and whose value would suit that one. Also a misspelt direction, and names that belong to the other library, such as `isPlural` in adv3Lite.",
    why: "Any name makes a new property, so the game builds. The player never sees the text or the behaviour, and gets the library's default instead.",
    wrong: example(`vase: Thing 'vase' 'vase' initSpecailDesc = "A vase gleams. ";`),
    right: example(`vase: Thing 'vase' 'vase' initSpecialDesc = "A vase gleams. ";`),
  },
  check({ story, report }) {
    for (const { name, meant } of misspellingsIn(story))
      report(name, `Nothing reads '${name.text}', so it has no effect`, { suggestions: asWritten(name, meant) });
  },
});
