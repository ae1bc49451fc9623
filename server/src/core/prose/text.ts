import type { Span } from "../text";

/** Stands for what is known only in play, such as an embedded expression. It may be part of a word. */
export const GAP = "\ufffc";
/** Around and between texts of which the player sees one. */
export const OPEN = "\ufff9";
export const OR = "\ufffa";
export const CLOSE = "\ufffb";
/** A line break that the player sees. Other white space, line ends included, is only a space. */
export const BREAK = "\u2029";

/** Text that knows where each of its characters was written. */
export interface Written {
  readonly text: string;
  slice(from: number, to: number): Span;
}

/** A line or string as a player reads it, without its markup. */
export interface ProseText extends Written {
  /** It lies in a string that this mark would end. */
  readonly quote?: string;
}

/** The prose of one passage, object or function, in reading order. */
export interface ProseSection {
  readonly title: () => string;
  readonly span: Span;
  /** The same list for as long as its source does not change. */
  readonly texts: readonly ProseText[];
}

/** `pattern` is global, and `shown` gives what the player sees in the place of a match. */
export interface Markup {
  readonly pattern: RegExp;
  readonly shown: (match: string) => string;
}

/** Written pieces, and the marks between them, less their markup. */
export class MarkedText implements ProseText {
  readonly text: string;
  #origins: Int32Array | undefined;

  constructor(
    private readonly pieces: readonly (Written | string)[],
    private readonly markup: Markup,
    readonly quote?: string,
  ) {
    this.text = this.#raw().replace(markup.pattern, markup.shown);
  }

  slice(from: number, to: number): Span {
    const origins = (this.#origins ??= this.#findOrigins());
    const start = origins[2 * from] ?? 0;
    const end = to > from ? (origins[2 * to - 1] ?? start) : start;
    let span: Span | undefined;
    let at = 0;
    for (const piece of this.pieces) {
      const { length } = rawOf(piece);
      if (typeof piece !== "string") {
        if (span && at >= end) break;
        const own = piece.slice(clamp(start - at, length), clamp(end - at, length));
        span = span && at > start ? { file: span.file, start: span.start, end: own.end } : own;
      }
      at += length;
    }
    if (!span) throw new Error("Prose must have a written piece");
    return { file: span.file, start: span.start, end: span.end };
  }

  #raw(): string {
    let raw = "";
    for (const piece of this.pieces) raw += rawOf(piece);
    return raw;
  }

  /** Where each character starts and ends in the raw text. Few texts are ever asked. */
  #findOrigins(): Int32Array {
    const origins = new Int32Array(2 * this.text.length);
    const raw = this.#raw();
    let filled = 0;
    let copied = 0;
    const add = (start: number, end: number): void => {
      origins[filled++] = start;
      origins[filled++] = end;
    };
    for (const { index, 0: match } of raw.matchAll(this.markup.pattern)) {
      for (; copied < index; copied++) add(copied, copied + 1);
      copied += match.length;
      for (let left = this.markup.shown(match).length; left > 0; left--) add(index, copied);
    }
    for (; copied < raw.length; copied++) add(copied, copied + 1);
    return origins;
  }
}

const rawOf = (piece: Written | string): string => (typeof piece === "string" ? piece : piece.text);
const clamp = (at: number, length: number): number => Math.min(Math.max(at, 0), length);

const PRINTED: Readonly<Record<string, string>> = { [GAP]: "[…]", [OPEN]: "[", [OR]: " | ", [CLOSE]: "]" };

/** The lines that a proofreader is given. */
export function linesOf({ text }: ProseText): string[] {
  return text
    .replace(/[\ufff9-\ufffc]/g, (mark) => PRINTED[mark] ?? mark)
    .split(BREAK)
    .map((line) => line.replace(/\s+/g, " ").trim())
    .filter((line) => line !== "");
}

export function hasLetters({ text }: Written): boolean {
  return /[A-Za-z\u00c0-\u1fff\u3040-\ud7ff]/.test(text);
}

/** Whether a string in code reads as a message: it has several words and a sentence's punctuation, or is long. */
export function isMessage(text: string): boolean {
  if (!/[^\s\d_=,;]{2}[,;:.!?]?\s+[^\s=]/.test(text)) return false;
  return /[^\s.][.!?…:]["'”’)]*(?:\s|$)/.test(text) || /(?:(?:^|\s)[\p{L}'’,\ufffc-]+(?=\s|$)){3}/u.test(text);
}
