import { memoize } from "../../../core/collections";
import { factsOf } from "../../python/facts";
import type { Excerpt } from "../../syntax/excerpt";
import { isFormat, type Snippet, snippetsIn } from "../../syntax/snippets";
import type { InlineComment, Syntax } from "../../syntax/tree";

// Bardic cuts lines at `//` and at colons without looking at the Python. These tell such cuts from the author's slips.

export const brokenIn = memoize((part: Syntax) => snippetsIn(part).filter(({ broken }) => broken));

const commentsByLine = memoize(
  (part: Syntax) => new Map(part.inlineComments.map((comment) => [comment.span.end, comment])),
);

/** The `//` comment that ends a `~` line. */
export function commentOn({ role, line }: Snippet, part: Syntax): InlineComment | undefined {
  const comment = role === "statement" ? commentsByLine(part).get(line.end) : undefined;
  return comment?.span.file === line.file ? comment : undefined;
}

/** The `//` that breaks a statement which would be whole with it. */
export function breakingComment(snippet: Snippet, part: Syntax): InlineComment | undefined {
  const comment = commentOn(snippet, part);
  if (!comment) return undefined;
  const { kept, span } = comment;
  const candidates = [span.text, span.text.replace(/ \/\/ [^)\]"']*$/, "")];
  return candidates.some((rest) => !factsOf(kept.text + rest, "statements").error) ? comment : undefined;
}

/** All that the author wrote, where a colon in it breaks a condition or an expression. */
export function cutAtColon({ role, code, line, formatted }: Snippet): Excerpt | undefined {
  if (formatted) return factsOf(formatted.whole.text, "expression").error ? undefined : formatted.whole;
  if ((role !== "condition" && role !== "collection") || line.text[0] !== "@") return undefined;
  const from = code.start - line.start;
  const whole = line.slice(from, line.text.replace(/ \/\/.*/s, "").lastIndexOf(":"));
  return whole.end <= code.end || factsOf(whole.text, "expression").error ? undefined : whole;
}

/** Whether the code is sound, and what follows its colon is no format. */
export function hasBadFormat({ facts, formatted }: Snippet): boolean {
  return !facts.error && formatted !== undefined && !isFormat(formatted.format.text);
}
