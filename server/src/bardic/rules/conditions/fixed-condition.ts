import type { Report } from "../../../core/rule";
import { guessedFix, quote } from "../../fixes";
import { eachSite } from "../../infer/faults";
import type { Step } from "../../infer/paths/points";
import { flowIn } from "../../infer/paths/story-flow";
import { namesReadBy } from "../../infer/sites";
import { evaluate } from "../../infer/values/evaluate";
import { itemsOf } from "../../infer/values/items";
import { areStrangers } from "../../infer/values/operators";
import { areAll, familyOf, isKnown, titlesOf, withoutNone, type Value } from "../../infer/values/value";
import type { PyNode } from "../../python/tree";
import { defineRule } from "../define";
import { placeOf } from "../places";
import { contradictedIn } from "./contradictions";

export const fixedCondition = defineRule({
  code: "W131",
  name: "fixed-condition",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      'A condition that never holds, or always does: a comparison of things that are never equal, such as an object with text or text from `@input` with a number; braces round a name in a condition; bare text after `or`; or parts that exclude one another, such as `job == "cook" and job == "thief"`.',
    why: "No error is shown. A branch or a choice silently never shows, or always does.",
    wrong:
      ':: Start\n~ mood = "calm"\n@if {mood} == "calm":\nAll is well.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.',
    right: ':: Start\n~ mood = "calm"\n@if mood == "calm":\nAll is well.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  check({ story, report }) {
    for (const step of flowIn(story).steps) if (step.use === "tested") checkShape(step.node, step, report);
    eachSite(
      story,
      ({ node }) => node.kind === "compare" && node.children.length === 3 && !node.children.some(hasBraces),
      ({ node }, step, scope) => {
        const [left, operator, right] = node.children;
        if (!left || !right || !operator || !/^(?:[=!]=|(?:not )?in)$/.test(operator.text)) return;
        const never = `${/^[!n]/.test(operator.text) ? "always" : "never"} holds`;
        const mismatch = right.kind === "string" && operator.text.endsWith("=") && whyNeverText(left, right.text);
        if (mismatch)
          return report(placeOf(step, node), `${quote(placeOf(step, node).text)} ${never}, because ${mismatch}`);
        const ours = withoutNone(evaluate(left, scope));
        if (!isKnown(ours)) return;
        const whole = evaluate(right, scope);
        const isMembership = operator.text.endsWith("in");
        if (isMembership && !areAll(whole, "list", "tuple", "set")) return;
        const theirs = withoutNone(isMembership ? itemsOf(whole) : whole);
        const isOdd = (value: Value): boolean => value.kind === "function" || familyOf(value) === "NoneType";
        if (
          !isKnown(theirs) ||
          [...ours, ...theirs].some(isOdd) ||
          !ours.every((a) => theirs.every((b) => areStrangers(a, b)))
        )
          return;
        if (
          namesReadBy(node).some((name) =>
            name[0] === "." ? story.python.setsAttribute(name.slice(1)) : story.python.supplies(name),
          )
        )
          return;
        const span = placeOf(step, node);
        const text =
          areAll(ours, "str") && areAll(theirs, "number") && left.kind !== "string" ? placeOf(step, left) : undefined;
        const isFlag = /^(?:True|False)$/.test(right.text);
        report(span, `${quote(span.text)} ${never}, because it compares ${titlesOf(ours)} with ${titlesOf(theirs)}`, {
          hint: text && !isFlag ? "Turn the text into a number with 'int(…)'. What a player types is always text." : "",
          fixes: text && !isFlag ? [guessedFix("Put 'int(…)' round it", text, `int(${text.text})`)] : [],
        });
      },
    );
  },
});

/** For a call whose result cannot be this text. */
function whyNeverText({ kind, children: [callee, argument] }: PyNode, text: string): string | false {
  if (kind !== "call") return false;
  if (callee?.kind === "name") return callee.text === "type" && "'type' gives a class and not its name";
  if (argument || text.includes("\\")) return false;
  if (callee?.text === "lower") return /[A-Z]/.test(text) && "'lower' leaves no capitals";
  return callee?.text === "upper" && /[a-z]/.test(text) && "'upper' leaves only capitals";
}

/** Such as `{mood}`, which in prose shows a value and in a condition makes a set. */
export function hasBraces({ kind, children }: PyNode): boolean {
  return kind === "set" && children.length === 1 && children[0]?.kind !== "string" && children[0]?.kind !== "literal";
}

/** `node` counts as true or false. */
function checkShape(node: PyNode, step: Step, report: Report, parent?: PyNode): void {
  const { kind, text, children } = node;
  const span = placeOf(step, node);
  if (hasBraces(node)) {
    report(span, `The braces of ${quote(span.text)} make a set, so this condition does not test what is in them`, {
      hint: "A condition is Python already, and needs no braces.",
      fixes: [guessedFix("Remove the braces", span, span.text.slice(1, -1).trim())],
    });
  } else if (kind === "logic" || (kind === "unary" && text === "not")) {
    const name = kind === "logic" ? contradictedIn(node) : undefined;
    const [how, other] = text === "and" ? ["never", "or"] : ["always", "and"];
    if (name)
      report(span, `${quote(span.text)} ${how} holds, whatever ${quote(name)} is`, {
        hint: `'${other}' may be meant.`,
      });
    for (const child of children) checkShape(child, step, report, node);
  } else if (kind === "sequence" && text !== "[" && children.some((child) => child.kind !== "starred")) {
    report(span, `${quote(span.text)} always counts as true, because its comma makes a tuple`, {
      hint: "Join conditions with 'and' or 'or'.",
    });
  } else if (kind === "compare" || kind === "arithmetic") {
    // Two sets may well be compared, and anything may be looked for in one.
    const isPlain =
      children.some((child) => child.kind === "string" || child.kind === "literal") ||
      children.filter(hasBraces).length > 1 ||
      /^(?:[=!]=|[<>])$/.test(children[1]?.text ?? "");
    children.forEach((child, at) => {
      const isSought = children[at + 1]?.text.endsWith("in") && children[at + 1]?.kind === "operator";
      if (hasBraces(child) && (isSought || (isPlain && !children[at - 1]?.text.endsWith("in"))))
        checkShape(child, step, report);
    });
  } else if (
    (kind === "string" && text !== "") ||
    (kind === "literal" && /^[1-9]/.test(text) && parent?.text === "or")
  ) {
    const [first] = parent?.children ?? [];
    const [left, operator] = first?.kind === "compare" ? first.children : [];
    const repeated = left && operator && `${placeOf(step, left).text} ${operator.text} `;
    report(span, `${quote(span.text)} on its own always counts as true`, {
      hint: repeated
        ? `Write ${quote(repeated + span.text)}.`
        : "To test a variable, write its name without quotation marks.",
      fixes: repeated ? [guessedFix("Compare it too", span.before, repeated)] : [],
    });
  }
}
