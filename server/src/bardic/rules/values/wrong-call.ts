import { didYouMean } from "../../../core/suggest";
import { listOf, quote } from "../../fixes";
import { faultsIn } from "../../infer/overwrites";
import { defineRule } from "../define";
import { outcomeOf } from "../outcomes";
import { nameOf, placeOf, routeOf, sometimes } from "../places";

export const wrongCall = defineRule({
  code: "E125",
  name: "wrong-call",
  severity: "error",
  needsEveryStory: true,
  help: {
    finds:
      "A call whose arguments do not fit: of your own functions, methods, classes and dataclasses, of `bardic.stdlib`, or of Python's built-ins.",
    why: "Python raises a `TypeError`: the game stops, the player reads `{ERROR: …}`, or a branch never shows.",
    wrong:
      "from pets import Pet\n\n:: Start\n~ pet = Pet()\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- pets.py\nclass Pet:\n    def __init__(self, name):\n        self.name = name\n\n    @property\n    def label(self):\n        return self.name.title()\n\n    def is_hungry(self):\n        return False",
    right:
      'from pets import Pet\n\n:: Start\n~ pet = Pet("rex")\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- pets.py\nclass Pet:\n    def __init__(self, name):\n        self.name = name\n\n    @property\n    def label(self):\n        return self.name.title()\n\n    def is_hungry(self):\n        return False',
  },
  check({ story, report }) {
    for (const { step, fault, mismatch } of faultsIn(story)) {
      if (fault.kind !== "arguments") continue;
      const { signature, misfit, subject } = fault;
      const { node, module, parameters } = signature;
      const title = quote(signature.name === "lambda" ? placeOf(step, subject).text : signature.name);
      const names = parameters.filter(({ takes }) => takes[0] !== "*").map(({ name }) => name);
      const [defined] = module && !module.stub && node.kind !== "lambda" ? node.children : [];
      const details = {
        hint: names.length > 0 ? `It takes ${listOf(names)}.` : "It takes no arguments.",
        related: [
          ...routeOf(mismatch),
          ...(module && defined
            ? [
                {
                  span: { file: module.file, start: defined.start, end: defined.end },
                  message: `${title} is defined here`,
                },
              ]
            : []),
        ],
      };
      const outcome = `so ${sometimes(mismatch)}${outcomeOf(step.snippet)}`;
      const called = subject.kind === "attribute" ? nameOf(step, subject) : placeOf(step, subject);
      if (misfit.kind === "self") {
        const hint = `In its class, write 'def ${signature.name}(self):'.`;
        report(called, `${title} is a method with no 'self', ${outcome}`, { ...details, hint });
      } else if (misfit.kind === "missing") {
        report(called, `${title} needs a value for ${listOf(misfit.names)}, ${outcome}`, details);
      } else if (misfit.kind === "extra") {
        report(placeOf(step, misfit.argument), `${title} is given more arguments than it takes, ${outcome}`, details);
      } else {
        const { start, text } = misfit.argument;
        const span = placeOf(step, { start, end: start + text.length });
        if (misfit.kind === "twice") report(span, `${title} is given ${quote(text)} twice, ${outcome}`, details);
        else
          report(span, `${title} takes nothing by the name ${quote(text)}, ${outcome}`, {
            ...details,
            ...didYouMean(
              text,
              names.filter((name) => name !== text),
            ),
          });
      }
    }
  },
});
