import { LIMITS } from "../../core/limits";
import { indentationOf, safeFix } from "../fixes";
import { parseChoice, parseJump } from "./choice";
import { parsePython, parseStatement } from "./code";
import { Cursor, opens } from "./cursor";
import { checkElse, parseCondition, parseHook, parseInput, parseLoopHead, parseRender } from "./directives";
import { dedent, type Excerpt } from "./excerpt";
import { NO_CONTENT, parseContent, stripComment } from "./inline";
import type { Branch, Conditional, Loop, Node, Notes, Prose } from "./tree";

export function parseProse(raw: Excerpt, canGlue: boolean, notes: Notes): Prose {
  const line = raw.trim();
  const glued = canGlue && line.text.endsWith("<>");
  const { inlines, tags } = parseContent(glued ? raw.slice(0, raw.trimEnd().text.length - 2) : raw, notes);
  return { kind: "prose", line, inlines, tags, glued };
}

export function blankLine(line: Excerpt): Prose {
  return { kind: "prose", line, inlines: NO_CONTENT.inlines, tags: NO_CONTENT.tags, glued: false };
}

function isHookLine(text: string): boolean {
  return text.startsWith("@hook ") || text.startsWith("@unhook ");
}

/** Reads what is the same in a passage, a branch and a loop. The cursor has just passed `line`. */
export function parseDirective(line: Excerpt, cursor: Cursor): Node | undefined {
  const { text } = line;
  if (text[0] !== "@" && text[0] !== "<") return undefined;
  if (opens("py", text)) return parsePython(line, cursor);
  if (text.startsWith("@render")) return parseRender(line, cursor.notes);
  if (text.startsWith("@input")) return parseInput(line, cursor.notes);
  if (isHookLine(text)) return parseHook(line, cursor.notes);
  const kind = opens("if", text) ? "if" : opens("for", text) ? "for" : undefined;
  if (!kind) return undefined;
  if (cursor.depth >= LIMITS.nesting) return skipDeepBlock(line, cursor);
  cursor.depth++;
  const block = kind === "if" ? parseConditional(line, cursor) : parseLoop(line, cursor);
  cursor.depth--;
  return block;
}

function skipDeepBlock(line: Excerpt, cursor: Cursor): Node {
  for (let open = 1; open > 0 && cursor.line; cursor.at++) {
    const { text } = cursor.line.trim();
    if (opens("if", text) || opens("for", text)) open++;
    else if (cursor.closes("if", text) || cursor.closes("for", text)) open--;
  }
  const message = `Blocks are nested more than ${LIMITS.nesting} levels deep here, and this one is not checked`;
  cursor.notes.problems.push({ kind: "nesting", span: line, message });
  return { kind: "dropped", line, takenFor: "directive" };
}

/** A line of a branch or a loop, unless it is prose. */
function parseNested(line: Excerpt, isStatement: boolean, cursor: Cursor): Node | undefined {
  const { text } = line;
  if (isStatement) return parseStatement(line, cursor);
  if (text.startsWith("->")) return parseJump(line, true, cursor.notes);
  if (text[0] === "+" || text[0] === "*") return parseChoice(line, true, cursor.notes);
  return parseDirective(line, cursor);
}

/** In a branch, Bardic holds prose back until it meets something else. A jump does not count, and overtakes it. */
export function overtakesProse(node: Node): boolean {
  return node.kind === "jump" || (node.kind === "dropped" && node.takenFor === "jump");
}

const NEXT_BRANCH = /^(?:@elif |<<elif |@else|<<else>>)/;

function parseConditional(opener: Excerpt, cursor: Cursor): Conditional {
  const { notes } = cursor;
  const branches: Branch[] = [];
  let body: Node[] = [];
  let held: Excerpt[] = [];
  let slots: number[] = [];
  // Each run of prose loses its own indentation, and `<>` works only in the last run of a branch.
  const release = (canGlue: boolean): void => {
    if (held.length === 0) return;
    dedent(held).forEach((raw, index) => (body[slots[index] ?? 0] = parseProse(raw, canGlue, notes)));
    held = [];
    slots = [];
  };

  let condition = parseCondition(opener, notes);
  branches.push({ line: opener, condition, body });
  for (let raw; (raw = cursor.line);) {
    cursor.at++;
    const line = raw.trim();
    const { text } = line;
    if (text[0] === "#") {
      notes.lineComments.push(line);
    } else if (cursor.closes("if", text)) {
      release(true);
      cursor.checkCloser("if", line);
      return { kind: "if", line: opener, branches, closer: line };
    } else if (NEXT_BRANCH.test(text)) {
      release(true);
      const isElse = !/^(?:@|<<)elif/.test(text);
      if (isElse) checkElse(line, notes);
      // An unfinished `<<elif` repeats the condition before it.
      else condition = parseCondition(line, notes) ?? (cursor.exact ? condition : undefined);
      if (!isElse && !condition) notes.recovered = true;
      branches.push({ line, condition: isElse ? undefined : condition, body: (body = []) });
    } else {
      const node = parseNested(line, text.startsWith("~ "), cursor);
      if (!node) {
        held.push(raw);
        slots.push(body.length);
      } else if (!overtakesProse(node)) release(false);
      body.push(node ?? blankLine(line));
    }
  }
  release(true);
  const block: Conditional = { kind: "if", line: opener, branches, closer: undefined };
  const { line } = robberOf(block) ?? block;
  cursor.noteUnclosed(line, line.text.startsWith("<<") ? "<<endif>>" : "@endif");
  return block;
}

/** The inner `@if` that took an unclosed block's `@endif`, to judge by the indentation. */
function robberOf({ line, branches }: Conditional): Conditional | undefined {
  const width = (own: Excerpt): number => indentationOf(own).end - indentationOf(own).start;
  const inner = branches.flatMap(({ body }) => body).filter((node) => node.kind === "if");
  const robber = inner.find(
    ({ line: own, closer }) => closer && width(closer) <= width(line) && width(own) > width(line),
  );
  return robber && (robberOf(robber) ?? robber);
}

function parseLoop(opener: Excerpt, cursor: Cursor): Loop {
  const { notes } = cursor;
  const { variable, collection } = parseLoopHead(opener, notes);
  const first = cursor.at;
  const end = endOfBlock("for", cursor);
  const closer = cursor.lines[end]?.trim();
  // With no end of its own, it must at least leave the `@endif` of a block around it.
  const last = closer ? end : endOfBlock("if", cursor);
  cursor.at = closer ? last + 1 : last;
  if (closer) cursor.checkCloser("for", closer);
  else cursor.noteUnclosed(opener, opener.text.startsWith("<<") ? "<<endfor>>" : "@endfor");

  const inner = new Cursor(dedent(cursor.lines.slice(first, last)), notes, cursor.exact, cursor.depth);
  const body: Node[] = [];
  for (let raw; (raw = inner.line);) {
    inner.at++;
    const line = raw.trim();
    if (line.text[0] === "#") notes.lineComments.push(line);
    else body.push(parseNested(line, raw.text.startsWith("~ "), inner) ?? parseProse(raw, true, notes));
  }
  return { kind: "for", line: opener, variable, collection, body, closer };
}

/** The index of the first closer that no opener below the cursor pairs with, or the number of lines. */
function endOfBlock(kind: "if" | "for", cursor: Cursor): number {
  let at = cursor.at;
  for (let open = 1, line; (line = cursor.lines[at]); at++) {
    const { text } = line.trim();
    if (opens(kind, text)) open++;
    else if (cursor.closes(kind, text) && --open === 0) break;
  }
  return at;
}

const ENDS_JOIN_BLOCK = /^(?:[+*] [[{]|:: |@(?:if |elif |else:|endif|for |endfor|py:|endpy)|@(?:join|else|py)$)/;

/** The indented lines under a `-> @join` choice, where Bardic knows only prose, `~` and hooks. */
export function parseJoinBlock(cursor: Cursor): Node[] {
  const { notes } = cursor;
  const first = cursor.at;
  for (let raw; (raw = cursor.line); cursor.at++)
    if (!raw.isBlank && (raw.indent === 0 || ENDS_JOIN_BLOCK.test(raw.trim().text))) break;

  return dedent(cursor.lines.slice(first, cursor.at)).map((raw): Node => {
    const line = raw.trim();
    if (line.text === "") return blankLine(line);
    if (isHookLine(line.text)) return parseHook(line, notes);
    if (line.text[0] !== "~") return parseProse(raw, false, notes);
    const tight = /^~\S/.test(line.text);
    if (tight) {
      const message = "'~' needs a space after it: Bardic skips the next character and runs the rest";
      const fixes = /^~[a-z_]/i.test(line.text) ? [safeFix("Put in the space", line.slice(1, 1), " ")] : [];
      notes.problems.push({ kind: "directive", span: line, message, fixes });
    }
    return { kind: "statement", line, code: stripComment(line.slice(2).trim(), "code", notes), unclosed: tight };
  });
}
