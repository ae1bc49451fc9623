import { quote, safeFix } from "../fixes";
import type { Cursor } from "./cursor";
import { directiveOf, noteUnknown } from "./directives";
import { dedent, Excerpt } from "./excerpt";
import { stripComment } from "./inline";
import type { Code } from "./tree";

/** Lines that are Bardic's and cannot be Python. */
const STORY_LINE = /^(?:[+*] [[{]|->|~ |@(?:if |elif |else|endif|for |endfor|py:|render|input|join|hook )|<<)/;

/** Reads a `@py:` or `<<py` block, whose first line the cursor has just passed. */
export function parsePython(line: Excerpt, cursor: Cursor): Code {
  const old = line.text.startsWith("<<");
  if (!old && line.text !== "@py:") checkOpener(line, cursor);
  const first = cursor.at;
  let closer: Excerpt | undefined;
  while (!closer && cursor.line) {
    const next = cursor.line.trim();
    if (old ? next.text === ">>" : cursor.closes("py", next.text)) closer = next;
    else if (next.text === "@py:" && !cursor.exact) break;
    cursor.at++;
  }

  let lines = cursor.lines.slice(first, closer ? cursor.at - 1 : cursor.at);
  if (closer && !old) cursor.checkCloser("py", closer);
  // Bardic lets a `<<py` block run to the end of the story.
  if (!closer && !(old && cursor.exact)) {
    const end = lines.findIndex((other) => STORY_LINE.test(other.trim().text));
    if (end >= 0) lines = lines.slice(0, end);
    cursor.at = first + lines.length;
    if (old || line.text === "@py:") cursor.noteUnclosed(line, old ? ">>" : "@endpy");
  }
  const [head = line.after, ...rest] = old ? dedent(lines).map((own) => (own.isBlank ? own.before : own)) : lines;
  return { kind: "python", line, code: Excerpt.join(head, rest, "\n"), closer, unclosed: !closer };
}

function checkOpener(line: Excerpt, { notes }: Cursor): void {
  if (directiveOf(line).text !== "@py") return noteUnknown(line, notes);
  const bare = /^@py\s*:?$/.test(line.text);
  notes.problems.push({
    kind: "directive",
    span: line,
    message: bare ? "'@py' needs a colon straight after it" : "'@py:' must be alone on its line",
    hint: bare ? "" : "Put code and comments on the lines below, or write one statement after '~ '.",
    fixes: bare ? [safeFix("Write '@py:'", line, "@py:")] : [],
  });
}

const OPENER_OF: Readonly<Record<string, string>> = { ")": "(", "]": "[", "}": "{" };

/** Reads a `~` line, which the cursor has just passed. One that ends in an open bracket goes on below. */
export function parseStatement(line: Excerpt, cursor: Cursor): Code {
  const head = stripComment(line.slice(2).trim(), "code", cursor.notes);
  if (!/[([{]$/.test(head.trimEnd().text)) return { kind: "statement", line, code: head };

  // Bardic counts every opening bracket of the first line, even those that the line closes again.
  const opened = head.text.match(/[([{]/g) ?? [];
  const first = cursor.at;
  const end = endOfBrackets([...opened], cursor);
  if (end >= 0 || cursor.exact) {
    cursor.at = end >= 0 ? end : cursor.lines.length;
    return { kind: "statement", line, code: Excerpt.join(head, cursor.lines.slice(first, cursor.at), "\n") };
  }

  const miscounted = /[)\]}]/.test(head.text);
  cursor.at = Math.max(first, miscounted ? endOfBrackets(opened.slice(-1), cursor) : first);
  cursor.notes.recovered = true;
  cursor.notes.problems.push({
    kind: "unclosed",
    span: line,
    message: `Bardic finds no end to the statement ${quote(head.text)}`,
    hint: miscounted
      ? "It miscounts brackets that open and close on the first line. Use a '@py:' block."
      : "Close its bracket, or use a '@py:' block if there are brackets inside its strings.",
  });
  const code = Excerpt.join(head, cursor.lines.slice(first, cursor.at), "\n");
  return { kind: "statement", line, code, unclosed: true };
}

/** The index after the line that closes all the `open` brackets, or -1. */
function endOfBrackets(open: string[], { lines, at, exact }: Cursor): number {
  for (let line; (line = lines[at++]);) {
    if (!exact && /^\s*~ /.test(line.text)) break;
    for (const [mark] of line.text.matchAll(/[()[\]{}]/g)) {
      if (!OPENER_OF[mark]) open.push(mark);
      else if (open.at(-1) === OPENER_OF[mark]) open.pop();
      else break;
    }
    if (open.length === 0) return at;
  }
  return -1;
}
