import { unknownNamesIn } from "../names/unknown-names";
import { defineRule, example } from "../define";

export const unknownLocation = defineRule({
  code: "W221",
  name: "unknown-location",
  severity: "warning",
  help: {
    finds: "A `location`, `@place` or list of locations that names something the game does not define.",
    why: "The compiler only warns, and takes the name for an empty property. The object is nowhere, and the player never finds it.",
    wrong: example(`hall: Room 'Hall';`, `vase: Thing 'vase' 'vase' @hal;`),
    right: example(`hall: Room 'Hall';`, `vase: Thing 'vase' 'vase' @hall;`),
  },
  reads: "names",
  check({ story, parts, report }) {
    for (const { place, use, suggestions } of unknownNamesIn(story, parts)) {
      if (place !== "location") continue;
      report(use.name, `There is no place '${use.name.text}', so the player will not find this there`, { suggestions });
    }
  },
});
