import type { Fix } from "../../core/finding";
import { LIMITS } from "../../core/limits";
import { guessedFix, quote } from "../fixes";
import { closingIndex, Excerpt } from "./excerpt";
import type { Content, Inline, InlineComment, Notes, Problem } from "./tree";

const NONE: readonly never[] = [];
export const NO_CONTENT: Content = { inlines: NONE, tags: NONE };

/** The text before any `//`, with each `\//` turned into `//`. */
export function stripComment(
  line: Excerpt,
  within: InlineComment["within"],
  notes: Notes,
  secondPass = false,
): Excerpt {
  const { text } = line;
  const pieces: Excerpt[] = [];
  let from = 0;
  let at = text.indexOf("//");
  for (; at >= 0; at = text.indexOf("//", at + 2)) {
    if (text[at - 1] === "\\") {
      pieces.push(line.slice(from, at - 1));
      from = at;
    } else if (text[at + 2] !== "=") break;
  }
  if (at < 0 && from === 0) return line;
  const [first = line, ...rest] = [...pieces, line.slice(from, at < 0 ? text.length : at)];
  const kept = Excerpt.join(first, rest);
  if (at >= 0) notes.inlineComments.push({ span: line.slice(at), body: line.slice(at + 2), kept, within, secondPass });
  return kept;
}

/** Notes a problem on `line`, unless a `//` took away the `missing` text: then that is the problem. */
export function noteMissing(missing: string, line: Excerpt, problem: Problem, notes: Notes): void {
  const comment = notes.inlineComments.at(-1);
  const cut = comment?.span;
  if (!comment || cut?.file !== line.file || cut.start < line.start || cut.start > line.end) {
    notes.problems.push(problem);
  } else if (!cut.text.includes(missing)) {
    notes.problems.push(problem);
  } else {
    notes.inlineComments.pop();
    notes.problems.push({
      kind: "cut",
      span: cut,
      message: `'//' starts a comment, so Bardic never sees the '${missing}' of this line`,
      hint: "Put a backslash before the two slashes to keep them.",
      fixes: [keepSlashes(comment, false)],
    });
  }
}

/** Bardic looks for comments twice in a choice's text, and each look takes one backslash away. */
export function keepSlashes({ span, kept, secondPass }: InlineComment, safe: boolean): Fix {
  const twice = !secondPass && /^[+*] [^\]]*\[[^\]]*$/.test(kept.text.slice(0, 1000));
  return { title: "Keep the '//' with a backslash", safe, edits: [{ span: span.before, text: twice ? "\\\\" : "\\" }] };
}

const TAG = /\^[\p{L}\p{N}_]+(?::[\p{L}\p{N}_-]+)?/gu;

/** Takes every `^tag` out of the text, wherever it stands. */
export function splitTags(line: Excerpt): { rest: Excerpt; tags: readonly Excerpt[] } {
  if (!line.text.includes("^")) return { rest: line, tags: NONE };
  const tags: Excerpt[] = [];
  const pieces: Excerpt[] = [];
  let from = 0;
  for (const { index, 0: tag } of line.text.matchAll(TAG)) {
    pieces.push(line.slice(from, index));
    tags.push(line.slice(index + 1, (from = index + tag.length)));
  }
  const [first, ...others] = [...pieces, line.slice(from)];
  return { rest: first && tags.length > 0 ? Excerpt.join(first, others).trimEnd() : line, tags };
}

const MARKUP = /[{}^]|\/\//;

/** `depth` counts the choices and `{a ? b | c}` around the text. */
export function parseContent(line: Excerpt, notes: Notes, depth = 0): Content {
  if (line.text === "") return NO_CONTENT;
  if (!MARKUP.test(line.text)) return { inlines: [{ kind: "text", text: line }], tags: NONE };
  if (depth > LIMITS.nesting) {
    const message = `Text is nested more than ${LIMITS.nesting} levels deep, and is not checked`;
    notes.problems.push({ kind: "nesting", span: line, message });
    return NO_CONTENT;
  }

  const { rest, tags } = splitTags(stripComment(line, "prose", notes, depth > 0));
  const inlines: Inline[] = [];
  const brace = /[{}]/g;
  let from = 0;
  for (let match; (match = brace.exec(rest.text)); brace.lastIndex = from) {
    const close = match[0] === "{" ? closingIndex(rest.text, match.index, "}") : -1;
    if (close < 0) {
      noteUnbalanced(rest.slice(match.index), line, notes);
      break;
    }
    if (match.index > from) inlines.push({ kind: "text", text: rest.slice(from, match.index) });
    inlines.push(parseBraced(rest.slice(match.index + 1, close), notes, depth));
    from = close + 1;
  }
  if (from < rest.text.length) inlines.push({ kind: "text", text: rest.slice(from) });
  return { inlines, tags };
}

function noteUnbalanced(rest: Excerpt, line: Excerpt, notes: Notes): void {
  if (rest.text.startsWith("}")) {
    const span = rest.slice(0, 1);
    const fixes = [guessedFix("Remove the '}'", span, "")];
    notes.problems.push({ kind: "braces", span, message: "This '}' has no '{' before it on its line", fixes });
  } else {
    const message = `The '{' of ${quote(rest.text)} is not closed on its line`;
    noteMissing(
      "}",
      line,
      { kind: "braces", span: rest.trimEnd(), message, hint: "End the expression with '}'." },
      notes,
    );
  }
}

function parseBraced(code: Excerpt, notes: Notes, depth: number): Inline {
  const question = outerIndexOf(code.text, "?", 0);
  const bar = question < 0 ? -1 : outerIndexOf(code.text, "|", question + 1);
  if (bar < 0) return { kind: "expression", code };
  return {
    kind: "either",
    condition: code.slice(0, question).trim(),
    truthy: parseContent(code.slice(question + 1, bar).trim(), notes, depth + 1),
    falsy: parseContent(code.slice(bar + 1).trim(), notes, depth + 1),
  };
}

/** The first `mark` that is outside all braces. */
function outerIndexOf(text: string, mark: string, from: number): number {
  if (!text.includes(mark, from)) return -1;
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text[at] === "{") depth++;
    else if (text[at] === "}") depth--;
    else if (text[at] === mark && depth === 0) return at;
  }
  return -1;
}
