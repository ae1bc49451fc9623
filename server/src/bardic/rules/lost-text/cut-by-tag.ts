import { guessedFix, quote } from "../../fixes";
import { markedIn } from "../../syntax/walk";
import { defineRule } from "../define";

export const cutByTag = defineRule({
  code: "W115",
  name: "cut-by-tag",
  severity: "warning",
  help: {
    finds: "A `^` that was not meant as a tag: before a number, in a smiley, or inside `{…}`.",
    why: 'Bardic takes `^` and the word after it out of the line, wherever it stands, so the player reads "2" for "2^10". To print one, write `{"^"}`.',
    wrong: ":: Start\nThere are 2^10 stars.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ':: Start\nThere are 2{"^"}10 stars.\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  checkPart({ part, report }) {
    for (const { node } of markedIn(part)) {
      for (const tag of node.tags) {
        const { line } = node;
        const at = tag.start - line.start - 1;
        const before = line.text.slice(Math.max(0, at - LOOK_BACK), at);
        const inBraces = before.lastIndexOf("{") > before.lastIndexOf("}");
        if (!inBraces && !/^_+$/.test(tag.text) && !(/^\d/.test(tag.text) && /[\w)]$/.test(before))) continue;
        const span = line.slice(at, at + 1 + tag.text.length);
        report(span, `Bardic takes ${quote(span.text)} for a tag, and cuts it from the line`, {
          hint: inBraces
            ? "For a power, write '**'. For Python's own '^', put a space after it."
            : `To print it, write '{"^"}'.`,
          fixes: inBraces ? [] : [guessedFix("Keep the '^'", span.slice(0, 1), '{"^"}')],
        });
      }
    }
  },
});

const LOOK_BACK = 200;
