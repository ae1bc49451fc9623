import { unknownNamesIn } from "./unknown-names";
import { defineRule, example } from "../define";

export const assumedProperty = defineRule({
  code: "W224",
  name: "assumed-property",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds: "A name that nothing defines, inside an object or after a dot, and that code only reads or only sets.",
    why: "The compiler warns, takes it for a new property and builds the game. Reading it gives `nil`, calling it does nothing, and setting it changes nothing that the player sees.",
    wrong: example(`hall: Room 'Hall' "It is <<isGlomy ? 'dim' : 'bright'>>. " isGloomy = true;`),
    right: example(`hall: Room 'Hall' "It is <<isGloomy ? 'dim' : 'bright'>>. " isGloomy = true;`),
  },
  reads: "names",
  check({ story, parts, report }) {
    for (const { place, use, suggestions } of unknownNamesIn(story, parts)) {
      if (place !== "assumed") continue;
      const effect = use.assigned
        ? "setting it has no effect"
        : use.call
          ? "calling it does nothing"
          : "it is always nil";
      report(use.name, `Nothing defines '${use.name.text}', so ${effect}`, { suggestions });
    }
  },
});
