import { codeIn, contains } from "../../infer";
import type { Node, Statement } from "../../syntax/ast";
import { childrenOf } from "../../syntax/ast/walk";
import { defineRule, example } from "../define";

const gong = (test: string): string => example(`gong: Thing 'gong' 'gong' rung = nil desc { ${test} "It hums. "; };`);

export const straySemicolon = defineRule({
  code: "W284",
  name: "stray-semicolon",
  severity: "warning",
  help: {
    finds:
      "A `;` straight after the condition of an `if`, after an `else`, or between a loop's head and its `{` or its indented body.",
    why: "The `;` is all that the `if` or the loop controls. What follows it runs every time, and only once.",
    wrong: gong("if (rung);"),
    right: gong("if (rung)"),
  },
  checkPart({ part, report }) {
    for (const { node } of codeIn(part, ["if", "while", "for"])) {
      const last = node.kind === "if" ? (node.otherwise ?? node.branches.at(-1)?.body) : node.body;
      if (!last || !isSemicolon(last) || !followsHead(node, last)) continue;
      const { file, end } = last;
      const next = /^\s*(\S)/.exec(file.text.slice(end, end + 400))?.[1];
      const word = node.kind !== "if" ? "loop" : node.otherwise ? "else" : "if";
      // A loop may do all its work in its head, and an empty `else` may stand for "do nothing".
      if (word === "if" ? next === "}" : next !== "{" && !isIndentedBelow(node, last)) continue;
      const effect = word === "loop" ? "what follows runs just once" : "what follows always runs";
      report(last, `';' ends the ${word} here, so ${effect}`, {
        hint: "Remove it.",
        fixes: [{ title: "Remove the ';'", safe: false, edits: [{ span: last, text: "" }] }],
      });
    }
  },
});

/** Whether the line below is code that stands further in than the one on which the statement starts. */
function isIndentedBelow({ file: { text }, start }: Node, { end }: Statement): boolean {
  const own = /(?:^|[\r\n])([ \t]*)[^\r\n]*$/.exec(text.slice(Math.max(0, start - 200), start))?.[1];
  const below = /^[ \t]*(?:\r\n?|\n)([ \t]*)[\w"]/.exec(text.slice(end, end + 200))?.[1];
  return own !== undefined && below !== undefined && below.length > own.length && below.startsWith(own);
}

function isSemicolon(body: Statement): boolean {
  return body.kind === "block" && body.end === body.start + 1 && body.file.text[body.start] === ";";
}

/** A macro that comes to nothing may stand between them. */
function followsHead(node: Node, body: Statement): boolean {
  const { text } = body.file;
  if (node.kind === "if" && node.otherwise) return /\belse\s*$/.test(text.slice(body.start - 40, body.start));
  const head = childrenOf(node).findLast((child) => child && child !== body);
  // `if (defined(x) && x.run());` is how adv3Lite calls what may not be there.
  if (!head || contains(head, ({ kind }) => kind === "defined")) return false;
  return /^[\s;]*\)(?:\s*\))*[ \t]*$/.test(text.slice(head.end, body.start));
}
