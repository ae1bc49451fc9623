import { guessedFix, quote, safeFix } from "../../fixes";
import { eachNode, type PyNode } from "../../python/tree";
import { snippetsIn } from "../../syntax/snippets";
import { defineRule } from "../define";
import { placeOf } from "../places";

export const pythonWarning = defineRule({
  code: "W139",
  name: "python-warning",
  severity: "warning",
  help: {
    finds:
      "What Python itself warns of: `is` with a number or text, a backslash that starts no escape, `assert` with brackets round both its parts, or a number that runs into a word.",
    why: "`is` asks whether two things are one object, so it can be false for equal numbers or texts. For the others Python prints a warning, and a later version will refuse them.",
    wrong: ":: Start\n~ gold = 1000\n@if gold is 1000:\nA round sum.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ gold = 1000\n@if gold == 1000:\nA round sum.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const snippet of snippetsIn(part)) {
      const { code, facts, broken } = snippet;
      if (broken) continue;
      for (const { message, start, end } of facts.remarks.filter(({ since }) => !since)) {
        const span = code.slice(start, end);
        const isEscape = span.text[0] === "\\";
        report(span, `${message}, and Python warns of it`, {
          fixes: [
            isEscape
              ? safeFix("Double the backslash", span.before, "\\")
              : safeFix("Put in the space", span.after, " "),
          ],
        });
      }
      if (!/\b(?:is|assert)\b/.test(code.text)) continue;
      eachNode(facts.tree, ({ kind, children }) => {
        const [first] = children;
        if (kind === "assert" && first?.kind === "sequence" && first.text === "(" && first.children.length > 0)
          report(placeOf({ snippet }, first), "This 'assert' always holds, because its brackets make a tuple", {
            hint: "Remove the brackets.",
          });
        if (kind !== "compare") return;
        children.forEach((operator, at) => {
          const literal =
            operator.kind === "operator" &&
            operator.text.startsWith("is") &&
            [children[at - 1], children[at + 1]].find(isLiteral);
          if (!literal) return;
          const meant = operator.text === "is" ? "==" : "!=";
          const span = placeOf({ snippet }, operator);
          report(
            span,
            `'${operator.text}' does not compare with ${quote(placeOf({ snippet }, literal).text)} by value, so equal things may count as different`,
            {
              hint: `Write '${meant}'.`,
              fixes: [guessedFix(`Write '${meant}'`, span, meant)],
            },
          );
        });
      });
    }
  },
});

function isLiteral(node: PyNode | undefined): boolean {
  if (node?.kind === "unary") return node.text === "-" && isLiteral(node.children[0]);
  return node?.kind === "literal"
    ? /^\.?\d/.test(node.text)
    : /^(?:string|template|bytes|sequence|dictionary|set)$/.test(node?.kind ?? "");
}
