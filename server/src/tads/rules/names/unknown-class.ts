import { contentsOf } from "../../outline/contents";
import { asWritten, closestNames, declarationsIn } from "../../world";
import { isOneSlipFrom } from "../../world/names/suggestions";
import { usesIn } from "../../world/names/uses";
import { reportLeftOut } from "./left-out";
import { isMisread, isUndefined, unknownNamesIn } from "./unknown-names";
import { defineRule, example } from "../define";

export const unknownClass = defineRule({
  code: "E222",
  name: "unknown-class",
  severity: "error",
  help: {
    finds: "A class that nothing defines, and a `modify` of something that is not defined before it.",
    why: "The game does not build. Names are case-sensitive, an extension's classes exist only once the makefile lists it, and adv3Lite's `Test` only with `-d`.",
    wrong: example(`hall: Room 'Hall';`, `+ Fixtrue 'stone pillar' 'pillar';`),
    right: example(`hall: Room 'Hall';`, `+ Fixture 'stone pillar' 'pillar';`),
  },
  reads: "names",
  check({ story, parts, report }) {
    const { world } = story;
    if (world.incomplete) return;
    // The outline cannot tell that a class is unknown, but it is sure of these.
    const debugOnly = [...contentsOf(world.library).debugClasses].filter((name) => isUndefined(story, name));
    for (const { place, use, suggestions } of unknownNamesIn(story, parts)) {
      const { name } = use;
      if (place !== "class" || debugOnly.includes(name.text) || reportLeftOut(story, name, report)) continue;
      report(name, `There is no class '${name.text}'`, { suggestions });
    }

    for (const chunk of parts) {
      for (const { name, form } of debugOnly.flatMap((text) => usesIn(chunk).names.get(text) ?? [])) {
        const isClass = form === "superclass" || form === "class";
        if (isClass && !isMisread({ parts }, name) && !reportLeftOut(story, name, report))
          report(name, `There is no class '${name.text}'`);
      }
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
        if (world.outlined && !debugOnly.includes(name.text) && !isOneSlipFrom(name.text, closest[0])) continue;
        if (reportLeftOut(story, name, report)) continue;
        report(name, `There is no '${name.text}' to modify`, { suggestions: asWritten(name, closest) });
      }
    }
  },
});
