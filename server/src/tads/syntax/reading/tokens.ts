import type { Block, Name } from "../ast";
import type { Word } from "./words";

// prettier-ignore
export const KEYWORDS = [
  "argcount", "break", "case", "catch", "class", "continue", "default", "definingobj", "delegated", "dictionary", "do",
  "else", "enum", "export", "extern", "external", "finally", "for", "foreach", "formatstring", "function", "goto",
  "grammar", "if", "inherited", "intrinsic", "invokee", "local", "method", "modify", "new", "nil", "object", "operator",
  "pass", "property", "propertyset", "replace", "replaced", "return", "self", "static", "switch", "targetobj",
  "targetprop", "template", "throw", "transient", "true", "try", "while",
] as const;

// prettier-ignore
export const PUNCTUATION = [
  "(", ")", "[", "]", "{", "}", ",", ";", ".", "..", "...", ":", "::", "?", "??", "=", "==", "!", "!=", "~", "@",
  "+", "++", "+=", "-", "--", "-=", "->", "*", "*=", "/", "/=", "%", "%=", "^", "^=", "&", "&&", "&=", "|", "||", "|=",
  "<", "<=", "<<", "<<=", ">", ">=", ">>", ">>=", ">>>", ">>>=", "#", "##", "#@",
] as const;

export type TokenType =
  | (typeof KEYWORDS)[number]
  | (typeof PUNCTUATION)[number]
  | "name"
  | "number"
  | "regex"
  // `"a"`, then the three pieces of `"a<<`…`>>b<<`…`>>c"`
  | "string"
  | "string-start"
  | "string-middle"
  | "string-end"
  /** A string, or a piece of one, that nothing closes. */
  | "open-string"
  /** Characters that mean nothing in code. */
  | "invalid"
  /** A whole `#` line. */
  | "directive"
  /** Stands for a macro call that could not be expanded. Its text says why, unless that was already reported. */
  | "bad-call"
  | "end";

export class Token {
  /** Set on names and keywords, and cleared where the word must not be expanded as a macro. */
  word: Word | undefined = undefined;
  /** Whether space comes before it, which `#` and `#@` keep. */
  spaced = false;
  /** Of a string, how many characters at either end are quotes, `<<` or `>>`. */
  lead = 0;
  trail = 0;
  /** The macro call in the source that made this token. The token then lies on that call. */
  macro: string | undefined = undefined;
  pieces: readonly Name[] | undefined = undefined;

  constructor(
    readonly type: TokenType,
    /** As spelled, quotes included. */
    readonly text: string,
    readonly start: number,
    readonly end: number,
  ) {}

  copyTo(start: number, end: number, macro: string | undefined): Token {
    const copy = new Token(this.type, this.text, start, end);
    copy.word = this.word;
    copy.spaced = this.spaced;
    copy.lead = this.lead;
    copy.trail = this.trail;
    copy.macro = macro;
    copy.pieces = this.pieces;
    return copy;
  }
}

/** Gives `end` tokens for ever once it runs out. */
export interface TokenSource {
  next(): Token;
  /** Passes over the block that `opener`, the last token given, starts. `undefined` where it must be read now. */
  deferBlock?(opener: Token): Block | undefined;
}

export function sourceOf(tokens: readonly Token[], end: number): TokenSource {
  let at = 0;
  return { next: () => tokens[at++] ?? new Token("end", "", end, end) };
}

export function opensString({ type }: Token): boolean {
  return type === "string" || type === "string-start";
}

export function closesString({ type }: Token): boolean {
  return type === "string" || type === "string-end";
}

/** The straight quote that a character is, or that a word processor curled into it. */
export function straightQuote(character: string): "'" | '"' {
  return "'‘’".includes(character) ? "'" : '"';
}

/** The quote that opens a string. */
export function quoteOf(token: Token): "'" | '"' {
  return straightQuote(token.text.charAt(0));
}

/** A string token's text, without its quotes, `<<` or `>>`. */
export function contentOf({ text, lead, trail }: Token): string {
  return text.slice(lead, text.length - trail);
}
