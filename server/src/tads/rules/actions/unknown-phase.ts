import { didYouMean } from "../../../core/suggest";
import { asWritten } from "../../world";
import { handlerOf, phasesOf } from "./handlers";
import { isMisread } from "../names/unknown-names";
import { isRead, mayBeRead } from "../properties/misspellings";
import { defineRule, example } from "../define";

const SYNONYMS = new Map([
  ["precondition", "preCond"],
  ["preconditions", "preCond"],
  ["execute", "action"],
  ["exec", "action"],
  ["execaction", "action"],
  ["remapto", "remap"],
]);

export const unknownPhase = defineRule({
  code: "W252",
  name: "unknown-phase",
  severity: "warning",
  help: {
    finds:
      "A name inside `dobjFor` or `iobjFor` other than `preCond`, `remap`, `verify`, `check`, `action` and, in adv3Lite, `report`.",
    why: "The game builds, but nothing ever calls it. The action goes ahead as if it had not been written.",
    wrong: example(`vase: Thing 'vase' 'vase' dobjFor(Take) { chekc() { failCheck('Too fragile. '); } };`),
    right: example(`vase: Thing 'vase' 'vase' dobjFor(Take) { check() { failCheck('Too fragile. '); } };`),
  },
  check({ story, report }) {
    const { world } = story;
    if (world.library === "none") return;
    const phases = phasesOf(world);
    const isStray = (name: string): boolean => {
      const phase = handlerOf(name)?.phase;
      return phase !== undefined && !phases.includes(phase) && !isRead(story, name);
    };
    for (const text of world.symbols.newProperties.filter(isStray)) {
      const { phase = "", role, action } = handlerOf(text) ?? {};
      if (mayBeRead(story, text)) continue;
      const synonym = SYNONYMS.get(phase.toLowerCase());
      const meant = synonym ? [synonym] : didYouMean(phase, phases).suggestions;
      for (const { name } of world.symbols.propertySitesOf(text)) {
        if (isMisread(story, name)) continue;
        const isInBlock = name.pieces?.at(-1)?.text === phase;
        // A module that is not here may add a phase.
        if (meant.length === 0 ? !isInBlock || world.incomplete : name.origin === "macro") continue;
        const hint =
          phase === "report"
            ? "Only adv3Lite has it. Print the text in action()."
            : "Use preCond, remap, verify, check or action, or move it out of the braces.";
        report(name, `'${phase}' is no stage of an action, so it is never used`, {
          hint: meant.length > 0 ? "" : hint,
          suggestions: asWritten(
            name,
            meant.map((other) => `${other}${role}${action}`),
          ),
        });
      }
    }
  },
});
