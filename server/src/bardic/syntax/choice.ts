import type { Details } from "../../core/rule";
import { guessedFix, safeFix } from "../fixes";
import { closingIndex, type Excerpt, skipSpace } from "./excerpt";
import { noteMissing, parseContent, splitTags, stripComment } from "./inline";
import { type Call, type Choice, type Dropped, emptyNotes, type Jump, type Notes } from "./tree";

const FORM = "A choice is written '+ [Text] -> Target', or '+ {condition} [Text] -> Target'.";

function parseCall(text: Excerpt): Call {
  const open = text.text.indexOf("(");
  const close = open < 0 ? -1 : closingIndex(text.text, open, ")");
  if (close < 0) return { target: text.interned(), args: undefined };
  return { target: text.slice(0, open).interned(), args: close > open + 1 ? text.slice(open + 1, close) : undefined };
}

/** A line that starts with `->`. Inside `@if` and `@for`, Bardic reads only a bare name. */
export function parseJump(line: Excerpt, nested: boolean, notes: Notes): Jump | Dropped {
  const rest = line.slice(2).trim();
  const name = /^[\p{L}\p{N}_.]*/u.exec(rest.text)?.[0].length ?? 0;
  if (!nested && rest.text !== "") return { kind: "jump", line, ...parseCall(rest) };
  if (name > 0)
    return { kind: "jump", line, target: rest.slice(0, name).interned(), args: undefined, ignored: rest.slice(name) };
  const reserved = /^@(prev|join)\b/.exec(rest.text)?.[0];
  notes.problems.push({
    kind: "directive",
    span: line,
    message: reserved
      ? `Bardic ignores a jump to '${reserved}' inside @if or @for`
      : "Bardic ignores this jump, because no passage name follows the arrow",
    hint: reserved ? `Offer a choice instead: '+ [Go on] -> ${reserved}'.` : "A jump is written '-> Target'.",
  });
  return { kind: "dropped", line, takenFor: "jump" };
}

/** Whether a line that starts with `+` or `*` was meant as a choice, and not as emphasis or a list item. */
export function looksLikeChoice(text: string): boolean {
  if (/^\*\S/.test(text) && /\*\W{0,3}$/.test(text.slice(2))) return false;
  if (/^[+*]\s*\[[^\]]*\]\(/.test(text)) return false;
  if (/^\*\[[^\]]*\]\s*[A-Z][\w.]*\w$/.test(text)) return true;
  return /^(?:\+\s*|\*\s+)\[/.test(text) || (/^(?:\+|\*[\s[{])/.test(text) && /[-=]>|→|\}\s*\[/.test(text));
}

/** A line that starts with `+` or `*`. Bardic refuses a malformed one at the top level, and drops a `nested` one. */
export function parseChoice(line: Excerpt, nested: boolean, notes: Notes): Choice | Dropped {
  if (
    nested &&
    !looksLikeChoice(line.text) &&
    !readChoice(line, stripComment(line, "other", emptyNotes()), emptyNotes())
  )
    return { kind: "dropped", line, takenFor: "choice", content: parseContent(line, emptyNotes()) };

  const clean = stripComment(line, "other", notes);
  const choice = readChoice(line, clean, notes);
  const fault = choice && nested ? undefined : faultOf(clean);
  if (fault || !choice) {
    const { message, missing = "->", ...details } = fault ?? { message: "has text in the wrong place" };
    const outcome = nested ? ", so the player is never offered it" : "";
    const prose = !looksLikeChoice(line.text) && " For a list item, start the line with '-'.";
    const problem = { span: line, message: `This choice ${message}${outcome}`, hint: FORM + (prose || ""), ...details };
    noteMissing(missing, line, { kind: "choice", ...problem }, notes);
  }
  return choice ?? { kind: "dropped", line, takenFor: "choice" };
}

function readChoice(line: Excerpt, clean: Excerpt, notes: Notes): Choice | undefined {
  const { rest: marked, tags } = splitTags(clean);
  if (marked.text[1] !== " ") return undefined;
  const rest = marked.slice(2).trim();
  const { text } = rest;
  const conditionEnd = text.startsWith("{") ? text.indexOf("}") : 0;
  if (conditionEnd < 0 || conditionEnd === 1) return undefined;
  const open = conditionEnd === 0 ? 0 : skipSpace(text, conditionEnd + 1);
  if (text[open] !== "[") return undefined;

  for (let close = text.indexOf("]", open); close >= 0; close = text.indexOf("]", close + 1)) {
    const arrow = skipSpace(text, close + 1);
    if (!text.startsWith("->", arrow) || arrow + 2 === text.length) continue;
    const label = rest.slice(open + 1, close);
    const { target, args } = parseCall(rest.slice(arrow + 2).trim());
    const condition = conditionEnd === 0 ? undefined : rest.slice(1, conditionEnd);
    const content = parseContent(label, notes, 1);
    return {
      kind: "choice",
      line,
      sticky: line.text[0] === "+",
      condition,
      label,
      content,
      target,
      args,
      tags,
      body: [],
    };
  }
  return undefined;
}

type Fault = Details & { readonly message: string; readonly missing?: string };

/** What Bardic's compiler holds against a choice, and a few faults that it does not name. */
function faultOf(line: Excerpt): Fault | undefined {
  const { text } = line;
  if (text[1] !== " ") {
    const gap = line.slice(1, skipSpace(text, 1));
    return { message: `needs a plain space after its '${text[0]}'`, fixes: [guessedFix("Put in the space", gap, " ")] };
  }
  const arrow = text.indexOf(" -> ");
  if (arrow < 0) return arrowFault(line);

  const head = text.slice(0, arrow);
  const brace = head.indexOf("{");
  const conditional = brace >= 0 && brace < head.indexOf("[");
  const conditionEnd = conditional ? closingIndex(head, brace, "}") : 0;
  if (conditionEnd < 0) return { message: "has no '}' to end its condition" };
  if (conditional && head.indexOf("}") < conditionEnd)
    return { message: "has braces inside its condition", hint: "Work the condition out on a '~' line first." };
  const open = head.indexOf("[", conditionEnd);
  const close = head.indexOf("]", conditionEnd);
  if (open < 0) return { message: "has no '[' before its text" };
  if (close < open) {
    const fixes = close < 0 && !text.includes("]", arrow) ? [guessedFix("Add ']'", line.slice(arrow, arrow), "]")] : [];
    return { message: "has no ']' between its text and its first arrow", fixes };
  }
  if (line.slice(arrow + 4).isBlank) return { message: "names no passage after its arrow" };
  if (line.slice(open + 1, close).isBlank) return { message: "has no text between its brackets" };
  return undefined;
}

function arrowFault(line: Excerpt): Fault {
  const { text } = line;
  const close = text.lastIndexOf("]");
  if (text.trimEnd().endsWith("->")) return { message: "names no passage after its arrow" };
  const between = close < 0 ? undefined : /^[\s=>→–—-]*(?=[\w@])/.exec(text.slice(close + 1))?.[0];
  if (between === undefined) return { message: "has no '->' and no passage to lead to" };
  const gap = line.slice(close + 1, close + 1 + between.length);
  return between.trim() === "->"
    ? { message: "needs a plain space on each side of its '->'", fixes: [safeFix("Put in the spaces", gap, " -> ")] }
    : { message: "has no '->' before its target", fixes: [guessedFix("Put in the arrow", gap, " -> ")] };
}
