import type { Fix } from "../../../core/finding";
import { textOf } from "../../../core/text";
import { cutAtColon, brokenIn } from "./cuts";
import { guessedFix, indentationOf, quote, safeFix } from "../../fixes";
import { outcomeOf } from "../outcomes";
import type { Excerpt } from "../../syntax/excerpt";
import { type Snippet, snippetsIn } from "../../syntax/snippets";
import { INVISIBLE } from "../../syntax/lookalikes";
import { defineRule } from "../define";

const NO_LOSS = new RegExp(`^(?:${INVISIBLE}*$|:$|#|//|<>$)`);

export const cutByColon = defineRule({
  code: "E113",
  name: "cut-by-colon",
  severity: "error",
  help: {
    finds:
      "A colon that Bardic takes for the end of an `@if`, `@elif` or `@for` line, or for the start of a format in `{…}`. Slices, dictionaries, lambdas and strings can all hold one.",
    why: "Bardic drops the rest of the line. The branch never shows, or the player reads `{ERROR: …}`. The quick fix uses the older `<<if …>>` and `<<for …>>` forms, which allow colons, or ends `{…}` with one more colon, which Bardic takes for an empty format.",
    wrong: ":: Start\n~ hand = [1, 2, 3]\nYou hold {hand[0:2]}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ hand = [1, 2, 3]\n~ shown = hand[0:2]\nYou hold {shown}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const snippet of brokenIn(part)) {
      const whole = cutAtColon(snippet);
      if (!whole) continue;
      report(whole, `Bardic cuts ${quote(whole.text)} at a colon, so ${outcomeOf(snippet)}`, {
        hint: "Work the value out on a '~' line first, or let the quick fix keep the colon.",
        fixes: keepColon(snippet, whole),
      });
    }
    for (const { role, broken, code, line } of snippetsIn(part)) {
      if (broken || (role !== "condition" && role !== "collection") || line.text[0] !== "@" || line.end - code.end < 2)
        continue;
      const colon = line.text.indexOf(":", code.end - line.start);
      const rest = line.slice(colon + 1).trim();
      if (colon < 0 || NO_LOSS.test(rest.text)) continue;
      const gap = { ...line.after, start: line.start + colon + 1, end: rest.start };
      report(rest, `Bardic drops ${quote(rest.text)}, because it follows the colon`, {
        hint: "Put it on the line below.",
        fixes: [guessedFix("Move it to the line below", gap, `\n${textOf(indentationOf(line))}`)],
      });
    }
  },
});

function keepColon({ formatted, line }: Snippet, whole: Excerpt): Fix[] {
  // With a colon at the very end, the format is empty and all before it is the expression.
  if (formatted) return [safeFix("End it with a colon, so that Bardic cuts there", whole.after, ":")];
  if (whole.text.includes(">>") || whole.text.endsWith(">")) return [];
  const closer = line.slice(whole.end - line.start, whole.end - line.start + 1);
  const edits = [
    { span: line.slice(0, 1), text: "<<" },
    { span: closer, text: ">>" },
  ];
  return [{ title: "Use the '<<…>>' form, which allows colons", safe: true, edits }];
}
