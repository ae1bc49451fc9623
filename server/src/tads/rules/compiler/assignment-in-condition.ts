import { textOf } from "../../../core/text";
import { pathOf, searchCode } from "../../infer/code";
import type { Expression } from "../../syntax/ast";
import { defineRule } from "../define";
import { searchBodies } from "./bodies";
import { methodExample } from "./method-example";
import { type Message, reportMessages } from "./report-messages";

export const assignmentInCondition = defineRule({
  code: "W204",
  name: "assignment-in-condition",
  severity: "warning",
  help: {
    finds: "An `=` that is the whole condition of an `if`, a loop or an `<<if>>`.",
    why: "The compiler warns. One `=` changes the value instead of comparing it. Where that is meant, write `(x = next()) != nil`.",
    wrong: methodExample('if (heat = logs) "Just right. ";'),
    right: methodExample('if (heat == logs) "Just right. ";'),
  },
  check({ story, report }) {
    reportMessages(story, [...inStatements(story.world), ...inStrings(story.world)], report);
  },
});

const inStatements = searchBodies((body) => {
  const messages: Message[] = [];
  const add = ({ condition }: { condition: Expression | undefined }): void => {
    const message = messageFor(condition);
    if (message) messages.push(message);
  };
  for (const { branches } of body.all("if")) branches.forEach(add);
  for (const kind of ["while", "do", "for"] as const) body.all(kind).forEach(add);
  return messages;
});

const inStrings = searchCode(["embedding"], ({ node }) =>
  /if|unless/.test(node.form) ? messageFor(node.expression) : undefined,
);

function messageFor(condition: Expression | undefined): Message | undefined {
  if (condition?.kind !== "assignment" || condition.operator !== "=") return undefined;
  const { file, left, right } = condition;
  const gap = textOf({ file, start: left.end, end: Math.max(left.end, right.start) });
  const at = left.end + gap.indexOf("=");
  const edits = [{ span: { file, start: at, end: at + 1 }, text: "==" }];
  const path = pathOf(left);
  return {
    span: condition,
    number: 11112,
    message: `This changes ${path ? `'${path}'` : "a value"} instead of comparing it`,
    hint: "To compare, write '=='.",
    fixes: /^[\s()]*=[\s(]*$/.test(gap) ? [{ title: "Compare with '=='", safe: false, edits }] : [],
  };
}
