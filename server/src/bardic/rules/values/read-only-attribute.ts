import { guessedFix, quote } from "../../fixes";
import { faultsIn } from "../../infer/overwrites";
import { areAll, titlesOf } from "../../infer/values/value";
import { defineRule } from "../define";
import { outcomeOf } from "../outcomes";
import { nameOf, placeOf, routeOf, sometimes } from "../places";

export const readOnlyAttribute = defineRule({
  code: "E126",
  name: "read-only-attribute",
  severity: "error",
  needsEveryStory: true,
  help: {
    finds:
      "A new value for a property that has no setter, for a field of a frozen dataclass or a named tuple, or for an attribute of a dictionary, a list, a number or text.",
    why: "Python raises an `AttributeError`: the game stops, or the branch is lost.",
    wrong:
      'from pets import Pet\n\n:: Start\n~ pet = Pet("rex")\n~ pet.label = "Rex"\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- pets.py\nclass Pet:\n    def __init__(self, name):\n        self.name = name\n\n    @property\n    def label(self):\n        return self.name.title()\n\n    def is_hungry(self):\n        return False',
    right:
      'from pets import Pet\n\n:: Start\n~ pet = Pet("rex")\n~ pet.name = "Rex"\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- pets.py\nclass Pet:\n    def __init__(self, name):\n        self.name = name\n\n    @property\n    def label(self):\n        return self.name.title()\n\n    def is_hungry(self):\n        return False',
  },
  check({ story, report }) {
    for (const { step, site, fault, mismatch } of faultsIn(story)) {
      if (fault.kind !== "setter") continue;
      const { node } = site;
      const owner = quote(placeOf(step, fault.subject).text);
      const isKey = areAll(fault.values, "dict");
      const hints = {
        property: `It is a property with no setter. Set what it is worked out from, or give it a '@${node.text}.setter'.`,
        frozen: `${owner} is a frozen dataclass or a named tuple. Make a new one in its place.`,
        builtin: `${owner} is ${titlesOf(fault.values)}, which takes no attributes.`,
      };
      const dotted = placeOf(step, { start: fault.subject.end, end: node.end });
      report(
        nameOf(step, node),
        `${quote(placeOf(step, node).text)} cannot be given a value, so ${sometimes(mismatch)}${outcomeOf(step.snippet)}`,
        {
          hint: hints[fault.why],
          fixes:
            isKey && dotted.text[0] === "." ? [guessedFix(`Write ["${node.text}"]`, dotted, `["${node.text}"]`)] : [],
          related: routeOf(mismatch),
        },
      );
    }
  },
});
