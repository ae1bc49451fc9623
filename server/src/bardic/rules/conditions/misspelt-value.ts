import { quote } from "../../fixes";
import { eachSite } from "../../infer/faults";
import { evaluate } from "../../infer/values/evaluate";
import { inferenceIn } from "../../infer/values/inference";
import { itemsOf } from "../../infer/values/items";
import type { Scope } from "../../infer/values/scope";
import { areAll, constantOf, isKnown, withoutNone, type Values } from "../../infer/values/value";
import type { PyNode } from "../../python/tree";
import { defineRule } from "../define";
import { placeOf } from "../places";
import { isSlipFor } from "../slips";
import { scopeOfSite } from "../../infer/sites";
import { ASKING, givenIn, insideOf, isEverGiven, slipsAmong } from "../values/strings";

export const misspeltValue = defineRule({
  code: "W132",
  name: "misspelt-value",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "Text in a comparison that the other side never holds, and that is one slip away from text that it does hold. Also such a slip in what `remove`, or an inventory's or a journal's method, looks for.",
    why: "The comparison always comes out the same way, so a branch or a choice never shows, or always does.",
    wrong:
      ':: Start\n~ job = "wizard"\n@if job == "wizzard":\nSparks fly.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.',
    right:
      ':: Start\n~ job = "wizard"\n@if job == "wizard":\nSparks fly.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  check({ story, report }) {
    if (!story.complete) return;
    eachSite(
      story,
      ({ node: { kind, children } }) =>
        kind === "call"
          ? children[1]?.kind === "string" && ASKING.test(children[0]?.text ?? "")
          : kind === "compare" && children.length === 3,
      (site, step) => {
        // What it holds at any time shows best which words the author has in mind.
        const scope = scopeOfSite(site, step, inferenceIn(story).scopeAt(step.snippet));
        const isCall = site.node.kind === "call";
        for (const [node, other, values] of (isCall ? soughtBy : questionsIn)(site.node, scope)) {
          const suggestions = slipsAmong(node.text, values);
          if (
            suggestions.length === 0 ||
            isEverGiven(node.text, story) ||
            isCaseOnlyOfUnknown(node.text, suggestions, values)
          )
            continue;
          report(
            insideOf(step, node),
            `${quote(node.text)} is never in ${quote(placeOf(step, other).text)}, so ${isCall ? "it is never found" : "this comparison never changes"}`,
            { suggestions },
          );
        }
      },
    );
  },
});

/** `choice == "Yes" or choice == "yes"` allows for what a player may type. */
function isCaseOnlyOfUnknown(text: string, suggestions: readonly string[], values: Values): boolean {
  return !isKnown(values) && suggestions.some((other) => other.toLowerCase() === text.toLowerCase());
}

/** The item that a method such as `remove` or an inventory's `has` looks for, with what there is to find. */
function soughtBy({ children: [callee, sought] }: PyNode, scope: Scope): [PyNode, PyNode, Values][] {
  const owner = callee?.kind === "attribute" ? callee.children[0] : undefined;
  if (!owner || !sought) return [];
  const owners = withoutNone(evaluate(owner, scope));
  if (areAll(owners, "list", "set", "tuple")) return [[sought, owner, itemsOf(owners)]];
  if (!owners.some((value) => value.kind === "instance" && value.type.module?.stub?.startsWith("bardic."))) return [];
  // What goes into these is not followed, so any text of the story's may be there.
  const { story } = scope.inference;
  const close = isEverGiven(sought.text, story) ? [] : givenIn(story).closestTo(sought.text);
  return [[sought, owner, close.flatMap((text) => constantOf(text))]];
}

/** Each string of a comparison, with what it is compared with. Keys of dictionaries have a rule of their own. */
function questionsIn({ children: [left, operator, right] }: PyNode, scope: Scope): [PyNode, PyNode, Values][] {
  if (!left || !operator || !right) return [];
  const isMembership = operator.text.endsWith("in");
  if (left.kind === "string") {
    const values = evaluate(right, scope);
    if (!isMembership) return [[left, right, values]];
    return areAll(withoutNone(values), "list", "set", "tuple") ? [[left, right, itemsOf(values)]] : [];
  }
  const strings = (
    isMembership ? (right.kind === "sequence" || right.kind === "set" ? right.children : []) : [right]
  ).filter(({ kind }) => kind === "string");
  const values = strings.length > 0 ? evaluate(left, scope) : [];
  // Where the right spelling is asked about too, the other is meant as a variant.
  return strings
    .filter(({ text }) => !strings.some((other) => isSlipFor(text, other.text)))
    .map((node) => [node, left, values]);
}
