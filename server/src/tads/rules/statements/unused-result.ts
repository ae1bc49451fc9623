import type { Fix } from "../../../core/finding";
import { textOf } from "../../../core/text";
import { pathOf, searchCode, valuesOf } from "../../infer";
import type { Expression } from "../../syntax/ast";
import { lastNameOf } from "../../world/members";
import { defineRule, example } from "../define";
import { reportOnce } from "../once";

const gong = (operator: string): string =>
  example(`gong: Thing 'gong' 'gong' rung = nil ring() { rung ${operator} true; };`);

/** A list or a string never changes: these give a new one. */
const MAKERS =
  /^(?:append|prepend|appendUnique|insertAt|removeElementAt|removeRange|sort|getUnique|subset|splice|toUpper|toLower|findReplace|substr)$/;

const candidates = searchCode(["expression"], ({ node: { expression }, holder }) => {
  if (expression.kind === "binary" && /^(?:==|[-+*/])$/.test(expression.operator))
    return pathOf(expression.left) === undefined ? undefined : { expression, holder, subject: expression.left };
  if (expression.kind !== "call" || expression.callee.kind !== "member") return undefined;
  const { callee } = expression;
  return callee.object && MAKERS.test(lastNameOf(callee)) ? { expression, holder, subject: callee.object } : undefined;
});

export const unusedResult = defineRule({
  code: "W285",
  name: "unused-result",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A statement that works out a value and drops it: `==` where `=` was meant, `+` where `+=` was, or a method such as `append` on a list, which gives a new list.",
    why: "The statement changes nothing, so the flag is never set and the list never grows.",
    wrong: gong("=="),
    right: gong("="),
  },
  check({ story, report }) {
    const say = reportOnce(story, report);
    for (const { expression, holder, subject } of candidates(story.world)) {
      const name = pathOf(subject) ?? textOf(subject);
      if (expression.kind === "binary") {
        const { operator, left, right, file } = expression;
        const at = file.text.slice(left.end, right.start).indexOf(operator);
        if (at < 0) continue;
        const span = { file, start: left.end + at, end: left.end + at + operator.length };
        const text = operator === "==" ? "=" : `${operator}=`;
        say(
          span,
          `'${name}' does not change, since '${operator}' only ${text === "=" ? "compares" : "works out a value"}`,
          {
            hint: `To change it, write '${text}'.`,
            fixes: [{ title: `Write '${text}'`, safe: false, edits: [{ span, text }] }],
          },
        );
        continue;
      }
      const values = valuesOf(story.world, subject, holder)?.filter(({ kind }) => kind !== "nil");
      const kind = values?.[0]?.kind;
      if ((kind !== "list" && kind !== "string") || !values?.every((value) => value.kind === kind)) continue;
      if (expression.kind !== "call") continue;
      say(expression, `'${name}' does not change, since '${lastNameOf(expression.callee)}' gives a new ${kind}`, {
        hint: "Assign the result to it.",
        fixes: assignment(expression, subject),
      });
    }
  },
});

function assignment(call: Expression, subject: Expression): Fix[] {
  if (pathOf(subject) === undefined || subject.start !== call.start) return [];
  const edits = [{ span: { ...call, end: call.start }, text: `${textOf(subject)} = ` }];
  return [{ title: "Assign the result", safe: false, edits }];
}
