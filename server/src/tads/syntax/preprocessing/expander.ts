import { LIMITS } from "../../../core/limits";
import type { SourceFile } from "../../../core/text";
import type { Doubt, MacroUse, Problem } from "../module";
import { type MacroCall, substitute, type SubstitutionHost } from "./substitution";
import { sourceOf, Token, type TokenSource } from "../reading/tokens";
import { type Macro, plainMacro, Word, type Words } from "../reading/words";

/** Stand-ins for the macros whose text depends on where they are used. */
export const LINE_MACRO = plainMacro("__LINE__");
export const FILE_MACRO = plainMacro("__FILE__");

/** Tokens waiting to be read, last first. A Word marks where its macro's expansion ends. */
type Pending = (Token | Word)[];

/** Expands macro calls, each one completely before any of it is parsed, so that a runaway can be dropped whole. */
export class Expander implements SubstitutionHost {
  readonly uses: MacroUse[] = [];
  readonly doubts: Doubt[] = [];
  /** Set by the first call that passes a limit. */
  overflow: Problem | undefined;
  /** Macros that passed a limit or had no closing bracket. Trying each of their calls would take quadratic time. */
  readonly #abandoned = new Set<Word>();
  readonly #used = new Set<number>();
  #budget = 0;
  #totalBudget: number;
  #depth = 0;

  constructor(
    readonly file: SourceFile,
    readonly words: Words,
  ) {
    this.#totalBudget = 2 * LIMITS.macroTokens + 20 * file.text.length;
  }

  /**
   * Expands the call that `name` starts, reading its arguments from `source`. Tokens that were read from `source`
   * but belong to no call are pushed onto `unread`, last first.
   */
  expandCall(name: Token, source: TokenSource, unread: Token[]): readonly Token[] {
    if (name.word && this.#abandoned.has(name.word)) return [new Token("bad-call", "", name.start, name.end)];
    const budget = (this.#budget = Math.min(LIMITS.macroTokens, this.#totalBudget));
    const tokens = this.#expand([name], source, unread);
    this.#totalBudget -= budget - this.#budget;
    if (this.#budget >= 0) return tokens;
    if (name.word) this.#abandoned.add(name.word);
    this.overflow ??= {
      kind: "limit",
      span: { file: this.file, start: name.start, end: name.end },
      message: `Macro '${name.text}' expands too far to be checked`,
      hint: `One call may make ${LIMITS.macroTokens} tokens and nest ${LIMITS.nesting} deep. Look for macros that each repeat the next.`,
    };
    return [new Token("bad-call", "", name.start, name.end)];
  }

  /** Expands the rest of a directive's line. */
  expandLine(tokens: readonly Token[]): readonly Token[] {
    this.#budget = Math.min(LIMITS.macroTokens, this.#totalBudget);
    const expanded = this.expandAll(tokens);
    this.#totalBudget -= expanded.length;
    return this.#budget < 0 ? [] : expanded;
  }

  expandAll(tokens: readonly Token[]): readonly Token[] {
    if (!tokens.some(({ word }) => word && this.words.macroOf(word))) return tokens;
    if (this.#depth >= LIMITS.nesting) this.#budget = -1;
    this.#depth++;
    const expanded = this.#expand(tokens.toReversed(), sourceOf([], 0), []);
    this.#depth--;
    return expanded;
  }

  spend(tokens: number): boolean {
    return (this.#budget -= tokens) >= 0;
  }

  noteUse({ text, start, end, macro }: Token, callEnd = end): void {
    // An argument is expanded once for each place where the body names it.
    if (macro !== undefined || this.#used.has(start)) return;
    this.#used.add(start);
    this.uses.push({ file: this.file, start, end, name: text, callEnd });
  }

  #expand(pending: Pending, source: TokenSource, unread: Token[]): Token[] {
    const output: Token[] = [];
    for (let token = pending.pop(); token; token = pending.pop()) {
      if (token instanceof Word) {
        token.expanding = false;
        continue;
      }
      if (this.#budget < 0) continue;
      const { word } = token;
      const macro = word && this.words.macroOf(word);
      if (!macro) output.push(token);
      else if (word.expanding) {
        const literal = token.copyTo(token.start, token.end, token.macro);
        literal.word = undefined;
        output.push(literal);
      } else {
        const call = this.#readCall(token, macro, pending, source, unread);
        if (call instanceof Token) {
          output.push(call);
          continue;
        }
        const tokens = substitute(call, this);
        word.expanding = true;
        pending.push(word);
        for (let next = tokens.pop(); next; next = tokens.pop()) pending.push(next);
      }
    }
    return output;
  }

  /** The call that `name` starts, or the token that stands in its place if there is no valid one. */
  #readCall(name: Token, macro: Macro, pending: Pending, source: TokenSource, unread: Token[]): MacroCall | Token {
    const callTo = (last: Token, args: Token[][]): MacroCall => {
      const end = name.macro === undefined ? Math.max(name.end, last.end) : name.end;
      this.noteUse(name, end);
      return { macro: this.#resolve(macro, name), name: name.macro ?? name.text, start: name.start, end, args };
    };
    if (!macro.parameters) return callTo(name, []);

    const taken: Token[] = [];
    let fromSource = 0;
    const take = (): Token => {
      let token = pending.pop();
      for (; token instanceof Word; token = pending.pop()) token.expanding = false;
      if (!token) fromSource++;
      token ??= source.next();
      taken.push(token);
      return token;
    };
    const putBack = (): void => {
      for (let token = taken.pop(); token; token = taken.pop()) (fromSource-- > 0 ? unread : pending).push(token);
    };

    if (take().type !== "(") {
      putBack();
      return name;
    }
    const args = readArguments(take);
    const last = taken.at(-1) ?? name;
    if (!args) {
      if (name.word) this.#abandoned.add(name.word);
      putBack();
      return new Token("bad-call", `The '(' after '${name.macro ?? name.text}' is never closed`, name.start, name.end);
    }
    const allowed = macro.parameters.length;
    const needed = allowed - Number(macro.variadic);
    // What a stand-in's macro passes on may be less than the library's does.
    if (args.length < needed && (name.macro === undefined || !this.words.mayLackMacros)) {
      this.doubts.push({
        number: 10031,
        span: { file: this.file, start: name.start, end: name.end },
        message: `'${name.text}' needs ${needed} argument${needed === 1 ? "" : "s"}, but has ${args.length} here`,
        hint: `Write ${name.text}(${macro.parameters.slice(0, needed).join(", ")}).`,
      });
    }
    if (args.length <= allowed || macro.variadic) return callTo(last, args);
    const message = `Macro '${name.text}' takes ${allowed} argument${allowed === 1 ? "" : "s"}, but has ${args.length} here`;
    return new Token("bad-call", message, name.start, name.end);
  }

  #resolve(macro: Macro, { start }: Token): Macro {
    if (macro === LINE_MACRO) return plainMacro(String(this.file.positionAt(start).line + 1));
    if (macro === FILE_MACRO) return plainMacro(`'${this.file.path.replace(/['\\]/g, "\\$&")}'`);
    return macro;
  }
}

/** Reads past the `)` of a call. `undefined` where there is none. */
function readArguments(take: () => Token): Token[][] | undefined {
  let argument: Token[] = [];
  const args = [argument];
  let parentheses = 0;
  let otherBrackets = 0;
  for (;;) {
    const token = take();
    const { type } = token;
    if (type === "end" || type === "open-string" || type === "directive") return undefined;
    if (type === ")" && parentheses === 0) {
      if (argument.length === 0) args.pop();
      return args;
    }
    if (type === "," && parentheses === 0 && otherBrackets === 0) {
      args.push((argument = []));
      continue;
    }
    if (type === "(") parentheses++;
    else if (type === ")") parentheses--;
    else if (type === "[" || type === "{") otherBrackets++;
    else if (type === "]" || type === "}") otherBrackets--;
    argument.push(token);
  }
}
