import { intern } from "../../../core/text";
import { KEYWORDS, type TokenType } from "./tokens";

export interface Macro {
  /** Equal for two macros that expand alike, wherever they are defined. */
  readonly signature: string;
  readonly parameters: readonly string[] | undefined;
  readonly variadic: boolean;
  readonly body: string;
}

export function plainMacro(body: string): Macro {
  return { signature: ` ${body}`, parameters: undefined, variadic: false, body };
}

export const DEFINED = plainMacro("");

/** One object for each spelling of a name, so that asking whether it is a macro costs no look-up. */
export class Word {
  macro: Macro | undefined = undefined;
  /** The macro is being expanded, and so stands for itself. */
  expanding = false;
  /** The last `Reads` that noted this word. */
  readIn = 0;

  constructor(
    readonly text: string,
    readonly type: TokenType,
  ) {}
}

/** A `#define` or an `#undef`. */
export interface Change {
  readonly word: Word;
  readonly macro: Macro | undefined;
  /** Where it takes effect in its file. */
  readonly at: number;
}

/** What each word in a stretch of source stood for on entry. While that holds, the stretch parses the same. */
export class Reads {
  readonly words: Word[] = [];
  readonly macros: (Macro | undefined)[] = [];

  get stillHold(): boolean {
    const { words, macros } = this;
    for (let at = 0; at < words.length; at++) {
      const now = words[at]?.macro;
      if (now === macros[at]) continue;
      if (now?.signature !== macros[at]?.signature) return false;
      // The old macro would keep an old version of its file's text alive.
      macros[at] = now;
    }
    return true;
  }
}

/** The words seen so far, and the macros now in force. */
export class Words {
  readonly #byText = new Map<string, Word>(KEYWORDS.map((text) => [text, new Word(text, text)]));
  /** Every change in force, oldest first, and what each replaced. */
  readonly #changes: Change[] = [];
  readonly #replaced: (Macro | undefined)[] = [];
  #reads = new Reads();
  #readsId = 0;
  #snapshot: readonly Change[] | undefined;

  // Other state that a parse depends on is kept as macros that no source can name, and so is tracked like them.
  /** One line for each `string template` declared so far. */
  readonly stringTemplates = new Word("", "name");
  /** Defined once an include was not found. */
  readonly headerMissing = new Word("", "name");
  /** Defined where the headers are stand-ins. */
  readonly standInHeaders = new Word("", "name");
  /** Defined once a macro has a `{` or `}` with no partner, so that counting braces no longer finds a block's end. */
  readonly loneBraces = new Word("", "name");
  /** Defined under `#pragma newline_spacing(preserve)`. */
  readonly keepsIndent = new Word("", "name");

  /** Whether the source may use macros that are not known here. */
  get mayLackMacros(): boolean {
    return this.macroOf(this.headerMissing) !== undefined || this.macroOf(this.standInHeaders) !== undefined;
  }

  get(text: string): Word {
    let word = this.#byText.get(text);
    if (!word) {
      word = new Word(intern(text), "name");
      this.#byText.set(word.text, word);
    }
    return word;
  }

  /** Starts to note the words that `macroOf` is asked about. */
  trackReads(): Reads {
    this.#readsId++;
    return (this.#reads = new Reads());
  }

  macroOf(word: Word): Macro | undefined {
    if (word.readIn !== this.#readsId) {
      word.readIn = this.#readsId;
      this.#reads.words.push(word);
      this.#reads.macros.push(word.macro);
    }
    return word.macro;
  }

  define(word: Word, macro: Macro | undefined, at: number): void {
    this.macroOf(word);
    this.apply({ word, macro, at });
  }

  apply(change: Change): void {
    this.#snapshot = undefined;
    this.#changes.push(change);
    this.#replaced.push(change.word.macro);
    change.word.macro = change.macro;
  }

  /** The macros now in force, for `under`. */
  snapshot(): readonly Change[] {
    return (this.#snapshot ??= [...this.#changes]);
  }

  /** Runs `read` with the macros of a snapshot. Not for use while a module is being parsed. */
  under<T>(snapshot: readonly Change[], read: () => T): T {
    if (this.#snapshot !== snapshot) {
      this.undoTo(0);
      for (const change of snapshot) this.apply(change);
      this.#snapshot = snapshot;
    }
    this.trackReads();
    return read();
  }

  /** A point to `undoTo`. */
  get mark(): number {
    return this.#changes.length;
  }

  /** Takes back the changes since `mark`, and returns them in their order. */
  undoTo(mark: number): Change[] {
    const undone = this.#changes.splice(mark);
    if (undone.length > 0) this.#snapshot = undefined;
    for (let at = undone.length - 1; at >= 0; at--) {
      const change = undone[at];
      if (change) change.word.macro = this.#replaced.pop();
    }
    return undone;
  }
}
