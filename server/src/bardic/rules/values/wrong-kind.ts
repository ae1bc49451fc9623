import type { Details } from "../../../core/rule";
import { guessedFix, quote } from "../../fixes";
import type { Fault } from "../../infer/faults";
import { faultsIn } from "../../infer/overwrites";
import type { Step } from "../../infer/paths/points";
import type { Site } from "../../infer/sites";
import { areAll, familyOf, titlesOf } from "../../infer/values/value";
import { dottedPath } from "../../python/tree";
import type { Excerpt } from "../../syntax/excerpt";
import { defineRule } from "../define";
import { outcomeOf } from "../outcomes";
import { placeOf, routeOf, sometimes } from "../places";
import { hasBraces } from "../conditions/fixed-condition";

export const wrongKind = defineRule({
  code: "E127",
  name: "wrong-kind",
  severity: "error",
  needsEveryStory: true,
  help: {
    finds:
      "An operation on a kind of value that refuses it: adding a number to text, ordering text from `@input` against a number, looking inside a number, looping over it, indexing it, calling what is no function, or a number's format on text.",
    why: "Python raises a `TypeError`: the game stops, the player reads `{ERROR: …}`, or a branch or a choice silently never shows.",
    wrong: ':: Start\n~ gold = 5\n~ line = "Gold: " + gold\n+ [Leave] -> End\n\n:: End\nGoodbye.',
    right: ':: Start\n~ gold = 5\n~ line = "Gold: " + str(gold)\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  check({ story, report }) {
    for (const { step, site, fault, mismatch } of faultsIn(story)) {
      const complaint = isBraced(fault, step) ? undefined : describe(fault, step, site);
      if (!complaint) continue;
      const { message, span = placeOf(step, fault.subject), ...details } = complaint;
      const outcome = `${sometimes(mismatch)}${outcomeOf(step.snippet)}`;
      const method = [
        fault,
        ...(fault.kind === "operator" && fault.other ? [{ subject: fault.other, values: fault.others }] : []),
      ].find(({ values }) => values.length > 0 && values.every(({ kind }) => kind === "function"));
      const repair = method && {
        hint: "Put '()' after its name to call it.",
        fixes: [guessedFix("Call it", placeOf(step, method.subject).after, "()")],
      };
      report(span, `${message}, so ${outcome}`, { ...details, ...repair, related: routeOf(mismatch) });
    }
  },
});

/** That has a rule of its own. */
function isBraced(fault: Fault, step: Step): boolean {
  return (
    fault.kind === "operator" &&
    step.use === "tested" &&
    [fault.subject, fault.other].some((node) => node && hasBraces(node))
  );
}

type Complaint = Details & { readonly message: string; readonly span?: Excerpt };

function describe(fault: Fault, step: Step, site: Site): Complaint | undefined {
  const subject = placeOf(step, fault.subject);
  const is = `${quote(subject.text)} is ${titlesOf(fault.values)}`;
  switch (fault.kind) {
    case "call": {
      const brackets = placeOf(step, { start: fault.subject.end, end: site.node.end });
      const fixes = brackets.text === "()" ? [guessedFix("Remove the '()'", brackets, "")] : [];
      const isListed = site.parent?.kind === "sequence" && !dottedPath(fault.subject);
      return { message: `${is} and cannot be called`, fixes, hint: isListed ? "A comma may be missing after it." : "" };
    }
    case "loop":
      return areAll(fault.values, "number")
        ? {
            message: `${is}, which has no items`,
            fixes: [guessedFix("Count with 'range'", subject, `range(${subject.text})`)],
          }
        : { message: `${is}, which has no items` };
    case "length":
      return { message: `${is}, which has no length` };
    case "index":
      return {
        message: `${is}, which takes no '[…]'`,
        hint: fault.values.some(familyOf) ? "" : "An attribute is written after a dot.",
      };
    case "change":
      return { message: `${is}, whose items cannot be changed` };
    case "key":
      return areAll(fault.others, "str")
        ? { message: `${is}, whose items go by number and not by name` }
        : { message: `${is}, whose items go by one number`, hint: "A comma may be missing after it." };
    case "count":
      return {
        message: `${is}, and 'range' needs a number`,
        hint: `Put '${areAll(fault.values, "str") ? "int" : "len"}(…)' round it.`,
      };
    case "join":
      return {
        message: `${quote(subject.text)} holds ${titlesOf(fault.values)}, and only text can be joined`,
        fixes: [guessedFix("Turn each item into text", subject, `map(str, ${subject.text})`)],
      };
    case "format":
      return { message: `${is}, and its format is for a number` };
    case "operator":
      return describeOperator(fault, step, site);
    default:
      return undefined;
  }
}

function describeOperator(
  { subject, values, operator, other, others }: Fault & { kind: "operator" },
  step: Step,
  { node }: Site,
): Complaint {
  if (!other) return { message: `${quote(placeOf(step, subject).text)} is ${titlesOf(values)}, which takes no '-'` };
  const mark = operator?.text ?? `${node.text}=`;
  const span = placeOf(step, node);
  const [left, right] = [placeOf(step, subject), placeOf(step, other)];
  if (mark.endsWith("in")) {
    const isChained = operator && node.children.length > 3 && mark === "in";
    return {
      span,
      message: areAll(others, "str")
        ? `${quote(right.text)} is text, in which only text can be looked for`
        : `${quote(right.text)} is ${titlesOf(others)}, in which nothing can be looked for`,
      fixes: isChained ? [guessedFix("Write 'and'", placeOf(step, operator), "and")] : [],
    };
  }
  const message = `${quote(span.text)} has ${titlesOf(values)} and ${titlesOf(others)} either side of '${mark}'`;
  if (operator && "&|".includes(mark)) {
    const word = mark === "&" ? "and" : "or";
    return { span, message, fixes: [guessedFix(`Write '${word}'`, placeOf(step, operator), word)] };
  }
  const [text, number] = areAll(values, "str")
    ? [left, areAll(others, "number") && right]
    : [areAll(others, "str") && right, areAll(values, "number") && left];
  if (!text || !number || (node.kind === "arithmetic" && node.children.length > 3 && number === left))
    return { span, message };
  const joins = mark[0] === "+" && !text.text.includes("_inputs") && !(mark === "+=" && number === left);
  const [wrapped, wrapper] = joins ? [number, "str"] : [text, "int"];
  const hint = joins
    ? "Turn the number into text with 'str(…)'."
    : "Turn the text into a number with 'int(…)'. What a player types is always text.";
  const canWrap = operator !== undefined || wrapped === right;
  return {
    span,
    message,
    hint,
    fixes: canWrap ? [guessedFix(`Put '${wrapper}(…)' round it`, wrapped, `${wrapper}(${wrapped.text})`)] : [],
  };
}
