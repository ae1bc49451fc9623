import { LIMITS } from "../../core/limits";
import { intern } from "../../core/text";
import type { Token, Tokens } from "./tokens";
import { node, type PyKind, type PyNode, PySyntaxError } from "./tree";
import { KEYWORDS } from "./vocabulary";

const NO_TOKEN: Token = { type: "end", start: 0, end: 0, fields: undefined };

/** A place among the tokens, and what surrounds it. */
export class Reader {
  at = 0;
  token: Token;
  /** Where the token before this one ends. */
  passed = 0;
  inFunction = false;
  inLoop = false;
  inPattern = false;

  constructor(
    readonly text: string,
    readonly tokens: Tokens,
    public depth = 0,
  ) {
    this.token = tokens.list[0] ?? NO_TOKEN;
  }

  /** The type of the token after this one. */
  get following(): string {
    return this.tokens.list[this.at + 1]?.type ?? "end";
  }

  get word(): string {
    return this.text.slice(this.token.start, this.token.end);
  }

  moveTo(at: number): void {
    this.token = this.tokens.list[(this.at = at)] ?? this.token;
  }

  next(): void {
    if (this.token.end > this.token.start) this.passed = this.token.end;
    this.token = this.tokens.list[++this.at] ?? this.token;
  }

  sees(type: string): boolean {
    return this.token.type === type;
  }

  take(type: string): boolean {
    if (this.token.type !== type) return false;
    this.next();
    return true;
  }

  expect(type: string): void {
    if (!this.take(type)) this.unexpected(type === ":" || type === "in" || type === "else" ? `'${type}'` : undefined);
  }

  /** The current token as a node. */
  leaf(kind: PyKind): PyNode {
    const { start, end } = this.token;
    this.next();
    return node(kind, start, end, intern(this.text.slice(start, end)));
  }

  name(kind: PyKind): PyNode {
    if (this.token.type !== "name") this.unexpected("a name");
    return this.leaf(kind);
  }

  /** A node from `start` to the last token passed. */
  finish(kind: PyKind, start: number, children: readonly PyNode[], text = ""): PyNode {
    return node(kind, start, this.passed, text, children);
  }

  /** Every level of the tree is counted, so that no walk over it can run out of stack. */
  descend(): void {
    if (++this.depth > LIMITS.nesting * 2) this.fail("it is nested too deeply");
  }

  /** Notes what only Python 3.`since` and later can read. */
  needs(since: number, message: string, { start, end }: { start: number; end: number } = this.token): void {
    this.tokens.remarks.push({ since, message, start, end });
  }

  fail(message: string, { start, end }: { start: number; end: number } = this.token): never {
    throw new PySyntaxError(message, start, end);
  }

  unexpected(wanted?: string): never {
    const { type, start } = this.token;
    const { error } = this.tokens;
    if (error && error.start <= start) throw error;
    if (type === "indent") this.fail("this line is indented, but no line ending in ':' comes before it");
    if (type === "newline" || type === "dedent" || type === "end") {
      const last = this.tokens.list.slice(0, this.at).findLast((token) => token.end > token.start) ?? this.token;
      this.fail(wanted ? `${wanted} is missing after this` : "it stops too soon", last);
    }
    const word = this.word.length > 20 ? "this" : type === "string" ? this.word : `'${this.word}'`;
    if (wanted === "a name" && KEYWORDS.has(type)) this.fail(`Python reserves the word ${word}`);
    this.fail(wanted ? `${wanted} should come before ${word}` : `${word} does not belong here`);
  }

  /** What `read` gives, or `undefined` with nothing consumed. */
  attempt<T>(read: () => T): T | undefined {
    const { at, passed, depth } = this;
    try {
      return read();
    } catch (error) {
      if (!(error instanceof PySyntaxError)) throw error;
      this.moveTo(at);
      Object.assign(this, { passed, depth });
      return undefined;
    }
  }
}
