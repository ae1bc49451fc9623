import type { Fix } from "../../../core/finding";
import { guessedFix, quote } from "../../fixes";
import { overtakesProse } from "../../syntax/blocks";
import type { Excerpt } from "../../syntax/excerpt";
import { parseContent } from "../../syntax/inline";
import { emptyNotes, type Node } from "../../syntax/tree";
import { nodesIn } from "../../syntax/walk";
import { defineRule } from "../define";

export const droppedLine = defineRule({
  code: "W102",
  name: "dropped-line",
  severity: "warning",
  help: {
    finds:
      "A line of prose inside `@if` or `@for` that starts with `*` or `+`, such as one in italics or bold, or a list item.",
    why: 'Bardic takes it for a choice, cannot read it as one, and leaves it out without a word. `{""}` in front prints nothing and keeps the line exactly as it is; `_` for `*` also works where the text is shown as Markdown.',
    wrong: ":: Start\n@if _turns == 0:\n*She whispers.*\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ':: Start\n@if _turns == 0:\n{""}*She whispers.*\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  checkPart({ part, report }) {
    const blocks = nodesIn(part)
      .filter(({ node }) => isDroppedProse(node))
      .map(({ block }) => block);
    for (const { kind, nodes } of new Set(blocks)) {
      if (kind === "passage") continue;
      nodes.forEach((node, at) => {
        if (!isDroppedProse(node)) return;
        const { line } = node;
        const notes = emptyNotes();
        parseContent(line, notes);
        // As prose it could be overtaken by a jump, and take the lines above it along.
        const next = nodes
          .slice(at, at + LONGEST_RUN)
          .find((other) => other.kind !== "prose" && !isDroppedProse(other));
        const safe = notes.problems.length === 0 && !(kind === "branch" && next && overtakesProse(next));
        report(line, `The player never sees ${quote(line.text)}`, {
          hint: `Inside '@if' and '@for', Bardic takes any line that starts with '${line.text[0]}' for a choice. Put '{""}' in front.`,
          fixes: [
            { title: `Keep the line, with '{""}' in front`, safe, edits: [{ span: line.before, text: '{""}' }] },
            ...otherMarks(line),
          ],
        });
      });
    }
  },
});

const LONGEST_RUN = 200;

function isDroppedProse(node: Node): boolean {
  return node.kind === "dropped" && node.content !== undefined;
}

function otherMarks(line: Excerpt): Fix[] {
  if (/^[*+] [^*]/.test(line.text)) return [guessedFix("Start the list item with '-'", line.slice(0, 1), "-")];
  const [marked, stars = "", inner = ""] = /^(\*{1,3})([^*\s][^*]*)\1(?![\w*])/.exec(line.text) ?? [];
  const marks = "_".repeat(stars.length);
  return marked
    ? [guessedFix(`Write '${marks}' for '${stars}'`, line.slice(0, marked.length), marks + inner + marks)]
    : [];
}
