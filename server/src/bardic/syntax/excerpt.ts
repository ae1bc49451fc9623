import { intern, type SourceFile, type Span } from "../../core/text";

/** Python's `str.isspace`, which differs from JavaScript's `\s`. */
export function isSpace(code: number): boolean {
  if (code <= 32) return code >= 28 || (code >= 9 && code <= 13);
  return code >= 0x85 && (code === 0x85 || (code !== 0xfeff && /\s/.test(String.fromCharCode(code))));
}

/** The first index at or after `from` that holds no white space. */
export function skipSpace(text: string, from = 0): number {
  for (; from < text.length; from++) {
    const code = text.charCodeAt(from);
    if (code !== 32 && !isSpace(code)) break;
  }
  return from;
}

interface Piece {
  /** Where it starts in the joined text. */
  readonly at: number;
  readonly excerpt: Excerpt;
}

/** Text as Bardic sees it, which knows where each character was written even after cuts and joins. */
export class Excerpt implements Span {
  constructor(
    readonly text: string,
    readonly file: SourceFile,
    readonly start: number,
    readonly end = start + text.length,
    private readonly pieces?: readonly Piece[],
  ) {}

  /** `first` and `rest` as one text, with `separator` between them. */
  static join(first: Excerpt, rest: readonly Excerpt[], separator = ""): Excerpt {
    const pieces: Piece[] = [{ at: 0, excerpt: first }];
    let { text, end } = first;
    for (const excerpt of rest) {
      text += separator;
      pieces.push({ at: text.length, excerpt });
      text += excerpt.text;
      if (excerpt.file === first.file && (separator || excerpt.text)) end = Math.max(end, excerpt.end);
    }
    return rest.length === 0 ? first : new Excerpt(text, first.file, first.start, end, pieces);
  }

  slice(from: number, to = this.text.length): Excerpt {
    const { length } = this.text;
    if (to > length) to = length;
    else if (to < 0) to = 0;
    if (from > to) from = to;
    if (from === 0 && to === length) return this;
    const text = this.text.slice(from, to);
    return this.pieces ? sliceOfPieces(this, this.pieces, from, text) : new Excerpt(text, this.file, this.start + from);
  }

  /** The same, for a name that is looked up after every keystroke. */
  interned(): Excerpt {
    return new Excerpt(intern(this.text), this.file, this.start, this.end, this.pieces);
  }

  /** The empty place before, or after, this text. */
  get before(): Excerpt {
    return this.slice(0, 0);
  }

  get after(): Excerpt {
    return this.slice(this.text.length);
  }

  get indent(): number {
    return skipSpace(this.text);
  }

  get isBlank(): boolean {
    return this.indent === this.text.length;
  }

  trim(): Excerpt {
    const { text } = this;
    const last = text.length - 1;
    // Most lines have nothing to trim, and every line is asked.
    if (last < 0 || (isPlain(text.charCodeAt(0)) && isPlain(text.charCodeAt(last)))) return this;
    return this.slice(skipSpace(text), trimmedLength(text));
  }

  trimEnd(): Excerpt {
    return this.slice(0, trimmedLength(this.text));
  }

  /** Python's `split()`. */
  words(): Excerpt[] {
    const words: Excerpt[] = [];
    for (let from = this.indent; from < this.text.length;) {
      let to = from;
      while (to < this.text.length && !isSpace(this.text.charCodeAt(to))) to++;
      words.push(this.slice(from, to));
      from = skipSpace(this.text, to);
    }
    return words;
  }
}

const isPlain = (code: number): boolean => code > 32 && code < 0x85;

function trimmedLength(text: string): number {
  let length = text.length;
  while (length > 0 && isSpace(text.charCodeAt(length - 1))) length--;
  return length;
}

function sliceOfPieces(whole: Excerpt, all: readonly Piece[], from: number, text: string): Excerpt {
  const to = from + text.length;
  const pieces = all.slice(pieceAt(all, from), pieceAt(all, Math.max(from, to - 1)) + 1).map(({ at, excerpt }) => ({
    at: Math.max(at - from, 0),
    excerpt: excerpt.slice(Math.max(from - at, 0), to - at),
  }));
  const { file, start, end } = pieces[0]?.excerpt ?? whole;
  const last = pieces.findLast(({ excerpt }) => excerpt.file === file)?.excerpt.end ?? end;
  return new Excerpt(text, file, start, Math.max(last, end), pieces);
}

function pieceAt(pieces: readonly Piece[], index: number): number {
  let low = 0;
  let high = pieces.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((pieces[middle]?.at ?? 0) <= index) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Removes the first line's indentation from every line that has as much. Blank lines stay as they are. */
export function dedent(lines: readonly Excerpt[]): readonly Excerpt[] {
  const base = lines.find((line) => !line.isBlank)?.indent ?? 0;
  return base === 0 ? lines : lines.map((line) => (line.isBlank || line.indent < base ? line : line.slice(base)));
}

/** The index of the bracket that closes the one at `open`, or -1. Like Bardic, it pays no heed to strings. */
export function closingIndex(text: string, open: number, closer: string): number {
  let depth = 0;
  for (let at = open; at < text.length; at++) {
    if (text[at] === text[open]) depth++;
    else if (text[at] === closer && --depth === 0) return at;
  }
  return -1;
}
