import type { Details } from "../../../core/rule";
import { guessedFix, quote } from "../../fixes";
import { eachSite } from "../../infer/faults";
import type { Step } from "../../infer/paths/points";
import { evaluate } from "../../infer/values/evaluate";
import type { Scope } from "../../infer/values/scope";
import { areAll, isKnown } from "../../infer/values/value";
import { dottedPath, type PyNode } from "../../python/tree";
import { defineRule } from "../define";
import { placeOf } from "../places";

export const idleStatement = defineRule({
  code: "W138",
  name: "idle-statement",
  severity: "warning",
  help: {
    finds:
      "A statement that only works out a value and drops it: a comparison such as `~ lit == True`, a sum such as `~ gold + 1`, `~ gold: 5`, or a method of text such as `~ name.upper()`.",
    why: "Nothing is set, and the story goes on with the old value.",
    wrong: ":: Start\n~ lit = False\n~ lit == True\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ lit = False\n~ lit = True\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    eachSite(
      story,
      ({ node, parent }, { use }) =>
        IDLE.test(node.kind) &&
        (parent ? parent.kind === "branch" && parent.end === node.end && isBody(parent, node) : use === "dropped"),
      ({ node }, step, scope) => {
        const details = repair(node, step, scope);
        const span = placeOf(step, node);
        if (details) report(span, `${quote(span.text)} sets nothing`, details);
      },
    );
  },
});

const IDLE = /^(?:compare|arithmetic|declare|call|unary)$/;

/** The branch of `a if b else c` starts where its first value does, and a body at its colon. */
const isBody = (branch: PyNode, node: PyNode): boolean => branch.children.length === 1 && branch.start < node.start;

function repair(node: PyNode, step: Step, scope: Scope): Details | undefined {
  const { kind, children } = node;
  const [first, second] = children;
  if (!first) return undefined;
  const isTarget = first.kind === "subscript" || dottedPath(first) !== "";
  if (kind === "call") {
    const [owner] = first.kind === "attribute" ? first.children : [];
    if (!owner || !areAll(evaluate(owner, scope), "str") || !isKnown(evaluate(node, scope))) return undefined;
    const name = dottedPath(owner);
    return {
      hint: "Text never changes in place.",
      fixes: name ? [guessedFix("Keep the result", placeOf(step, node).before, `${name} = `)] : [],
    };
  }
  if (kind === "unary")
    return /^(?:\+\+|--|not )/.test(placeOf(step, node).text) ? { hint: "To set a variable, write '='." } : undefined;
  if (!second) return undefined;
  if (kind === "declare") {
    const gap = placeOf(step, { start: first.end, end: second.start });
    const isValue =
      children.length === 2 && (second.kind === "string" || (second.kind === "literal" && second.text !== "None"));
    return isValue
      ? { hint: "To set a variable, write '='.", fixes: [guessedFix("Write '='", gap, " = ")] }
      : undefined;
  }
  // A class may give an operator any effect.
  if (kind === "arithmetic" && (!/^[-+*/]$/.test(second.text) || !isTarget)) return undefined;
  const meant =
    kind === "arithmetic" ? `${second.text}=` : second.text === "==" || second.text === "is" ? "=" : undefined;
  if (!meant || !isTarget) return { hint: "It only compares." };
  return {
    hint: `To change it, write '${meant}'.`,
    fixes: [guessedFix(`Write '${meant}'`, placeOf(step, second), meant)],
  };
}
