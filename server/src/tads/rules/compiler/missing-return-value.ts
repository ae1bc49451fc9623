import type { Fix } from "../../../core/finding";
import { textOf } from "../../../core/text";
import { defineRule } from "../define";
import { type CodeBody, searchBodies } from "./bodies";
import { flowOf } from "./control-flow";
import { methodExample } from "./method-example";
import { headOf, type Message, reportMessages } from "./report-messages";

export const missingReturnValue = defineRule({
  code: "W203",
  name: "missing-return-value",
  severity: "warning",
  help: {
    finds:
      "A method or function that returns a value in one place, but elsewhere has a bare `return` or runs off its end.",
    why: "The compiler warns. The caller then gets `nil`, which may not be what was meant. If it is, write `return nil;`.",
    wrong: methodExample("if (logs > 3) return true;"),
    right: methodExample("if (logs > 3) return true;", "return nil;"),
  },
  check({ story, report }) {
    reportMessages(story, mixedReturns(story.world), report);
  },
});

const mixedReturns = searchBodies((body): Message[] => {
  const flow = flowOf(body);
  if (!flow?.returnsValue || !(flow.returnsNothing || flow.fallsOff)) return [];
  const { name, code } = body;
  const bare = flow.returnsNothing ? body.all("return").filter(({ value }) => !value) : [];
  const subject = name ? `'${name.origin === "source" ? name.text : textOf(headOf(name))}'` : "This function";
  const edits = bare.flatMap((span) => (textOf(span) === "return;" ? [{ span, text: "return nil;" }] : []));
  const { file, start, end } = code.body;
  return [
    {
      span: name ?? headOf(code),
      number: bare.length > 0 ? 11055 : 11056,
      message: `${subject} returns a value, but ${bare.length > 0 ? "also has a 'return' with none" : "can reach its end without one"}`,
      hint: "Return a value every time, even if it is nil.",
      fixes:
        bare.length === 0 ? endWithNil(body) : edits.length > 0 ? [{ title: "Return nil", safe: false, edits }] : [],
      related: [
        { span: { file, start, end: Math.min(start + 1, end) }, message: "Its code" },
        ...bare.map((span) => ({ span, message: "No value here" })),
      ],
    },
  ];
});

function endWithNil({ code: { body } }: CodeBody): Fix[] {
  const { file, end, statements } = body;
  const last = statements.at(-1);
  if (!last || file.text[end - 1] !== "}") return [];
  const lineOf = (offset: number): number => file.lineSpan(file.positionAt(offset).line).start;
  const isAlone = file.text.slice(lineOf(end - 1), end - 1).trim() === "";
  const indent = /^[ \t]*/.exec(file.text.slice(lineOf(last.start), last.start))?.[0] ?? "";
  const start = isAlone ? lineOf(end - 1) : end - 1;
  const text = isAlone ? `${indent}return nil;\n` : "return nil; ";
  return [{ title: "End with 'return nil;'", safe: false, edits: [{ span: { file, start, end: start }, text }] }];
}
