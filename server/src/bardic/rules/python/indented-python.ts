import type { Fix } from "../../../core/finding";
import { outcomeOf } from "../outcomes";
import { type Snippet, snippetsIn } from "../../syntax/snippets";
import { defineRule } from "../define";

export const indentedPython = defineRule({
  code: "E112",
  name: "indented-python",
  severity: "error",
  help: {
    finds: "A `@py:` block, or an import, whose Python does not start at the left edge.",
    why: 'Bardic hands the lines to Python as they are, and Python stops at an "unexpected indent". Inside `@if` nothing is said, and the whole branch is lost.',
    wrong: ":: Start\n@py:\n    gold = 1\n@endpy\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n@py:\ngold = 1\n@endpy\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const snippet of snippetsIn(part)) {
      const { code, facts, role, node } = snippet;
      if (!facts.margin || role === "statement" || (node?.kind === "python" && node.unclosed)) continue;
      const [from, to] = facts.margin;
      const end = code.text.indexOf("\n", to);
      report(code.slice(from, end < 0 ? undefined : end), `This Python is indented, so ${outcomeOf(snippet)}`, {
        hint:
          role === "python"
            ? "Start it at the left edge, even where its '@py:' is indented."
            : "Start it at the left edge.",
        fixes: [unindent(snippet, code.text.slice(from, to))],
      });
    }
  },
});

function unindent({ code, facts }: Snippet, margin: string): Fix {
  const edits = [];
  let at = 0;
  for (const line of code.text.split("\n")) {
    if (line.startsWith(margin)) edits.push({ span: code.slice(at, at + margin.length), text: "" });
    at += line.length + 1;
  }
  // Inside a string that runs over several lines, the indentation is part of the text.
  const safe = !facts.error && !/"""|'''|\\\n/.test(code.text);
  return { title: "Remove the indentation", safe, edits };
}
