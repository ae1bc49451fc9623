import type { Fix } from "../core/finding";
import type { SourceFile, Span } from "../core/text";

/** A fix that is surely what the author meant. */
export function safeFix(title: string, span: Span, text: string): Fix {
  return { title, safe: true, edits: [{ span, text }] };
}

export function guessedFix(title: string, span: Span, text: string): Fix {
  return { title, safe: false, edits: [{ span, text }] };
}

/** The whole line on which a span starts, with or without its line end. */
export function lineOf({ file, start }: Span, withEnd = false): Span {
  const { line } = file.positionAt(start);
  const span = file.lineSpan(line);
  return withEnd ? { ...span, end: file.lineStarts[line + 1] ?? span.end } : span;
}

/** The white space that starts the line on which a span starts. */
export function indentationOf(span: Span): Span {
  const { file, start, end } = lineOf(span);
  return { file, start, end: end - file.text.slice(start, end).trimStart().length };
}

const LONGEST_QUOTE = 60;

/** An author's text in single quotes, short enough for a message. */
export function quote(text: string): string {
  const [line = ""] = text.trim().split("\n", 1);
  return `'${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE).replace(/\p{Cs}$/u, "")}…` : line}'`;
}

/** A few of the names, quoted, and how many more there are. */
export function listOf(names: readonly string[]): string {
  const shown = names.slice(0, names.length > 4 ? 3 : 4).map(quote);
  const last = names.length > 4 ? `${names.length - 3} more` : shown.pop();
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : (last ?? "");
}

/** Adds a line to the imports, which are at the very top of the story. */
export function addImport(entry: SourceFile, line: string): Fix {
  return guessedFix(`Add '${line}'`, { file: entry, start: 0, end: 0 }, `${line}\n`);
}
