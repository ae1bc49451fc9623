import type { SourceFile } from "../../../core/text";
import { parseDeclarations } from "../parsing/declarations";
import { type Guess, guessesFor } from "./guesses";
import { indentAt } from "./layout";
import { type Failure, Parser } from "../parsing/parser";
import { type Pass, readPass } from "../parsing/pass";
import { lexerFor, type Splice } from "./patched-lexer";
import { type Entry, type Inliner, Preprocessor } from "../preprocessing/preprocessor";
import type { Token } from "../reading/tokens";
import type { Words } from "../reading/words";

// A lost quote or brace is noticed far from where it was lost, and skipping ahead from there loses what lies between.
// So each failure gets some guesses at its cause, and the first under which the declaration parses is taken as true.

const MOST_REPAIRS = 25;
/** Characters that may be read again for one chunk, on top of a few times its file's length. */
const BUDGET = 1_000_000;
/** Where a second mistake is near, a guess is still believed if it gets this many tokens past the first. */
const CONVINCING = 8;
/** How many tokens past a failure the guesses may look at. */
const TOKENS_AHEAD = 80;

export class Repairer {
  readonly repairs: Guess[] = [];
  #splices: readonly Splice[] = [];
  #budget: number;

  constructor(
    private readonly file: SourceFile,
    private readonly entry: Entry,
    private readonly words: Words,
    private readonly inline: Inliner,
  ) {
    this.#budget = BUDGET + 4 * file.text.length;
  }

  /** Returns the pass over the text as repaired. Its failures are those that no guess explained. */
  repair(first: Pass): Pass {
    let pass = first;
    let hopeless = -1;
    while (this.repairs.length < MOST_REPAIRS && this.#budget > 0) {
      const failure = pass.failures.find(({ declarationStart }) => declarationStart > hopeless);
      if (!failure) break;
      const guess = failure.kind === "limit" ? undefined : this.#bestGuess(failure, pass);
      if (!guess) {
        hopeless = failure.declarationStart;
        continue;
      }
      this.repairs.push(guess);
      this.#splices = [...this.#splices, ...guess.splices];
      pass = readPass(this.file, this.entry, this.words, { inline: this.inline, splices: this.#splices });
      this.#budget -= pass.source.exit.offset - this.entry.offset;
    }
    return pass;
  }

  #bestGuess(failure: Failure, { changes }: Pass): Guess | undefined {
    const { words } = this;
    const { mark } = words;
    for (const change of changes) if (change.at < failure.declarationStart) words.apply(change);
    this.#budget -= changes.length;
    let best: Guess | undefined;
    let furthest = failure.doubtful ? Number.MAX_VALUE : CONVINCING - 1;
    for (const guess of guessesFor(failure, this.#tokensAround(failure), this.file.text)) {
      const progress = this.#try(guess, failure);
      if (progress > furthest) [best, furthest] = [guess, progress];
      if (progress === Infinity || this.#budget <= 0) break;
    }
    words.undoTo(mark);
    return best;
  }

  /** As written, from the start of the declaration to a little past the failure. */
  #tokensAround({ declarationStart, found }: Failure): Token[] {
    const lexer = lexerFor(this.file.text, this.words, declarationStart, this.#splices);
    const tokens: Token[] = [];
    for (let ahead = 0; ahead < TOKENS_AHEAD && tokens.at(-1)?.type !== "end";) {
      const token = lexer.next();
      if (token.start >= found.end) ahead++;
      if (token.type !== "directive") tokens.push(token);
    }
    this.#budget -= lexer.at - declarationStart;
    return tokens;
  }

  /** How many tokens past the failure parse under the guess; `Infinity` if all of them do, up to the next declaration. */
  #try(guess: Guess, { declarationStart: offset, found }: Failure): number {
    const { file, words, inline } = this;
    const { mark } = words;
    const splices = [...this.#splices, ...guess.splices];
    const source = new Preprocessor(file, words, { offset, conditionals: [] }, { inline, splices });
    const trouble = Math.max(found.start, ...guess.splices.map(({ start }) => start));
    let progress = 0;
    const next = (): Token => {
      const token = source.next();
      if (token.start > trouble && token.macro === undefined) progress++;
      return token;
    };
    const p = new Parser(file, { next }, words);
    p.stopsAtFailure = true;
    const margin = Math.max(indentAt(file.text, offset), 0);
    parseDeclarations(p, () => p.token.start > trouble && p.indent >= 0 && p.indent <= margin && !p.at("}"));
    words.undoTo(mark);
    this.#budget -= source.exit.offset - offset + (file.text.length >> 5);
    if (!p.failed) return Infinity;
    return p.token.start > trouble ? progress : 0;
  }
}
