import type { Report } from "../../../core/rule";
import { didYouMean } from "../../../core/suggest";
import { guessedFix, quote } from "../../fixes";
import { attributesOf, attributesWrittenIn, classMembersOf, mayComeUnseen, writtenNear } from "../../infer/attributes";
import { eachSite } from "../../infer/faults";
import { faultsIn } from "../../infer/overwrites";
import { evaluate } from "../../infer/values/evaluate";
import { inferenceIn } from "../../infer/values/inference";
import { areAll, isKnown, titlesOf } from "../../infer/values/value";
import { dottedPath } from "../../python/tree";
import type { BardicStory } from "../../story";
import { defineRule } from "../define";
import { outcomeOf } from "../outcomes";
import { nameOf, placeOf, routeOf, sometimes } from "../places";

export const unknownAttribute = defineRule({
  code: "W005",
  name: "unknown-attribute",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "An attribute that is read, but that the story never sets and the object's class does not have. Fields, properties, methods, base classes and whatever the methods assign to `self` all count.",
    why: "The player reads `{ERROR: …}`, a branch or a choice never shows, or the game stops. Where the class cannot be told, only a slip for an attribute that the story does set is reported.",
    wrong:
      "from heroes import Hero\n\n:: Start\n~ hero = Hero()\nHealth: {hero.helth}\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- heroes.py\nclass Hero:\n    def __init__(self):\n        self.health = 10",
    right:
      "from heroes import Hero\n\n:: Start\n~ hero = Hero()\nHealth: {hero.health}\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- heroes.py\nclass Hero:\n    def __init__(self):\n        self.health = 10",
  },
  check({ story, report }) {
    if (!story.complete) return;
    for (const { step, site, fault, mismatch } of faultsIn(story)) {
      if (fault.kind !== "attribute") continue;
      const { subject, values } = fault;
      const { node } = site;
      const own = values.flatMap((value) => attributesOf(value, inferenceIn(story))).filter((name) => name[0] !== "_");
      const names = [...writtenNear(node.text, dottedPath(subject), story), ...own];
      const isKey = areAll(values, "dict") && site.parent?.kind !== "call";
      const dotted = placeOf(step, { start: subject.end, end: node.end });
      const what = mismatch ? `is read where ${sometimes(mismatch)}it is missing` : "is read but never set";
      report(nameOf(step, node), `${quote(placeOf(step, node).text)} ${what}, so ${outcomeOf(step.snippet)}`, {
        suggestions: isKey ? [] : didYouMean(node.text, names).suggestions,
        hint: `${quote(placeOf(step, subject).text)} is ${titlesOf(values)}, which has nothing of that name.`,
        fixes:
          isKey && dotted.text[0] === "." ? [guessedFix(`Write ["${node.text}"]`, dotted, `["${node.text}"]`)] : [],
        related: routeOf(mismatch),
      });
    }
    reportSlips(story, report);
  },
});

/** Where the class cannot be told, a name that nothing sets and that is close to one that the story sets on the same owner. */
function reportSlips(story: BardicStory, report: Report): void {
  const inference = inferenceIn(story);
  const all = new Set([...attributesWrittenIn(story).values()].flat());
  eachSite(
    story,
    ({ node }) => node.kind === "attribute" && !all.has(node.text) && !node.text.startsWith("__"),
    ({ node }, step, scope) => {
      const [owner] = node.children;
      const suggestions = writtenNear(node.text, dottedPath(owner) || ".", story);
      if (!owner || suggestions.length === 0) return;
      const values = evaluate(owner, scope);
      if (isKnown(values) && values.every((value) => value.kind !== "instance" || !value.type.open)) return;
      if ([...inference.modules].some((module) => classMembersOf(module).has(node.text))) return;
      if (mayComeUnseen(node.text, inference)) return;
      report(nameOf(step, node), `${quote(dottedPath(node))} is read but never set, so ${outcomeOf(step.snippet)}`, {
        suggestions,
      });
    },
  );
}
