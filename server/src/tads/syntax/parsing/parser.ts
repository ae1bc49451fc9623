import { LIMITS } from "../../../core/limits";
import type { SourceFile } from "../../../core/text";
import type { Block, Name } from "../ast";
import type { Doubt } from "../module";
import { indentAt } from "../repairing/layout";
import { nameOf } from "./names";
import { Token, type TokenSource, type TokenType } from "../reading/tokens";
import type { Words } from "../reading/words";

/** A place where the text stopped making sense. `repair.ts` may trace it to an earlier cause. */
export interface Failure {
  readonly kind: "syntax" | "macro" | "limit";
  /** The cause may be a macro that is not known here, so this is reported only if a repair proves otherwise. */
  readonly doubtful: boolean;
  readonly message: string;
  readonly hint: string | undefined;
  /** What to underline. */
  readonly start: number;
  readonly end: number;
  /** The token that did not fit, and the one before it. */
  readonly found: Token;
  readonly previous: Token;
  /** Text that would have fitted between the two. */
  readonly wanted: string | undefined;
  /** The start of the declaration that the cause is likely in. */
  readonly declarationStart: number;
}

export interface FailureDetails {
  readonly hint?: string;
  readonly wanted?: string;
  readonly where?: { readonly start: number; readonly end: number };
}

/**
 * A cursor over tokens, which the parsing functions share. After a failure it shows `end` until someone recovers,
 * so every function on the way out finishes its node with what it has, and none reports a second error.
 */
export class Parser {
  token: Token;
  /** The type of `token`, or `end` while `failed`. */
  type: TokenType;
  previous = new Token("end", "", 0, 0);
  failed = false;
  readonly failures: Failure[] = [];
  readonly doubts: Doubt[] = [];
  /** Counts every failure, the unreported ones too. */
  damage = 0;
  /** Braces open before `token`. */
  braces = 0;
  /** A trial parse only asks whether there is a failure, so it never recovers. */
  stopsAtFailure = false;
  /** What is being read may be the call of a macro that stand-in headers lack. */
  mayBeMacro = false;
  declarationStart = 0;
  /** A token that shows as `end`: the words that close a string template must not be read as code. */
  barrier: Token | undefined;
  /** Tokens already read, last first. */
  readonly #ahead: Token[] = [];
  #nesting = 0;

  constructor(
    readonly file: SourceFile,
    private readonly source: TokenSource,
    readonly words: Words,
  ) {
    this.token = source.next();
    this.type = this.token.type;
  }

  at(type: TokenType): boolean {
    return this.type === type;
  }

  /** Whether the token is a name that has a meaning here without being reserved, such as `in`. */
  atWord(text: string): boolean {
    return this.type === "name" && this.token.text === text;
  }

  peek(): Token {
    let next = this.#ahead.at(-1);
    if (!next) this.#ahead.push((next = this.source.next()));
    return next;
  }

  /** Moves on, and returns the token passed. */
  advance(): Token {
    const { token, type } = this;
    if (type === "end") return token;
    if (type === "{") this.braces++;
    else if (type === "}") this.braces--;
    this.previous = token;
    this.token = this.#ahead.pop() ?? this.source.next();
    this.type = this.token === this.barrier ? "end" : this.token.type;
    return token;
  }

  /** Passes over the block that starts here, where the source allows it to be parsed later. */
  deferBlock(): Block | undefined {
    const block = this.type === "{" && this.#ahead.length === 0 ? this.source.deferBlock?.(this.token) : undefined;
    if (block) {
      this.token = new Token("}", "}", block.end - 1, block.end);
      this.type = "}";
      this.braces++;
      this.advance();
    }
    return block;
  }

  /** Says whether the barrier was reached. */
  liftBarrier(): boolean {
    const reached = this.token === this.barrier && !this.failed;
    if (reached) this.type = this.token.type;
    this.barrier = undefined;
    return reached;
  }

  /** The tokens from here to before the first that `isLast` accepts, without moving on. */
  lookAhead(isLast: (token: Token) => boolean): Token[] {
    const tokens: Token[] = [];
    let token = this.token;
    for (; token.type !== "end" && !isLast(token); token = this.#ahead.pop() ?? this.source.next()) tokens.push(token);
    if (tokens.length > 0) this.#ahead.push(token);
    for (let at = tokens.length - 1; at > 0; at--) this.#ahead.push(tokens[at] as Token);
    return tokens;
  }

  accept(type: TokenType): boolean {
    if (this.type !== type) return false;
    this.advance();
    return true;
  }

  expect(type: TokenType, hint?: string): void {
    if (!this.accept(type)) this.expected(`'${type}'`, { wanted: type, hint });
  }

  /** Reads a name. `what` says what it should name. Where there is none, the result's text is empty. */
  name(what: string): Name {
    if (this.type === "name") return nameOf(this.advance(), this.file);
    const { text, word } = this.token;
    this.expected(what, { hint: word ? `'${text}' is a reserved word, so choose another name.` : undefined });
    return nameOf(new Token("name", "", this.previous.end, this.previous.end), this.file);
  }

  /** Where a node that began with `first` starts and ends. A macro may have put its tokens in any order. */
  startFrom(first: { readonly start: number }): number {
    return Math.min(first.start, Math.max(this.previous.start, this.failed ? first.start : 0));
  }

  endFrom(first: { readonly end: number }): number {
    return Math.max(first.end, this.previous.end);
  }

  expected(what: string, details?: FailureDetails): void {
    if (this.failed) return;
    const { token, previous } = this;
    // A gap at the end of a line is noticed on the next, which may be far below.
    const atLineEnd = previous.end > 0 && (token.type === "end" || this.indent >= 0) && token.type !== "invalid";
    if (atLineEnd) this.fail(`Expected ${what} after ${describe(previous)}`, { where: previous, ...details });
    else this.fail(`Expected ${what}, but found ${describe(token)}`, details);
  }

  fail(
    message: string,
    { hint, wanted, where = this.token }: FailureDetails = {},
    kind: Failure["kind"] = "syntax",
  ): void {
    if (this.failed) return;
    const { token: found, previous, declarationStart, words } = this;
    let doubtful = false;
    this.skipQuietly();
    if (found.type === "open-string") {
      where = { start: found.start, end: found.start + found.lead };
      message = "This string is never closed";
      wanted = undefined;
      hint = "A line that holds only ';' or '}' cannot be part of a string.";
    } else if (found.type === "bad-call") {
      if (!found.text) return;
      [where, message, hint, wanted, kind] = [found, found.text, undefined, undefined, "macro"];
    } else if (kind === "syntax") {
      doubtful = words.macroOf(words.headerMissing) !== undefined || (this.mayBeMacro && words.mayLackMacros);
    }
    this.failures.push({
      kind,
      doubtful,
      message,
      hint,
      start: where.start,
      end: where.end,
      found,
      previous,
      wanted,
      declarationStart,
    });
  }

  /** Notes the compiler's warning of this number, and reads on. */
  doubt(number: number, { start, end }: Token, message: string, hint: string): void {
    this.doubts.push({ number, span: { file: this.file, start, end }, message, hint });
  }

  /** Fails without a report. */
  skipQuietly(): void {
    this.damage++;
    this.giveUp();
  }

  /** The token, as a message names it. */
  get found(): string {
    return describe(this.token);
  }

  /** Goes one level deeper, and fails past the limit. Each call is paired with `leave`. */
  enter(): void {
    if (++this.#nesting <= LIMITS.nesting) return;
    const hint = `Brackets, blocks and strings may be ${LIMITS.nesting} deep.`;
    this.fail("This is nested too deeply to be checked", { hint }, "limit");
  }

  leave(): void {
    this.#nesting--;
  }

  /** The column of `token` if it is the first on its line, else -1. */
  get indent(): number {
    const { token, previous } = this;
    return token.start < previous.end ? -1 : indentAt(this.file.text, token.start);
  }

  /** Ends the failed state, unless this is a trial. The caller then skips to where it can go on. */
  resume(): boolean {
    if (this.stopsAtFailure) return false;
    this.failed = false;
    this.type = this.token.type;
    return true;
  }

  /** Returns to the failed state without a new report, so that an outer construct recovers instead. */
  giveUp(): void {
    this.failed = true;
    this.type = "end";
  }
}

/** A token, as a message names it. */
export function describe(token: Token): string {
  if (token.type === "end") return token.text ? `'${token.text}'` : "the end of the file";
  if (token.type === "string-middle" || token.type === "string-end") return "'>>'";
  const what = token.lead > 0 ? "a string" : `'${token.text.slice(0, 40)}'`;
  return token.macro === undefined ? what : `${what} (from '${token.macro}')`;
}
