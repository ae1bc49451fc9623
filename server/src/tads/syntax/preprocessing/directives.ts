import { didYouMean } from "../../../core/suggest";
import type { SourceFile, Span } from "../../../core/text";
import { charsetProblem } from "../reading/charset";
import { evaluateCondition } from "./condition";
import type { Expander } from "./expander";
import { Lexer, tokensOf } from "../reading/lexer";
import type { Doubt, Include, MacroDefinition, Problem, ProblemKind } from "../module";
import type { Token } from "../reading/tokens";
import { DEFINED, type Macro, type Words } from "../reading/words";

/** An `#if` that has not met its `#endif`. */
export interface Conditional {
  readonly start: number;
  readonly end: number;
  /** `waiting`: no branch has been taken yet. `done`: one was, or the whole `#if` is inside skipped text. */
  readonly state: "taking" | "waiting" | "done";
  readonly afterElse: boolean;
}

export type IncludeDirective = Omit<Include, "file">;

export type Pragma = "once" | "all_once" | "not_all_once";

// prettier-ignore
const DIRECTIVES = [
  "charset", "define", "elif", "else", "endif", "error", "if", "ifdef", "ifndef", "include", "line", "pragma", "undef",
];
const HEAD = /^#(?:\s|\/\*.*?\*\/)*(\w*)/;
const DEFINE = /\s*(\w+)(?:\(([^)]*)(\)?))?/y;
const PARAMETERS = /^(?:[A-Za-z_]\w*(?:,[A-Za-z_]\w*)*(?:\.\.\.)?)?$/;
const INCLUDE_NAME = /^(?:"([^"]*)"|<([^>]*)>)/;
const PRAGMA =
  /^\s*(?:(?:once|all_once|message)\b|(?:newline_spacing\s*\(\s*(?:on|off|collapse|delete|preserve)|sourceTextGroup\s*\(\s*(?:on|off))\s*\))/;
const PRAGMA_FORMS = new Map([
  ["once", "once"],
  ["all_once", "all_once +"],
  ["message", 'message("text")'],
  ["newline_spacing", "newline_spacing(collapse)"],
  ["sourceTextGroup", "sourceTextGroup(on)"],
]);

/** Carries out the `#` lines of one stretch of a file. */
export class Directives {
  readonly problems: Problem[] = [];
  readonly doubts: Doubt[] = [];
  readonly definitions: MacroDefinition[] = [];
  readonly pragmas: Pragma[] = [];
  readonly conditionals: Conditional[];

  constructor(
    private readonly file: SourceFile,
    private readonly words: Words,
    private readonly expander: Expander,
    open: readonly Conditional[],
  ) {
    this.conditionals = [...open];
  }

  get skipping(): boolean {
    return (this.conditionals.at(-1)?.state ?? "taking") !== "taking";
  }

  /** Returns the directive if it is an `#include`, which is the caller's to follow. */
  run(line: Token): IncludeDirective | undefined {
    const [head = "#", name = ""] = HEAD.exec(line.text) ?? [];
    const from = head.length;
    if (name === "if" || name === "ifdef" || name === "ifndef") {
      const state = this.skipping ? "done" : this.#holds(name, line, from) ? "taking" : "waiting";
      this.conditionals.push({ start: line.start, end: line.start + from, state, afterElse: false });
    } else if (name === "elif" || name === "else" || name === "endif") this.#branch(name, line, from);
    else if (this.skipping) return undefined;
    else if (name === "include") return this.#include(line, from);
    else if (name === "define") this.#define(line, from);
    else if (name === "undef") {
      const word = this.#macroName(line, from)?.word;
      if (word) this.words.define(word, undefined, line.start);
    } else if (name === "pragma") this.#pragma(line, from);
    else if (name === "error") this.#error(line, from);
    else if (name === "charset") this.#charset(line);
    else if (!DIRECTIVES.includes(name) && line.text.slice(from - name.length).trim()) this.#unknown(line, name, from);
    return undefined;
  }

  /** Reports the outermost `#if` that the file leaves open. */
  finishFile(): void {
    const [open] = this.conditionals.splice(0);
    if (!open) return;
    const message = `This '${this.file.text.slice(open.start, open.end)}' has no '#endif'`;
    this.#report(open, message, "Add a line '#endif' after the last line that it should cover.");
  }

  #span({ start, end }: { start: number; end: number }): Span {
    return { file: this.file, start, end };
  }

  #report(where: { start: number; end: number }, message: string, hint?: string, kind: ProblemKind = "syntax"): void {
    this.problems.push({ kind, span: this.#span(where), message, hint });
  }

  #doubt(number: number, where: { start: number; end: number }, message: string, hint: string): void {
    this.doubts.push({ number, span: this.#span(where), message, hint });
  }

  #tokensAfter(line: Token, from: number): Token[] {
    return tokensOf(line.text, this.words, from).map((token) =>
      token.copyTo(line.start + token.start, line.start + token.end, undefined),
    );
  }

  #macroName(line: Token, from: number): Token | undefined {
    const [name, extra] = this.#tokensAfter(line, from);
    if (!name?.word || extra) this.#report(line, `'${line.text.slice(0, from)}' needs one macro name after it`);
    if (name?.word) this.expander.noteUse(name);
    return name;
  }

  #holds(name: string, line: Token, from: number): boolean {
    if (name === "ifdef" || name === "ifndef") {
      const word = this.#macroName(line, from)?.word;
      return !word || (this.words.macroOf(word) !== undefined) === (name === "ifdef");
    }
    const holds = evaluateCondition(this.#tokensAfter(line, from), this.expander, this.file);
    if (holds === undefined && !this.words.mayLackMacros) {
      const hint = "Every name in it must be a macro. To ask whether a name is one, write 'defined(NAME)'.";
      this.#report(line, `The condition of this '#${name}' is not a constant`, hint);
    }
    return holds ?? true;
  }

  #branch(name: "elif" | "else" | "endif", line: Token, from: number): void {
    const open = this.conditionals.pop();
    if (!open) {
      this.#report(line, `This '#${name}' has no '#if' before it`);
      // Its own `#endif` is then no second mistake.
      if (name !== "endif")
        this.conditionals.push({ start: line.start, end: line.start + from, state: "done", afterElse: false });
      return;
    }
    if (name !== "elif" && tokensOf(line.text, this.words, from).length > 0)
      this.#report(line, `Nothing may follow '#${name}' on its line`, "Make the rest a comment, with '//'.");
    if (name === "endif") return;
    if (open.afterElse) this.#report(line, `This '#${name}' comes after the '#else' of its '#if'`);
    const state =
      open.state !== "waiting" ? "done" : name === "else" || this.#holds(name, line, from) ? "taking" : "waiting";
    this.conditionals.push({ ...open, state, afterElse: name === "else" });
  }

  #define(line: Token, from: number): void {
    DEFINE.lastIndex = from;
    const [head, name, list, closed] = DEFINE.exec(line.text) ?? [];
    if (!head || !name || /^\d|^defined$/.test(name))
      return this.#report(line, "'#define' needs a macro name after it", undefined, "macro");
    // A space stays only between two names, where it is a mistake.
    const written = list?.replace(/(?:\/\*.*?\*\/|[\s\\])+/g, " ").replace(/\B | \B/g, "");
    if (written !== undefined && (!closed || !PARAMETERS.test(written))) {
      const hint =
        "Write names with commas between them, then ')'. If the bracket starts the macro's text, put a space before it.";
      return this.#report(line, `The parameters of macro '${name}' cannot be read`, hint, "macro");
    }
    const parameters = written?.split(/[,.]/).filter(Boolean);
    const bodyStart = from + head.length;
    const nameStart = line.start + line.text.indexOf(name, from);
    const body = line.text.slice(bodyStart);
    const signature = written === undefined ? ` ${body}` : `(${written})${body}`;
    const macro = { signature, parameters, variadic: written?.endsWith("...") ?? false, body };
    if (this.#changes(name, macro)) {
      const hint = `Choose another name, or write '#undef ${name}' above it.`;
      this.#doubt(
        10013,
        { start: nameStart, end: nameStart + name.length },
        `'${name}' is already a macro, with another meaning`,
        hint,
      );
    }
    const backslash = /\\[ \t]+$/.exec(body.slice(-200))?.[0];
    if (backslash && !body.includes("//")) {
      const where = { start: line.end - backslash.length, end: line.end };
      this.#doubt(10059, where, "A space follows this backslash, so the macro ends here", "Remove the space.");
    }
    this.words.define(this.words.get(name), macro, line.start);
    if (body.split("{").length !== body.split("}").length)
      this.words.define(this.words.loneBraces, DEFINED, line.start);
    this.definitions.push({
      name,
      span: { file: this.file, start: nameStart, end: nameStart + name.length },
      whole: this.#span(line),
      parameters,
      body: { file: this.file, start: line.end - body.trimStart().length, end: line.end },
    });
  }

  /** Whether the name is a macro already, that expands otherwise. */
  #changes(name: string, macro: Macro): boolean {
    const { words } = this;
    const old = words.macroOf(words.get(name));
    if (!old || old.signature === macro.signature) return false;
    // A stand-in's macro need not be spelt as the library's is.
    if (words.macroOf(words.standInHeaders) && !this.definitions.some((own) => own.name === name)) return false;
    const shapeOf = ({ parameters, body }: Macro): string =>
      tokensOf(body, words).reduce((shape, { text, spaced }, at) => {
        const place = parameters?.indexOf(text) ?? -1;
        return shape + (spaced && at > 0 ? " " : "") + (place < 0 ? text : `#${place}`);
      }, `${parameters?.length}:`);
    return shapeOf(old) !== shapeOf(macro);
  }

  #include(line: Token, from: number): IncludeDirective | undefined {
    const nameStart = new Lexer(line.text, this.words, from).skipSpace();
    const written = INCLUDE_NAME.exec(line.text.slice(nameStart));
    const expand = (): string =>
      this.expander
        .expandLine(this.#tokensAfter(line, from))
        .map(({ text }) => text)
        .join("");
    const [, quoted, angled] = written ?? INCLUDE_NAME.exec(expand()) ?? [];
    const name = quoted ?? angled;
    if (name === undefined) {
      this.#report(
        line,
        "'#include' needs a file name",
        'Write #include "name.h", or #include <name.h> for a library\'s.',
      );
      this.words.define(this.words.headerMissing, DEFINED, line.start);
      return undefined;
    }
    const [extra] = written ? this.#tokensAfter(line, nameStart + written[0].length) : [];
    if (extra)
      this.#doubt(
        10060,
        { start: extra.start, end: line.end },
        "The compiler ignores what follows the name in an '#include'",
        "Remove it.",
      );
    const start = line.start + nameStart + (written ? 1 : 0);
    return {
      name,
      angled: quoted === undefined,
      span: this.#span({ start, end: written ? start + name.length : line.end }),
    };
  }

  #error(line: Token, from: number): void {
    // Its `#if` may be asking for a macro of a header that is not here.
    if (this.conditionals.length > 0 && this.words.mayLackMacros) return;
    const message = `The build stops at this '#error': ${line.text.slice(from).replace(/\s+/g, " ").trim()}`;
    this.problems.push({ kind: "error-directive", span: this.#span(line), message });
  }

  #charset(line: Token): void {
    const problem = charsetProblem(this.#span(line));
    if (problem) this.problems.push(problem);
  }

  #pragma(line: Token, from: number): void {
    const text = line.text.slice(from);
    if (!PRAGMA.test(text)) {
      const [name = ""] = /\w+/.exec(text) ?? [];
      const form = PRAGMA_FORMS.get(name);
      const [meant] = didYouMean(name, PRAGMA_FORMS.keys()).suggestions;
      const hint = (form ?? meant) ? `Write '#pragma ${form ?? PRAGMA_FORMS.get(meant ?? "")}'.` : "Remove it.";
      return this.#doubt(form ? 10015 : 10014, line, `The compiler cannot read this '#pragma', and ignores it`, hint);
    }
    const spacing = /^\s*newline_spacing\s*\(\s*(\w+)/.exec(text)?.[1];
    if (spacing) this.words.define(this.words.keepsIndent, spacing === "preserve" ? DEFINED : undefined, line.start);
    const [, name, sign] = /^\s*(once|all_once)\b\s*(-?)/i.exec(text) ?? [];
    if (name) this.pragmas.push(name.length === 4 ? "once" : sign ? "not_all_once" : "all_once");
  }

  #unknown(line: Token, name: string, from: number): void {
    const [meant] = didYouMean(name, DIRECTIVES).suggestions;
    const span = this.#span({ start: line.start, end: line.start + from });
    const title = `Did you mean '#${meant}'?`;
    this.problems.push({
      kind: "syntax",
      span,
      message: `Unknown directive '#${name}'`,
      hint: meant ? title : "A comment starts with '//'.",
      fixes: meant ? [{ title, safe: false, edits: [{ span, text: `#${meant}` }] }] : [],
    });
  }
}
