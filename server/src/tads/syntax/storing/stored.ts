import { userCache } from "../../../core/cache";
import type { SourceFile } from "../../../core/text";
import type { Chunk } from "../module";
import { DeferredBlock } from "../parsing/deferred";
import type { Entry } from "../preprocessing/preprocessor";
import { type Change, Word, type Words } from "../reading/words";
import { pack, unpack } from "./packing";

/** What is kept of the stretch of a library's module that follows its last `#include`. */
export interface Stored extends Pick<Chunk, "declarations" | "macroDefinitions" | "inactive"> {
  readonly changes: readonly Change[];
}

/** A word, or a block as its start, its end and how many of the stretch's own changes come before it. */
type Plain = string | readonly [number, number, number];

const INCLUDE = /^[ \t]*#[ \t]*include/gm;
/** A shorter stretch is parsed as soon as it is looked up. */
const SHORTEST = 2000;

/** One stretch's place in the user's cache, as long as the macros stay as they are now. */
export class Shelf {
  readonly #key: readonly string[];
  readonly #macros: readonly Change[];

  private constructor(
    private readonly file: SourceFile,
    entry: Entry,
    private readonly words: Words,
  ) {
    this.#macros = words.snapshot();
    const macros = this.#macros.map(
      ({ word, macro }) => `${word.text || this.#nameOf(word)}\0${macro?.signature ?? ""}`,
    );
    this.#key = ["tads3 library", file.path, file.text, JSON.stringify(entry), macros.join("\0")];
  }

  static for(file: SourceFile, entry: Entry, words: Words): Shelf | undefined {
    INCLUDE.lastIndex = entry.offset;
    const isWorthIt = userCache() && file.text.length - entry.offset >= SHORTEST && !INCLUDE.test(file.text);
    return isWorthIt ? new Shelf(file, entry, words) : undefined;
  }

  put({ changes, declarations, macroDefinitions, inactive }: Stored): void {
    const plainFor = (object: object): Plain | undefined => {
      if (object instanceof Word) return this.#nameOf(object);
      if (!(object instanceof DeferredBlock) || object.file !== this.file) return undefined;
      return [object.start, object.end, object.macros.length - this.#macros.length];
    };
    const bytes = pack({ changes, declarations, macroDefinitions, inactive }, this.file, plainFor);
    if (bytes) userCache()?.write(this.#key, bytes);
  }

  take(): Stored | undefined {
    const { file, words } = this;
    const bytes = userCache()?.read(this.#key);
    if (!bytes) return undefined;
    // Blocks share these, which are filled once the changes are known.
    const snapshots: Change[][] = [];
    const stored = unpack(bytes, file, (value) => {
      const plain = value as Plain;
      if (typeof plain === "string") return this.#wordNamed(plain);
      return new DeferredBlock(file, plain[0], plain[1], words, (snapshots[plain[2]] ??= [...this.#macros]));
    }) as Stored;
    snapshots.forEach((snapshot, count) => stored.changes.slice(0, count).forEach((change) => snapshot.push(change)));
    return stored;
  }

  /** The words that no source can name go by the field that holds them. */
  #nameOf(word: Word): string {
    return word.text || `#${Object.entries(this.words).find(([, value]) => value === word)?.[0]}`;
  }

  #wordNamed(name: string): Word {
    return name.startsWith("#") ? (Reflect.get(this.words, name.slice(1)) as Word) : this.words.get(name);
  }
}
