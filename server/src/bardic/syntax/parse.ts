import type { SourceFile } from "../../core/text";
import { blankLine, parseDirective, parseJoinBlock, parseProse } from "./blocks";
import { parseChoice, parseJump } from "./choice";
import { parseStatement } from "./code";
import { Cursor } from "./cursor";
import { noteUnknown, passesAsProse } from "./directives";
import type { Excerpt } from "./excerpt";
import { isHeader, isNearHeader, parseHeader } from "./header";
import { emptyNotes, type Header, type Node, type Passage, type Syntax } from "./tree";

/** Any other line of a passage is prose. */
const MAY_START_SYNTAX = /^[-+*~@#:<]/;

/** Parses lines that start at a passage's header or at the top of the story. See `Cursor` for `exact`. */
export function parse(lines: readonly Excerpt[], exact = false): Syntax {
  const notes = emptyNotes();
  const metadata: [Excerpt, Excerpt][] = [];
  const starts: Excerpt[] = [];
  const outside: Excerpt[] = [];
  const passages: Passage[] = [];

  const firstOther = lines.findIndex((line) => !/^(?:$|#|import |from )/.test(line.trim().text));
  const imports = firstOther < 0 ? lines : lines.slice(0, firstOther);
  for (const line of imports) if (line.trim().text[0] === "#") notes.lineComments.push(line.trim());

  let body: Node[] | undefined;
  for (const run of exact ? [lines.slice(imports.length)] : splitAtHeaders(lines, imports.length)) {
    const cursor = new Cursor(run, notes, exact);
    let inMetadata = false;
    for (let raw; (raw = cursor.line);) {
      cursor.at++;
      const line = raw.trim();
      const { text } = line;
      if (body && !inMetadata && !MAY_START_SYNTAX.test(text) && raw !== run[0]) {
        body.push(text === "" ? blankLine(line) : parseProse(raw, true, notes));
        continue;
      }
      const colon: number = inMetadata && /^[ \t]/.test(raw.text) ? text.indexOf(":") : -1;
      inMetadata = text === "@metadata" || (inMetadata && (text === "" || colon >= 0));
      if (inMetadata) {
        if (colon >= 0) metadata.push([line.slice(0, colon).trim(), line.slice(colon + 1).trim()]);
      } else if (text === "") body?.push(blankLine(line));
      else if (text[0] === "#") notes.lineComments.push(line);
      else if (text.startsWith("@start ")) starts.push(line.slice("@start ".length).trim());
      else if (isHeader(raw) || (!exact && isNearHeader(raw)))
        passages.push(passageOf(parseHeader(raw, notes), (body = []), run));
      else if (body) body.push(parseTopLevel(raw, line, cursor));
      else outside.push(line);
    }
  }
  const files = new Set<SourceFile>();
  lines.forEach(({ file }, at) => file === lines[at - 1]?.file || files.add(file));
  return { ...notes, lines, files, imports, metadata, starts, outside, passages };
}

function passageOf({ line, name, parameters, tags }: Header, body: Node[], lines: readonly Excerpt[]): Passage {
  return { line, name, parameters, tags, body, lines };
}

function splitAtHeaders(lines: readonly Excerpt[], from: number): Excerpt[][] {
  const runs: Excerpt[][] = [];
  lines.forEach((line, at) => {
    if (at <= from || line.text.length < 2 || !(isHeader(line) || isNearHeader(line))) return;
    runs.push(lines.slice(from, at));
    from = at;
  });
  runs.push(lines.slice(from));
  return runs;
}

function parseTopLevel(raw: Excerpt, line: Excerpt, cursor: Cursor): Node {
  const { notes } = cursor;
  const { text } = line;
  const directive = parseDirective(line, cursor);
  if (directive) return directive;
  if (text === "@join") return { kind: "join", line };
  if (text.startsWith("->")) return parseJump(line, false, notes);
  if (raw.text.startsWith("~ ")) return parseStatement(line, cursor);
  if (raw.text.startsWith("+ ") || raw.text.startsWith("* ")) {
    const choice = parseChoice(line, false, notes);
    return choice.kind === "choice" && choice.target.text === "@join"
      ? { ...choice, body: parseJoinBlock(cursor) }
      : choice;
  }
  if (text[0] !== "@" || passesAsProse(line)) return parseProse(raw, true, notes);
  noteUnknown(line, notes);
  return { kind: "dropped", line, takenFor: "directive" };
}
