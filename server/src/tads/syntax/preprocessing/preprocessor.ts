import { LIMITS } from "../../../core/limits";
import type { SourceFile, Span } from "../../../core/text";
import type { Block } from "../ast";
import { type Conditional, Directives, type IncludeDirective } from "./directives";
import { Expander } from "./expander";
import type { Lexer } from "../reading/lexer";
import { lexerFor, type Splice } from "../repairing/patched-lexer";
import { Token, type TokenSource } from "../reading/tokens";
import type { Words } from "../reading/words";

/** A place in a file from which to go on reading. */
export interface Entry {
  readonly offset: number;
  readonly conditionals: readonly Conditional[];
  /** Reading stops at the first declaration that starts at the margin beyond this. */
  readonly until?: number;
}

export const FILE_START: Entry = { offset: 0, conditionals: [] };

/** The file to read in place of an `#include` that stands inside a declaration; `undefined` to stop at it. */
export type Inliner = (include: IncludeDirective, depth: number) => SourceFile | undefined;

export interface ReadOptions {
  readonly inline?: Inliner;
  /** Repairs to read the text with. */
  readonly splices?: readonly Splice[];
  /** Makes a stand-in for a block of code that is passed over. */
  readonly defer?: (start: number, end: number) => Block;
}

const isForeignName = ({ type, text }: Token): boolean => type === "name" && /\W/.test(text);

/** The tokens that the parser sees, from `entry` up to the next `#include` or the end of the file. */
export class Preprocessor implements TokenSource {
  readonly lexer: Lexer;
  readonly expander: Expander;
  readonly directives: Directives;
  readonly inactive: Span[] = [];
  /** The `#include`s that were read in place. */
  readonly inlined: IncludeDirective[] = [];
  /** The `#include` that ended the tokens. */
  include: IncludeDirective | undefined;
  #end: Token | undefined;
  #expanded: readonly Token[] = [];
  #nextExpanded = 0;
  /** Tokens read in search of a macro's arguments, last first. */
  readonly #unread: Token[] = [];
  readonly #source: TokenSource = { next: () => this.#unread.pop() ?? this.lexer.next() };

  constructor(
    private readonly file: SourceFile,
    private readonly words: Words,
    entry: Entry,
    private readonly options: ReadOptions = {},
    private readonly depth = 0,
  ) {
    this.lexer = lexerFor(file.text, words, entry.offset, options.splices);
    this.expander = new Expander(file, words);
    this.directives = new Directives(file, words, this.expander, entry.conditionals);
  }

  /** Where to go on after `include`. */
  get exit(): Entry {
    return { offset: this.lexer.inFile(this.lexer.at), conditionals: this.directives.conditionals };
  }

  next(): Token {
    for (;;) {
      if (this.#nextExpanded < this.#expanded.length) return this.#expanded[this.#nextExpanded++] as Token;
      if (this.#end) return this.#end;
      const token = this.#unread.length > 0 ? this.#source.next() : this.lexer.next();
      if (token.word) {
        if (!this.words.macroOf(token.word)) return token;
        this.#deliver(this.#expand(token));
      } else if (token.type === "directive") this.#runDirective(token);
      else if (token.type === "end") {
        this.directives.finishFile();
        this.#end = token;
      } else return token;
    }
  }

  deferBlock({ start, end, macro }: Token): Block | undefined {
    const { lexer, words, options } = this;
    const isLatest = macro === undefined && lexer.at === end && this.#nextExpanded >= this.#expanded.length;
    if (!options.defer || !isLatest || words.macroOf(words.loneBraces) || !lexer.skipBlock()) return undefined;
    return options.defer(start, lexer.at);
  }

  /** An accented name in a macro's arguments does no harm if the macro drops it, or makes a string of it. */
  #expand(name: Token): readonly Token[] {
    const { lexer } = this;
    const known = lexer.foreign.length;
    const tokens = this.expander.expandCall(name, this.#source, this.#unread);
    if (lexer.foreign.length > known && ![...tokens, ...this.#unread].some(isForeignName)) {
      for (const offset of lexer.foreign.splice(known))
        if (!/[\p{L}\p{M}]/u.test(lexer.text.charAt(offset))) lexer.foreign.push(offset);
    }
    return tokens;
  }

  #deliver(tokens: readonly Token[]): void {
    this.#expanded = tokens;
    this.#nextExpanded = 0;
  }

  #runDirective(line: Token): void {
    const include = this.directives.run(line);
    if (this.directives.skipping) this.#skipInactive(line.end);
    if (!include) return;
    const file = this.depth < LIMITS.includeDepth ? this.options.inline?.(include, this.depth) : undefined;
    if (file) {
      this.inlined.push(include);
      return this.#deliver(this.#readInline(file, include.span));
    }
    this.include = include;
    this.#end = new Token("end", "#include", line.start, line.start);
  }

  /** Like a macro's, these tokens lie on the directive, so that a declaration never spans two files. */
  #readInline(file: SourceFile, { start, end }: Span): Token[] {
    const inner = new Preprocessor(file, this.words, FILE_START, { inline: this.options.inline }, this.depth + 1);
    const tokens: Token[] = [];
    for (let token = inner.next(); token.type !== "end"; token = inner.next()) {
      const moved = token.copyTo(start, end, "#include");
      moved.pieces &&= [];
      tokens.push(moved);
    }
    for (const include of inner.inlined) this.inlined.push(include);
    return tokens;
  }

  #skipInactive(start: number): void {
    const { lexer, directives } = this;
    const foreign = lexer.foreign.length;
    let token: Token;
    lexer.skipping = true;
    do {
      token = lexer.next();
      if (token.type === "directive") directives.run(token);
    } while (directives.skipping && token.type !== "end");
    lexer.skipping = false;
    lexer.foreign.length = foreign;
    this.inactive.push({ file: this.file, start, end: token.start });
  }
}
