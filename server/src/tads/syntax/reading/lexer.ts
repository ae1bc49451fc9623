import { PUNCTUATION, straightQuote, Token, type TokenSource, type TokenType } from "./tokens";
import type { Words } from "./words";

/** By first character, longest first. */
const OPERATORS: (typeof PUNCTUATION)[number][][] = [];
for (const text of PUNCTUATION.toSorted((a, b) => b.length - a.length))
  (OPERATORS[text.charCodeAt(0)] ??= []).push(text);

const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/\w/.test(String.fromCharCode(code))));
const FOREIGN_WORD = /[\p{L}\p{M}\w]+/uy;
const FOREIGN_SPACE = /[\u00a0\u1680\u2000-\u200d\u202f\u205f\u2060\u3000\ufeff]/;
const NUMBER = /0[xX][\da-fA-F]*|(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:[eE][-+]?\d+)?/y;
const FORMAT = /%(?:\[\d*\]?|_\\?.|[-+ ,#])*\d*(?:\.\d*)?\\?.?/y;
const LINE_END = /(?<!\\|\\\r)\n|(?<!\\)\r/g;
const BLOCK_STOP = /[{}"'#/]/g;
const PLAIN_STRING = /"[^"\\<]+"|'[^'\\<]+'/y;
const DIRECTIVE_STOP = /["'\\\r\n]|\/[/*]/g;

/** The compiler gives up on a string at a line that holds only `;` or `}`. */
const stopsAt = (quotes: string): RegExp =>
  new RegExp(`[${quotes}\\\\]|<<|[\\r\\n](?=[ \\t]*[;}][ \\t]*(?:[\\r\\n]|$))`, "g");
const STRING_STOPS = { "'": stopsAt("'"), '"': stopsAt('"') };
const CURLY_STOPS = { "'": stopsAt("'’"), '"': stopsAt('"“”') };

interface OpenString {
  readonly quote: "'" | '"';
  readonly triple: boolean;
  readonly curly: boolean;
  /** Brackets open in its current `<< >>`, inside which `>>` is an operator. */
  brackets: number;
}

/** Splits text into tokens. It knows nothing of macros, and hands each `#` line over whole. */
export class Lexer implements TokenSource {
  /** The start and end of each comment passed. */
  readonly comments: number[] = [];
  /** Where code holds a character that looks fine but that the compiler refuses. It is read as what it looks like. */
  readonly foreign: number[] = [];
  /** In text that `#if` leaves out, no line ends a string early. */
  skipping = false;
  readonly #strings: OpenString[] = [];
  #innermost: OpenString | undefined;
  readonly #first: number;

  constructor(
    readonly text: string,
    private readonly words: Words,
    public at = 0,
    private readonly hasDirectives = false,
  ) {
    this.#first = at;
  }

  next(): Token {
    const gapStart = this.at;
    const start = this.skipSpace();
    const token = this.#read(start, gapStart);
    token.spaced = start > gapStart;
    this.at = token.end;
    return token;
  }

  /** Where an offset of this lexer's text lies in the file. */
  inFile(offset: number): number {
    return offset;
  }

  /** Moves past the `}` of the block just opened, without making tokens. Stays put where a directive is in the way. */
  skipBlock(): boolean {
    const { text, at: start } = this;
    if (this.#innermost) return false;
    for (let open = 1, at = start; ;) {
      BLOCK_STOP.lastIndex = at;
      if (!BLOCK_STOP.test(text)) break;
      at = BLOCK_STOP.lastIndex;
      const stop = text.charCodeAt(at - 1);
      if (stop === 123) open++;
      else if (stop === 125) {
        if (--open > 0) continue;
        this.at = at;
        return true;
      } else if (stop === 35) break;
      else if (stop === 47) at = Math.max(at, this.#endOfComment(at - 1));
      else at = this.#endOfString(at - 1);
    }
    this.at = start;
    this.#strings.length = 0;
    this.#innermost = undefined;
    return false;
  }

  #endOfString(quoteAt: number): number {
    PLAIN_STRING.lastIndex = quoteAt;
    if (PLAIN_STRING.test(this.text)) return PLAIN_STRING.lastIndex;
    this.at = this.text[quoteAt - 1] === "R" ? quoteAt - 1 : quoteAt;
    do this.next();
    while (this.#innermost && this.at < this.text.length);
    return this.at;
  }

  /** Moves past spaces and comments. */
  skipSpace(): number {
    const { text } = this;
    let { at } = this;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code <= 32 && code !== 26) at++;
      else if (code === 47) {
        const end = this.#passComment(at);
        if (end === at) break;
        at = end;
      } else if (code === 92 && /[\r\n]/.test(text.charAt(at + 1))) at += 2;
      else if (code > 127 && FOREIGN_SPACE.test(text.charAt(at))) this.foreign.push(at++);
      else break;
    }
    return (this.at = at);
  }

  #passComment(start: number): number {
    const end = this.#endOfComment(start);
    if (end > start) this.comments.push(start, end);
    return end;
  }

  /** The end of the comment at `start`, or `start` if none begins there. */
  #endOfComment(start: number): number {
    const { text } = this;
    const second = text.charCodeAt(start + 1);
    let end: number;
    if (second === 42) end = text.indexOf("*/", start + 2) + 2;
    else if (second === 47) {
      LINE_END.lastIndex = start;
      end = LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
    } else return start;
    return end <= start + 1 ? text.length : end;
  }

  #read(start: number, gapStart: number): Token {
    const { text } = this;
    if (start >= text.length) return new Token("end", "", text.length, text.length);
    const code = text.charCodeAt(start);
    if (code > 127) return this.#readForeign(start);
    if (IN_WORD[code] === 1) return code <= 57 ? this.#readNumber(start) : this.#readWord(start);
    if (code === 34 || code === 39) return this.#openString(start, start);
    const open = this.#innermost;
    if (open) {
      if (code === 62 && open.brackets <= 0 && text.charCodeAt(start + 1) === 62) {
        this.#leaveEmbedding();
        return this.#readString(start, 2, open, "string-end");
      }
      if (code === 40 || code === 91 || code === 123) open.brackets++;
      else if (code === 41 || code === 93 || code === 125) open.brackets--;
      else if (code === 59 && open.brackets <= 0) this.#leaveEmbedding();
    }
    if (code === 46) {
      const second = text.charCodeAt(start + 1);
      if (second >= 48 && second <= 57) return this.#readNumber(start);
    } else if (code === 35 && this.hasDirectives) {
      if (gapStart === this.#first || /[\r\n]/.test(text.slice(gapStart, start))) return this.#readDirective(start);
    }
    const operators = OPERATORS[code];
    for (let at = 0; operators && at < operators.length; at++) {
      const operator = operators[at];
      if (operator && (operator.length === 1 || text.startsWith(operator, start)))
        return new Token(operator, operator, start, start + operator.length);
    }
    return this.#token("invalid", start, start + 1);
  }

  #token(type: TokenType, start: number, end: number): Token {
    return new Token(type, this.text.slice(start, end), start, end);
  }

  #readNumber(start: number): Token {
    NUMBER.lastIndex = start;
    NUMBER.test(this.text);
    return this.#token("number", start, NUMBER.lastIndex);
  }

  #readWord(start: number): Token {
    const { text } = this;
    let end = start;
    let code = 0;
    while (end < text.length && (code = text.charCodeAt(end)) < 128 && IN_WORD[code] === 1) end++;
    if (code > 127) {
      FOREIGN_WORD.lastIndex = end;
      if (FOREIGN_WORD.test(text)) {
        this.foreign.push(end);
        end = FOREIGN_WORD.lastIndex;
      }
    } else if ((code === 34 || code === 39) && end === start + 1 && text[start] === "R") {
      return this.#openString(start, end);
    }
    const word = this.words.get(text.slice(start, end));
    const token = new Token(word.type, word.text, start, end);
    token.word = word;
    return token;
  }

  #readForeign(start: number): Token {
    const character = String.fromCodePoint(this.text.codePointAt(start) ?? 0);
    if (/\p{L}/u.test(character)) return this.#readWord(start);
    if (this.skipping || !"‘’“”".includes(character)) return this.#token("invalid", start, start + character.length);
    this.foreign.push(start);
    return this.#readString(
      start,
      1,
      { quote: straightQuote(character), triple: false, curly: true, brackets: 0 },
      "string",
    );
  }

  #openString(start: number, quoteAt: number): Token {
    const { text } = this;
    const quote = text[quoteAt] === "'" ? "'" : '"';
    const triple = text[quoteAt + 1] === quote && text[quoteAt + 2] === quote;
    const lead = quoteAt - start + (triple ? 3 : 1);
    return this.#readString(
      start,
      lead,
      { quote, triple, curly: false, brackets: 0 },
      quoteAt > start ? "regex" : "string",
    );
  }

  /** Reads up to the closing quote, which makes a token of type `closed`, or up to the next `<<`. */
  #readString(start: number, lead: number, open: OpenString, closed: "string" | "string-end" | "regex"): Token {
    const { text } = this;
    const stops = (open.curly ? CURLY_STOPS : STRING_STOPS)[open.quote];
    let at = start + lead;
    let innerQuotes = 0;
    for (;;) {
      stops.lastIndex = at;
      if (!stops.test(text)) return this.#string("open-string", start, text.length, lead, 0);
      at = stops.lastIndex;
      const stop = text[at - 1];
      if (stop === "\\") {
        if (open.triple && text[at] === open.quote) while (text[at] === open.quote) at++;
        else at += text.startsWith("\r\n", at) ? 2 : 1;
      } else if (stop === "<") {
        if (closed === "regex") continue;
        FORMAT.lastIndex = at;
        const end = text[at] === "%" && FORMAT.test(text) ? FORMAT.lastIndex : at;
        open.brackets = 0;
        this.#strings.push((this.#innermost = open));
        return this.#string(closed === "string" ? "string-start" : "string-middle", start, end, lead, end - at + 2);
      } else if (stop === "\n" || stop === "\r") {
        if (!this.skipping && !this.#isIndented(at)) return this.#string("open-string", start, at - 1, lead, 0);
      } else if (open.triple) {
        const first = at - 1;
        while (text[at] === open.quote) at++;
        if (at - first >= 3) return this.#string(closed, start, at, lead, 3);
      } else if (stop === open.quote) {
        return this.#string(closed, start, at, lead, 1);
      } else if (stop === "“" && /\p{L}/u.test(text.charAt(at))) {
        innerQuotes++;
      } else if (stop === "”" && innerQuotes > 0) {
        innerQuotes--;
      } else if (stop !== "’" || !/\p{L}/u.test(text.charAt(at))) {
        this.foreign.push(at - 1);
        return this.#string(closed, start, at, lead, 1);
      }
    }
  }

  /** Whether the string keeps spaces at the start of this line, so that a `;` or `}` is not all that the line holds. */
  #isIndented(lineStart: number): boolean {
    const { text, words } = this;
    if (text[lineStart] !== " " && text[lineStart] !== "\t") return false;
    const afterBreak = /\\n(?:\r\n?|\n)$/.test(text.slice(Math.max(0, lineStart - 4), lineStart));
    return afterBreak || words.macroOf(words.keepsIndent) !== undefined;
  }

  #string(type: TokenType, start: number, end: number, lead: number, trail: number): Token {
    const token = this.#token(type, start, end);
    token.lead = lead;
    token.trail = trail;
    return token;
  }

  #leaveEmbedding(): void {
    this.#strings.pop();
    this.#innermost = this.#strings.at(-1);
  }

  /** A directive runs to the end of its line; a final backslash, or a comment, carries it on. */
  #readDirective(start: number): Token {
    const { text } = this;
    let quote: string | undefined;
    let at = start;
    for (;;) {
      DIRECTIVE_STOP.lastIndex = at;
      if (!DIRECTIVE_STOP.test(text)) return this.#token("directive", start, text.length);
      at = DIRECTIVE_STOP.lastIndex;
      const stop = text[at - 1];
      if (stop === "\n" || stop === "\r") return this.#token("directive", start, at - 1);
      if (stop === "\\") at += text.startsWith("\r\n", at) ? 2 : 1;
      else if (stop === '"' || stop === "'") quote = quote === stop ? undefined : (quote ?? stop);
      else if (!quote) at = this.#passComment(at - 2);
    }
  }
}

/** The tokens of a macro's body, a directive or other text that is not read line by line. */
export function tokensOf(text: string, words: Words, from = 0): Token[] {
  const lexer = new Lexer(text, words, from);
  const tokens: Token[] = [];
  for (let token = lexer.next(); token.type !== "end"; token = lexer.next()) tokens.push(token);
  return tokens;
}
