import { type SourceFile, type Span, touches } from "../../core/text";
import type { BardicStory } from "../story";
import type { Passage } from "../syntax/tree";
import { outlineOf } from "../syntax/walk";

// A half-typed line is often not in the tree at all, so the place is told from the text before the cursor.

export type Place = { readonly passage: Passage | undefined } & (
  | { readonly kind: "line-start" | "directive" | "include" | "event"; readonly typed: string }
  /** `rest` is what follows the arrow or the directive. */
  | { readonly kind: "target"; readonly of: "choice" | "jump" | "name"; readonly rest: string }
  /** `code` runs up to the cursor. `callee` is the passage whose arguments it is. */
  | { readonly kind: "python"; readonly code: string; readonly callee?: string }
);

const PYTHON_LEAD = /^(?:~ |@(?:el)?if |<<(?:el)?if |(?:@|<<)for\s.*?\sin\s|@render\S* +\w+\()/;

/** `undefined` in prose and in comments. */
export function placeAt(story: BardicStory, file: SourceFile, offset: number): Place | undefined {
  const passage = passageAt(story, file, offset);
  const line = file.text.slice(file.lineSpan(file.positionAt(offset).line).start, offset).trimStart();
  const block = passage && codeBlockAt(passage, file, offset - line.length);
  if (block) return { kind: "python", code: statementUpTo(file.text.slice(block.start, offset), line), passage };
  if (line.startsWith("#") || /(?<!\\)\/\/(?!=)/.test(line)) return undefined;

  if (/^(?:[+*] ?|::?)?$/.test(line)) return { kind: "line-start", typed: line, passage };
  if (/^@\w*$/.test(line)) return { kind: "directive", typed: line, passage };
  const [, directive, rest = ""] = /^@(include|start|(?:un)?hook +\S+|(?:un)?hook) +(\S*)$/.exec(line) ?? [];
  if (directive === "include") return { kind: "include", typed: rest, passage };
  if (directive === "hook" || directive === "unhook") return { kind: "event", typed: rest, passage };
  if (directive) return { kind: "target", of: "name", rest, passage };

  const arrow = /^(?:([+*] .*\]\s*))?->\s*/.exec(line);
  if (arrow) {
    const target = line.slice(arrow[0].length);
    const [, callee, code] = /^([\w.]+)\((.*)$/.exec(target) ?? [];
    if (code !== undefined)
      return bracketsOpenIn(`(${code}`).length > 0 ? { kind: "python", code, callee, passage } : undefined;
    return /^[\w.@]*$/.test(target)
      ? { kind: "target", of: arrow[1] ? "choice" : "jump", rest: target, passage }
      : undefined;
  }
  const lead = PYTHON_LEAD.exec(line)?.[0];
  const code = lead === undefined ? openBracesIn(line) : line.slice(lead.length);
  return code === undefined || line.startsWith(":: ") ? undefined : { kind: "python", code, passage };
}

function passageAt(story: BardicStory, file: SourceFile, offset: number): Passage | undefined {
  const holds = ({ lines }: Passage): boolean => lines.some((line) => line.file === file && touches(line, offset));
  return story
    .partsIn(file)
    .flatMap(({ passages }) => passages)
    .find(holds);
}

/** The `@py:` block, or the `~` statement from above, that holds the line which starts at `offset`. */
function codeBlockAt(passage: Passage, file: SourceFile, offset: number): Span | undefined {
  if (file.text[offset] === "@") return undefined;
  for (const { node } of outlineOf(passage).nodes) {
    if ((node.kind !== "python" && node.kind !== "statement") || node.line.file !== file) continue;
    if (node.line.end < offset && offset <= node.code.end) return node.code;
  }
  return undefined;
}

/** The last line, with those above it that leave a bracket or a comma for it to go on from. */
function statementUpTo(code: string, line: string): string {
  const above = code
    .split(/\r\n?|\n/)
    .slice(-MOST_LINES, -1)
    .map((each) => each.replace(/#[^"']*$/, "").trim());
  return [...above.slice(above.findLastIndex((each) => !/[,([{]$/.test(each)) + 1), line].join(" ");
}

const MOST_LINES = 50;

/** The Python in the innermost `{` that is still open. What follows the `?` of `{a ? b | c}` is prose again. */
function openBracesIn(line: string): string | undefined {
  const open: { at: number; isProse: boolean }[] = [];
  for (const { index, 0: mark } of line.matchAll(/[{}?]/g)) {
    const inner = open.at(-1);
    if (mark === "{") open.push({ at: index + 1, isProse: false });
    else if (mark === "}") open.pop();
    else if (inner) inner.isProse = true;
  }
  const inner = open.at(-1);
  return inner && !inner.isProse ? line.slice(inner.at) : undefined;
}

export interface OpenBracket {
  /** A bracket, a quote, or the `#` of a comment. */
  readonly mark: string;
  readonly at: number;
  /** Where each of its items starts. */
  readonly items: number[];
}

/** What is still open at the end of some Python, the outermost first. */
export function bracketsOpenIn(code: string): OpenBracket[] {
  const open: OpenBracket[] = [];
  for (const { index: at, 0: mark } of code.matchAll(/\\.|[()[\]{}"'#,]/g)) {
    const inner = open.at(-1);
    const quote = inner && `"'`.includes(inner.mark) ? inner : undefined;
    const startsField = mark === "{" && quote && /f/i.test(code.charAt(quote.at - 1));
    if (quote && !startsField) {
      if (mark === quote.mark) open.pop();
    } else if (mark === ",") inner?.items.push(at + 1);
    else if (")]}".includes(mark)) open.pop();
    else if (mark.length === 1) open.push({ mark, at, items: [at + 1] });
    if (open.at(-1)?.mark === "#") break;
  }
  return open;
}
