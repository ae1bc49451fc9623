import { asWritten, closestNames, declarationsIn } from "../../world";
import { isOneSlipFrom } from "../../world/names/suggestions";
import { isUndefined, unknownNamesIn } from "./unknown-names";
import { defineRule, example } from "../define";

export const unknownClass = defineRule({
  code: "E222",
  name: "unknown-class",
  severity: "error",
  help: {
    finds: "A class that nothing defines, and a `modify` of something that is not defined before it.",
    why: "The game does not build. Names are case-sensitive, and an extension's classes exist only once the makefile lists it.",
    wrong: example(`hall: Room 'Hall';`, `+ Fixtrue 'stone pillar' 'pillar';`),
    right: example(`hall: Room 'Hall';`, `+ Fixture 'stone pillar' 'pillar';`),
  },
  reads: "names",
  check({ story, parts, report }) {
    for (const { place, use, suggestions } of unknownNamesIn(story, parts))
      if (place === "class") report(use.name, `There is no class '${use.name.text}'`, { suggestions });

    const { world } = story;
    if (world.incomplete) return;
    for (const chunk of parts) {
      for (const { name, kind, role } of declarationsIn(chunk).symbols) {
        if (role !== "modify") continue;
        const first = world.symbols.sitesOf(name.text).find((site) => site.role !== "modify");
        if (first?.role === "defines" && first.name.file === name.file && first.name.start > name.start) {
          report(name, `'${name.text}' is modified before it is defined`, {
            hint: "Move this below the definition.",
            related: [{ span: first.name, message: "The definition" }],
          });
        }
        if (!isUndefined(story, name.text)) continue;
        const closest = closestNames(world, name.text, kind === "function" ? [kind] : ["class", "object"]);
        if (world.outlined && !isOneSlipFrom(name.text, closest[0])) continue;
        report(name, `There is no '${name.text}' to modify`, { suggestions: asWritten(name, closest) });
      }
    }
  },
});
