import { memoize } from "../../../core/collections";
import { textOf } from "../../../core/text";
import { commentOn } from "./cuts";
import { quote } from "../../fixes";
import { localOf } from "../../world/names";
import { factsOf } from "../../python/facts";
import { ENGINE_BUILTINS } from "../../python/vocabulary";
import { keepSlashes } from "../../syntax/inline";
import { type Snippet, snippetsIn } from "../../syntax/snippets";
import type { InlineComment, Syntax } from "../../syntax/tree";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const cutByComment = defineRule({
  code: "W101",
  name: "cut-by-comment",
  severity: "warning",
  help: {
    finds:
      "A `//` that was not meant as a comment: in a web address, in the middle of a word, or as a division on a `~` line.",
    why: 'Bardic drops the rest of the line without a word, so the player reads "See https:", or the number is never divided. Write `\\//` to keep it.',
    wrong: ":: Start\n~ half = 9 // 2\nSee https://example.org/map.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ half = 9 \\// 2\nSee https:\\//example.org/map.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    const hint = "Put a backslash before the two slashes to keep them.";
    for (const part of story.parts) {
      for (const { comment, divisors } of suspectsIn(part)) {
        const { span, kept } = comment;
        if (!divisors) {
          const message = `'//' starts a comment, so the player's text stops at ${quote(kept.words().at(-1)?.text ?? "")}`;
          report(span, message, { hint, fixes: [keepSlashes(comment, comment.secondPass || SCHEME.test(kept.text))] });
        } else if (divisors.every((name) => variablesIn(story).has(name))) {
          const message = `'//' starts a comment, so ${quote(kept.text)} is never divided`;
          report(span, message, {
            hint: `${hint} If it is a comment, start it with '#'.`,
            fixes: [keepSlashes(comment, false)],
          });
        }
      }
    }
  },
});

const SCHEME = /\b(?:https?|ftp|file):$/;

interface Suspect {
  readonly comment: InlineComment;
  /** For a division, the names that must be variables for it to be one. */
  readonly divisors?: readonly string[];
}

const suspectsIn = memoize((part: Syntax): readonly Suspect[] => {
  if (part.inlineComments.length === 0) return [];
  const inProse = part.inlineComments.filter(
    ({ within, kept, body, secondPass }) =>
      within === "prose" &&
      (secondPass || (/[^\s.!?>"]/.test(kept.text.slice(-1)) && /^(?!storylint-)[^\s]/.test(textOf(body)))),
  );
  const inCode = snippetsIn(part)
    .filter((snippet) => commentOn(snippet, part))
    .flatMap((snippet) => {
      const comment = snippet.broken ? undefined : commentOn(snippet, part);
      const divisors = comment && divisorsOf(comment, snippet);
      return comment && divisors ? [{ comment, divisors }] : [];
    });
  return [...inProse.map((comment) => ({ comment })), ...inCode];
});

function divisorsOf({ kept, body }: InlineComment, snippet: Snippet): string[] | undefined {
  const rest =
    textOf(body)
      .split(/ \/\/ |#/, 1)[0]
      ?.trim() ?? "";
  const [statement] = snippet.facts.tree.children;
  // Two spaces before it, or a range or a sign after it, are the marks of a comment.
  if (
    !/^[\w(]/.test(rest) ||
    /^\d+(?:[-/]\d+)+$|^[A-Za-z]+ [A-Za-z]+ /.test(rest) ||
    /(?:[\s"'}]\s|["'}])$/.test(kept.text.slice(-2))
  )
    return undefined;
  if (statement?.kind !== "assign" && statement?.kind !== "augment") return undefined;
  const value = statement.kind === "assign" ? statement.children[0] : statement.children[1];
  if (value?.kind === "sequence" || /^(?:True|False|None)$/.test(value?.text ?? "")) return undefined;
  const { error, reads, tree } = factsOf(rest, "expression");
  const names = reads.map(({ node }) => node.text);
  // A comment may well name what the line sets, or give a number's worth in a word.
  const isEcho = snippet.facts.bindings.some(({ node }) => node.text === rest);
  if (error || isEcho || /^(?:sequence|string)$/.test(tree.children[0]?.kind ?? "") || ENGINE_BUILTINS.has(rest))
    return undefined;
  if (/^(?:True|False|None|0)$/.test(rest)) return undefined;
  return names.filter((name) => !localOf(name, snippet));
}
