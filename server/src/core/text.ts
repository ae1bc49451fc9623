export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | `windows-${number}` | `iso-8859-${number}` | "koi8-r";

/** How a file is stored on disk. Real compilers misread some of these, and fixes must keep them. */
export interface Storage {
  readonly encoding: Encoding;
  readonly byteOrderMark: boolean;
  /** Why the file has no text: it is binary, too large or could not be opened. */
  readonly unreadable?: string;
  /** Where links lead, if the file's path has any. */
  readonly realPath?: string;
  /** The editor has opened it in another encoding than `encoding`, so its text is garbled. */
  readonly misread?: boolean;
  /** The editor keeps the byte-order mark in its text, and counts it as a column. */
  readonly markShown?: boolean;
}

export const PLAIN_UTF8: Storage = { encoding: "utf-8", byteOrderMark: false };

/** Line and column, both from 0. Columns are UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/**
 * One version of one file. It never changes, and an unchanged file is always the same object,
 * so it serves as a cache key. `text` has no byte-order mark and keeps its line ends (LF, CRLF or CR).
 */
export class SourceFile {
  #lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    readonly storage: Storage = PLAIN_UTF8,
  ) {}

  get lineStarts(): readonly number[] {
    return (this.#lineStarts ??= findLineStarts(this.text));
  }

  /** The line end that text inserted into this file should use. */
  get lineEnd(): string {
    return /\r\n?|\n/.exec(this.text)?.[0] ?? "\n";
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low, column: offset - (starts[low] ?? 0) };
  }

  /** A position past the end of its line, or of the file, is moved back to that end. */
  offsetAt({ line, column }: Position): number {
    const { start, end } = this.lineSpan(line);
    return Math.min(start + Math.max(column, 0), end);
  }

  /** A line without its line end. */
  lineSpan(line: number): Span {
    const start = this.lineStarts[Math.max(line, 0)] ?? this.text.length;
    let end = this.lineStarts[Math.max(line, 0) + 1] ?? this.text.length;
    while (end > start && (this.text[end - 1] === "\n" || this.text[end - 1] === "\r")) end--;
    return { file: this, start, end };
  }
}

function findLineStarts(text: string): number[] {
  const starts = [0];
  if (text.includes("\r")) {
    for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  } else {
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  }
  return starts;
}

/** A range of one file's text, as offsets. `end` is not part of it. */
export interface Span {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

/** The line on which a span starts, from 1, as people count. */
export function lineNumberOf(span: Span): number {
  return span.file.positionAt(span.start).line + 1;
}

/** Whether a cursor at `offset` is in the span or at either edge of it. */
export function touches(span: Span, offset: number): boolean {
  return span.start <= offset && offset <= span.end;
}

export function isInside(span: Span, outer: Span): boolean {
  return span.file === outer.file && outer.start <= span.start && span.end <= outer.end;
}

/** The whole lines that a span lies on, without the last line end. */
export function wholeLinesOf({ file, start, end }: Span): Span {
  const lineAt = (offset: number): Span => file.lineSpan(file.positionAt(offset).line);
  return { file, start: lineAt(start).start, end: lineAt(end).end };
}

/** Where a finding about a whole file goes. */
export function firstLineOf(file: SourceFile): Span {
  return file.lineSpan(0);
}

/** A line, counted from 1, without its indentation. */
export function trimmedLine(file: SourceFile, line: number): Span {
  const span = file.lineSpan(line - 1);
  return { ...span, start: span.start + Math.max(textOf(span).search(/\S/), 0) };
}

/**
 * The engine's one shared copy of a name, which property keys are. Maps compare two of those by address, where they
 * would walk through two slices; and a slice keeps the whole text of its file alive.
 */
export function intern(name: string): string {
  let shared = recent.get(name);
  if (shared !== undefined) return shared;
  const holder = Object.create(null) as Record<string, true>;
  holder[name] = true;
  shared = Object.keys(holder)[0] ?? name;
  if (recent.size >= MOST_RECENT) recent.clear();
  if (name.length <= LONGEST_RECENT) recent.set(shared, shared);
  return shared;
}

/** Asking the engine takes ten times as long as asking this, and most names come again soon. */
const recent = new Map<string, string>();
const [MOST_RECENT, LONGEST_RECENT] = [8000, 100];
