import { guessedFix, quote } from "../../fixes";
import { eachSite } from "../../infer/faults";
import type { Step } from "../../infer/paths/points";
import type { Site } from "../../infer/sites";
import { evaluate } from "../../infer/values/evaluate";
import type { Scope } from "../../infer/values/scope";
import { signatureOf } from "../../infer/values/signature";
import { titlesOf } from "../../infer/values/value";
import { defineRule } from "../define";
import { placeOf } from "../places";

export const uncalledMethod = defineRule({
  code: "W130",
  name: "uncalled-method",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A method or a function that is named without `()` where its result is wanted: as a statement, in `{…}`, as a condition or in a comparison.",
    why: "It never runs. A condition on it always holds, and in prose the player reads `<bound method …>`.",
    wrong:
      'from pets import Pet\n\n:: Start\n~ pet = Pet("rex")\n@if pet.is_hungry:\nIt whines.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- pets.py\nclass Pet:\n    def __init__(self, name):\n        self.name = name\n\n    @property\n    def label(self):\n        return self.name.title()\n\n    def is_hungry(self):\n        return False',
    right:
      'from pets import Pet\n\n:: Start\n~ pet = Pet("rex")\n@if pet.is_hungry():\nIt whines.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- pets.py\nclass Pet:\n    def __init__(self, name):\n        self.name = name\n\n    @property\n    def label(self):\n        return self.name.title()\n\n    def is_hungry(self):\n        return False',
  },
  check({ story, report }) {
    eachSite(
      story,
      (site, step) =>
        (site.node.kind === "name" || site.node.kind === "attribute") && effectOf(site, step) !== undefined,
      (site, step, scope) => {
        const values = evaluate(site.node, scope);
        if (values.length === 0 || values.some(({ kind }) => kind !== "function")) return;
        // A variable may hold a function or nothing, and be tested for that.
        const held = site.node.kind === "name" ? scope.inference.scopeAt(step.snippet).named(site.node.text) : values;
        if (held.some(({ kind }) => kind !== "function") || isComparedWithItsLike(site, scope)) return;
        const span = placeOf(step, site.node);
        const needsMore = values.some((value) => signatureOf(value)?.parameters.some(({ optional }) => !optional));
        report(span, `${quote(span.text)} is ${titlesOf(values)} and is not called, so ${effectOf(site, step)}`, {
          hint: needsMore ? "Put its arguments after it, in brackets." : "Put '()' after it.",
          fixes: needsMore ? [] : [guessedFix("Call it", span.after, "()")],
        });
      },
    );
  },
});

function effectOf({ node, parent }: Site, { use }: Step): string | undefined {
  if (parent?.kind === "template" || (!parent && use === "shown")) return "the player reads its address in memory";
  if (parent?.kind === "compare")
    return /^[=!]=$/.test(parent.children[1]?.text ?? "") ? "the comparison never changes" : undefined;
  if (!parent && use === "dropped") return "this does nothing";
  const isTested = parent
    ? (parent.kind === "logic" && use === "tested") ||
      (parent.kind === "unary" && parent.text === "not") ||
      (parent.kind === "conditional" && parent.children[0] === node)
    : use === "tested";
  return isTested ? "it always counts as true" : undefined;
}

function isComparedWithItsLike({ node, parent }: Site, scope: Scope): boolean {
  const other = parent?.kind === "compare" ? parent.children[parent.children[0] === node ? 2 : 0] : undefined;
  return (
    other !== undefined &&
    !evaluate(other, scope).every((value) => value.kind === "instance" && value.constant !== null)
  );
}
