import { LIMITS } from "../../core/limits";
import { endOfString } from "./strings";
import { PySyntaxError, type Remark } from "./tree";
import { KEYWORDS } from "./vocabulary";

export interface Token {
  /** A keyword or an operator as written, or else name, number, string, newline, indent, dedent, end or error. */
  readonly type: string;
  readonly start: number;
  readonly end: number;
  /** Where the expressions of an f-string start and end. */
  readonly fields: readonly Range[] | undefined;
}

export type Range = readonly [start: number, end: number];

export interface Tokens {
  /** The last is of type end, or of type error. */
  readonly list: readonly Token[];
  readonly error: PySyntaxError | undefined;
  /** The white space before the first statement, which Python refuses. The rest is read as if it were not there. */
  readonly margin: Range | undefined;
  readonly remarks: Remark[];
}

const BLANK = /[ \t\f]*(?:#[^\n]*)?/y;
const WORD = /\w+/y;
const NUMBER =
  /0[xX][\da-fA-F_]+|0[oO][0-7_]+|0[bB][01_]+|(?:\d[\d_]*\.?|\.(?=\d))(?:\d[\d_]*)?(?:[eE][+-]?\d[\d_]*)?[jJ]?/y;
const OPERATOR = /\.\.\.|->|(?:\*\*|\/\/|<<|>>|[-+*/%@&|^<>=:])=?|!=|[~.,;()[\]{}]/y;
const STRING_PREFIX = /^(?:[rubft]|r[bft]|[bft]r)$/i;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
let unicodeWord: RegExp | undefined;

const isLetter = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;

function endOf(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** With `enclosed`, the text stands inside brackets, so that its line breaks mean nothing. */
export function tokenize(text: string, from: number, to: number, enclosed: boolean): Tokens {
  const scanner = new Scanner(text, from, enclosed);
  const { list, remarks } = scanner;
  try {
    scanner.scan(to);
    return { list, error: undefined, margin: scanner.margin, remarks };
  } catch (error) {
    if (!(error instanceof PySyntaxError)) throw error;
    list.push({ type: "error", start: error.start, end: error.end, fields: undefined });
    return { list, error, margin: scanner.margin, remarks };
  }
}

class Scanner {
  readonly list: Token[] = [];
  readonly remarks: Remark[] = [];
  margin: Range | undefined;
  private readonly indents: string[] = [];
  private readonly brackets: number[] = [];

  constructor(
    private readonly text: string,
    private at: number,
    private readonly enclosed: boolean,
  ) {}

  scan(to: number): void {
    const { text, brackets, enclosed } = this;
    let lineStart = enclosed ? -1 : this.at;
    for (;;) {
      while (text.charCodeAt(this.at) === 32) this.at++;
      if (text.charCodeAt(this.at) <= 35) this.at = endOf(BLANK, text, this.at);
      const start = this.at;
      if (start >= to) break;
      const char = text.charAt(start);
      if (char === "\n" || char === "\r") {
        this.at++;
        if (enclosed || brackets.length > 0) continue;
        if (lineStart < 0) this.add("newline", start, start);
        lineStart = this.at;
      } else if (char === "\\" && /^\r?\n./s.test(text.slice(start + 1, start + 4))) {
        this.at = text.indexOf("\n", start) + 1;
      } else {
        if (lineStart >= 0) this.indent(lineStart, start);
        lineStart = -1;
        this.token(char, start);
      }
    }
    const open = brackets.at(-1);
    if (open !== undefined) throw new PySyntaxError(`this '${text[open]}' is never closed`, open, open + 1);
    if (lineStart < 0 && !enclosed) this.add("newline", to, to);
    while (this.indents.pop() !== undefined && this.indents.length > 0) this.add("dedent", to, to);
    this.add("end", to, to);
  }

  private add(type: string, start: number, end: number, fields?: Range[]): void {
    this.list.push({ type, start, end, fields });
  }

  private indent(from: number, to: number): void {
    const { indents } = this;
    const space = from === to ? "" : this.text.slice(from, to).replace(/^.*\f|\\.*/gs, "");
    if (indents.length === 0) {
      indents.push(space);
      if (space !== "") this.margin = [from, to];
    }
    let current = indents[indents.length - 1] ?? "";
    if (space === current) return;
    const mixed = (): PySyntaxError => new PySyntaxError("its indentation mixes tabs and spaces", from, to);
    if (widthOf(space) > widthOf(current)) {
      if (space.length <= current.length) throw mixed();
      indents.push(space);
      return this.add("indent", from, to);
    }
    while (indents.length > 1 && widthOf(space) < widthOf(current)) {
      indents.pop();
      current = indents[indents.length - 1] ?? "";
      this.add("dedent", to, to);
    }
    if (widthOf(space) !== widthOf(current))
      throw new PySyntaxError("this line's indentation matches no line above it", from, to + 1);
    if (space.length !== current.length) throw mixed();
  }

  private token(char: string, start: number): void {
    const { text } = this;
    if (char === "(" || char === ")" || char === "," || (char === "." && isLetter(text.charCodeAt(start + 1)))) {
      if (char === "(" || char === ")") this.bracket(char, start);
      return this.add(char, start, (this.at = start + 1));
    }
    let end = isLetter(text.charCodeAt(start)) ? endOf(WORD, text, start) : start;
    if (end < text.length && text.charCodeAt(end) > 127)
      end = endOf((unicodeWord ??= new RegExp("[\\p{XID_Start}_]\\p{XID_Continue}*", "uy")), text, start);
    const word = text.slice(start, end);
    if ((text[end] === '"' || text[end] === "'") && (word === "" || STRING_PREFIX.test(word))) {
      const fields = /[ft]/i.test(word) ? [] : undefined;
      if (/t/i.test(word)) this.remarks.push({ since: 14, message: "a t-string", start, end });
      end = endOfString({ text, remarks: this.remarks }, end, word, fields);
      this.add("string", start, end, fields);
    } else if (word !== "") {
      this.add(KEYWORDS.has(word) ? word : "name", start, end);
    } else if (char <= "9" && char >= "." && (end = endOf(NUMBER, text, start)) > start) {
      if (
        end > start + 1 &&
        /^0[\d_]*$(?<=[1-9][0_]*)|_(?![\da-f])/i.test(text.slice(start, Math.min(end, start + 99)))
      )
        throw new PySyntaxError("Python does not take a number written like this", start, end);
      if (isLetter(text.charCodeAt(end)) && /^(?:and|else|for|if|in|is|not|or)\b/.test(text.slice(end, end + 5)))
        this.remarks.push({ message: "A number needs a space between it and the next word", start, end });
      this.add("number", start, end);
    } else if ((end = endOf(OPERATOR, text, start)) > start) {
      if ("()[]{}".includes(char)) this.bracket(char, start);
      this.add(text.slice(start, end), start, end);
    } else {
      const whole = String.fromCodePoint(text.codePointAt(start) ?? 0);
      const shown = /\s/.test(whole) ? "this special space" : `'${whole}'`;
      throw new PySyntaxError(`${shown} has no meaning in Python`, start, start + whole.length);
    }
    this.at = end;
  }

  private bracket(char: string, at: number): void {
    if (CLOSERS[char] && this.brackets.length >= LIMITS.nesting)
      throw new PySyntaxError("it is nested too deeply", at, at + 1);
    if (CLOSERS[char]) return void this.brackets.push(at);
    const open = this.brackets.pop();
    if (open === undefined) throw new PySyntaxError(`this '${char}' closes nothing`, at, at + 1);
    const opener = this.text.charAt(open);
    if (CLOSERS[opener] !== char) throw new PySyntaxError(`this '${char}' does not match its '${opener}'`, at, at + 1);
  }
}

function widthOf(space: string): number {
  if (!space.includes("\t")) return space.length;
  let width = 0;
  for (const char of space) width += char === "\t" ? 8 - (width % 8) : 1;
  return width;
}
