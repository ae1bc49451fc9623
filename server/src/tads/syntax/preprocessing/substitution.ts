import type { SourceFile } from "../../../core/text";
import type { Name } from "../ast";
import { tokensOf } from "../reading/lexer";
import { type BodyPart, parseMacroBody } from "./macro-body";
import { nameOf } from "../parsing/names";
import { closesString, opensString, quoteOf, Token } from "../reading/tokens";
import type { Macro, Words } from "../reading/words";

/** One call of a macro. Tokens from its body will lie on `start`..`end`, and be credited to `name`. */
export interface MacroCall {
  readonly macro: Macro;
  readonly name: string;
  readonly start: number;
  readonly end: number;
  readonly args: readonly (readonly Token[])[];
}

export interface SubstitutionHost {
  readonly file: SourceFile;
  readonly words: Words;
  /** Expands the macros in an argument. */
  expandAll(tokens: readonly Token[]): readonly Token[];
  /** Counts work against the limit, and says whether to go on. */
  spend(tokens: number): boolean;
}

const bodies = new WeakMap<Macro, readonly BodyPart[]>();

/** A macro's body with the call's arguments put in, before it is searched for more macros. */
export function substitute(call: MacroCall, host: SubstitutionHost): Token[] {
  let body = bodies.get(call.macro);
  if (!body) bodies.set(call.macro, (body = parseMacroBody(call.macro, host.words)));
  const substitution = new Substitution(call, host);
  substitution.addParts(body, undefined);
  return substitution.tokens;
}

class Substitution {
  readonly tokens: Token[] = [];
  /** The next token is to be pasted onto the last. */
  #gluing = false;
  /** The last part added was an empty argument, which leaves nothing to paste onto. */
  #lastWasEmpty = false;

  constructor(
    private readonly call: MacroCall,
    private readonly host: SubstitutionHost,
  ) {}

  /** `current` is the argument that an enclosing `#foreach` has reached. */
  addParts(parts: readonly BodyPart[], current: readonly Token[] | undefined): void {
    for (let at = 0; at < parts.length && this.host.spend(1); at++) {
      const part = parts[at];
      if (!part) break;
      if (part.glued && !this.#lastWasEmpty) this.#gluing = true;
      const next = parts[at + 1];
      if (part.kind === "token") this.#add(this.#place(part.token));
      else if (part.kind === "parameter") this.#addArgument(part, current, next?.glued ?? false);
      else if (part.kind === "argcount") this.#addText(String(this.#extraArguments.length));
      else if (part.kind === "foreach") {
        for (const [index, argument] of this.#extraArguments.entries()) {
          if (index > 0) this.addParts(part.between, argument);
          this.addParts(part.parts, argument);
        }
      } else if ((part.kind === "ifempty") === (this.#extraArguments.length === 0)) this.addParts(part.parts, current);
      if (!next?.glued) this.#gluing = false;
    }
  }

  get #extraArguments(): readonly (readonly Token[])[] {
    return this.call.args.slice((this.call.macro.parameters?.length ?? 0) - 1);
  }

  #addArgument(
    part: BodyPart & { kind: "parameter" },
    current: readonly Token[] | undefined,
    gluedToNext: boolean,
  ): void {
    const { macro, args } = this.call;
    const isExtra = macro.variadic && part.index === (macro.parameters?.length ?? 0) - 1;
    const written = isExtra ? (current ?? this.#joinExtraArguments()) : (args[part.index] ?? []);
    if (!this.host.spend(written.length)) return;
    if (part.quote) return this.#addText(stringize(written, part.quote), written);
    // `, ## rest` drops the comma where there is no rest.
    if (isExtra && part.glued && written.length === 0 && this.tokens.at(-1)?.type === ",") {
      this.tokens.pop();
      this.#gluing = false;
    }
    const tokens = part.glued || gluedToNext ? written : this.host.expandAll(written);
    this.host.spend(tokens.length);
    let first = true;
    for (let token of tokens) {
      if (first && token.spaced !== part.spaced) {
        token = token.copyTo(token.start, token.end, token.macro);
        token.spaced = part.spaced;
      }
      first = false;
      this.#add(token);
    }
    if (first && !this.#gluing) this.#lastWasEmpty = true;
  }

  #joinExtraArguments(): Token[] {
    const comma = this.#place(new Token(",", ",", 0, 0));
    return this.#extraArguments.flatMap((argument, index) => (index > 0 ? [comma, ...argument] : argument));
  }

  #addText(text: string, madeFrom: readonly Token[] = []): void {
    const [only] = madeFrom;
    for (const token of this.#lex(text)) {
      // A `propertyset` pattern made of a name hands that name on to its properties.
      if (only?.word && madeFrom.length === 1) token.pieces = this.#piecesOf(only);
      this.#add(token);
    }
  }

  #lex(text: string): Token[] {
    // Text is counted too, since `#` and `##` can double it without making more tokens.
    if (!this.host.spend(text.length >> 3)) return [];
    return tokensOf(text, this.host.words).map((token) => this.#place(token));
  }

  #place(token: Token): Token {
    return token.copyTo(this.call.start, this.call.end, this.call.name);
  }

  #add(token: Token): void {
    const left = this.#gluing ? this.tokens.pop() : undefined;
    this.#gluing = this.#lastWasEmpty = false;
    if (left) for (const pasted of this.#paste(left, token)) this.tokens.push(pasted);
    else this.tokens.push(token);
  }

  #paste(left: Token, right: Token): Token[] {
    if (closesString(left) && opensString(right) && left.text.endsWith(quoteOf(right))) {
      this.host.spend((left.text.length + right.text.length) >> 3);
      return [this.#place(joinStrings(left, right))];
    }
    if (left.lead > 0 || right.lead > 0) return [left, right];
    const tokens = this.#lex(left.text + right.text);
    const [only] = tokens;
    if (!only || tokens.length > 1) return [left, right];
    const pieces = [...this.#piecesOf(left), ...this.#piecesOf(right)];
    const { start, end } = pieces.at(-1) ?? only;
    const pasted = only.copyTo(start, end, only.macro);
    pasted.pieces = pieces;
    pasted.spaced = left.spaced;
    return [pasted];
  }

  #piecesOf(token: Token): readonly Name[] {
    return token.pieces ?? (token.macro === undefined ? [nameOf(token, this.host.file)] : []);
  }
}

function joinStrings(left: Token, right: Token): Token {
  const opens = left.type === "string";
  const closes = right.type === "string";
  const type = opens ? (closes ? "string" : "string-start") : closes ? "string-end" : "string-middle";
  const joined = new Token(type, left.text.slice(0, -left.trail) + right.text.slice(right.lead), 0, 0);
  joined.lead = left.lead;
  joined.trail = right.trail;
  joined.spaced = left.spaced;
  joined.pieces = [...(left.pieces ?? []), ...(right.pieces ?? [])];
  return joined;
}

function stringize(tokens: readonly Token[], quote: "'" | '"'): string {
  let text = "";
  for (const token of tokens) {
    const spelling = token.lead > 0 ? token.text.replace(/\s+/g, " ").replaceAll("\\", "\\\\") : token.text;
    text += (text && token.spaced ? " " : "") + spelling.replaceAll(quote, `\\${quote}`);
  }
  return quote + text + quote;
}
