import type { SourceFile } from "../../../core/text";
import type { Block, Statement } from "../ast";
import { Parser } from "./parser";
import { Preprocessor } from "../preprocessing/preprocessor";
import { parseBlock } from "./statements";
import type { Change, Words } from "../reading/words";

/** A library's method body. Few are ever looked at, so each waits to be parsed, with the macros that were in force. */
export class DeferredBlock implements Block {
  readonly kind = "block";
  readonly #words: Words;
  readonly #macros: readonly Change[];
  #statements: readonly Statement[] | undefined;

  constructor(
    readonly file: SourceFile,
    readonly start: number,
    readonly end: number,
    words: Words,
    macros = words.snapshot(),
  ) {
    this.#words = words;
    this.#macros = macros;
  }

  get macros(): readonly Change[] {
    return this.#macros;
  }

  get statements(): readonly Statement[] {
    return (this.#statements ??= this.#words.under(this.#macros, () => {
      const source = new Preprocessor(this.file, this.#words, { offset: this.start, conditionals: [] });
      return parseBlock(new Parser(this.file, source, this.#words)).statements;
    }));
  }
}
