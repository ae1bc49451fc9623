import { didYouMean } from "../../../core/suggest";
import { touches } from "../../../core/text";
import type { NodeOf } from "../../infer/code";
import type { Name, Statement } from "../../syntax/ast";
import { defineRule } from "../define";
import { type CodeBody, searchBodies, statementsIn } from "./bodies";
import { methodExample } from "./method-example";
import { headOf, type Message, reportMessages } from "./report-messages";

export const misplacedJump = defineRule({
  code: "E240",
  name: "misplaced-jump",
  severity: "error",
  help: {
    finds:
      "A `break` or `continue` outside a loop, a jump to a label that is missing or out of reach, and two labels of one name.",
    why: "The game does not build. A function inside a loop cannot leave that loop either.",
    wrong: methodExample("if (logs > 3) break;", "heat = logs;"),
    right: methodExample("if (logs > 3) return;", "heat = logs;"),
  },
  check({ story, report }) {
    reportMessages(story, faults(story.world), report);
  },
});

/** A statement that a jump is inside, with the labels on it. */
interface Around {
  readonly kind: string;
  readonly labels: readonly string[];
  readonly outer: Around | undefined;
}

const isLoop = (kind: string): boolean => kind === "for" || kind === "while" || kind === "do";

const faults = searchBodies((body): Message[] => {
  const labels = new Map<string, Name>();
  const messages: Message[] = [];
  for (const { label } of body.all("label")) {
    if (label && labels.has(label.text))
      messages.push({ span: label, message: `There is already a label '${label.text}' here` });
    else if (label) labels.set(label.text, label);
  }
  for (const { label, start } of body.all("goto")) {
    const target = label && labels.get(label.text);
    const isClosed = ({ finalizer }: NodeOf<"try">): boolean =>
      !!target && !!finalizer && touches(finalizer, target.start) && !touches(finalizer, start);
    if (label && !target) messages.push(missing(label, "There is no label", [...labels.keys()]));
    else if (label && body.all("try").some(isClosed))
      messages.push({ span: label, message: `'${label.text}' is inside a 'finally', which 'goto' cannot enter` });
  }
  if (body.all("break").length + body.all("continue").length > 0) messages.push(...strayJumps(body));
  return messages.map((message) => ({ ...message, holder: body.holder }));
});

function missing(label: Name, lead: string, others: readonly string[]): Message {
  return {
    span: label,
    message: `${lead} '${label.text}'`,
    ...(label.origin === "source" && didYouMean(label.text, others)),
  };
}

function strayJumps({ code }: CodeBody): Message[] {
  const messages: Message[] = [];
  const pending: [Statement, Around][] = [[code.body, { kind: "block", labels: [], outer: undefined }]];
  for (const [node, around] of pending) {
    if (node.kind === "break" || node.kind === "continue") messages.push(...judge(node, around));
    let labels: string[] = [];
    for (const inner of statementsIn(node)) {
      if (inner.kind === "label") labels.push(inner.label?.text ?? "");
      else if (inner.kind !== "case") {
        pending.push([inner, { kind: inner.kind, labels, outer: around }]);
        labels = [];
      }
    }
  }
  return messages;
}

function judge(jump: Statement & { readonly label: Name | undefined }, around: Around): Message[] {
  const { kind, label } = jump;
  const names: string[] = [];
  for (let at: Around | undefined = around; at; at = at.outer) {
    const fits = isLoop(at.kind) || (kind === "break" && (label !== undefined || at.kind === "switch"));
    if (fits && (!label || at.labels.includes(label.text))) return [];
    if (fits) names.push(...at.labels);
  }
  if (label) return [missing(label, `This is in no ${kind === "break" ? "statement" : "loop"} with the label`, names)];
  const message = `This '${kind}' is in no loop${kind === "break" ? " or switch" : ""}`;
  return [
    { span: headOf(jump), message, hint: "To leave the method, write 'return'. To end the action, write 'exit'." },
  ];
}
