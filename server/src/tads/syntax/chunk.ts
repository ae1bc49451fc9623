import type { Comment } from "../../core/story";
import type { SourceFile } from "../../core/text";
import type { Block } from "./ast";
import { DeferredBlock } from "./parsing/deferred";
import type { IncludeDirective, Pragma } from "./preprocessing/directives";
import { Inlining } from "./preprocessing/inlining";
import type { Chunk, Doubt, Include, MacroUse, Problem } from "./module";
import { readPass } from "./parsing/pass";
import type { Entry, Preprocessor } from "./preprocessing/preprocessor";
import { problemsOf } from "./problems";
import { Repairer } from "./repairing/repair";
import type { Change, Reads, Words } from "./reading/words";
import { Shelf, type Stored } from "./storing/stored";

/** A chunk, and all that a module needs to use it again without reading its text. */
export interface ParsedChunk {
  readonly chunk: Chunk;
  readonly reads: Reads;
  readonly changes: readonly Change[];
  readonly pragmas: readonly Pragma[];
  /** The includes inside its declarations, which were read in place. */
  readonly inlined: readonly Include[];
  /** Those, and any that were tried there and did not fit. */
  readonly consulted: readonly Include[];
  /** The `#include` that ends it, and where the file goes on. */
  readonly include: IncludeDirective | undefined;
  readonly exit: Entry;
  /** Where the first token that it left begins. */
  readonly end: number;
}

/** Of a chunk that ends its module, whose pragmas can no longer matter. */
const AT_THE_END = { pragmas: [], inlined: [], consulted: [], include: undefined };

/**
 * With `defersCode`, which is for a library's module, the bodies of methods and functions are parsed only when read,
 * nothing is reported, and the result may come from the user's cache.
 */
export function parseChunk(
  file: SourceFile,
  entry: Entry,
  words: Words,
  resolve: (include: IncludeDirective) => SourceFile | undefined,
  defersCode = false,
): ParsedChunk {
  const reads = words.trackReads();
  const shelf = defersCode ? Shelf.for(file, entry, words) : undefined;
  const stored = shelf?.take();
  if (stored) {
    const chunk = new LazyChunk(file, stored, [], rereader(file, entry, words));
    return {
      ...AT_THE_END,
      chunk,
      reads,
      changes: stored.changes,
      exit: { offset: file.text.length, conditionals: [] },
      end: file.text.length,
    };
  }
  const inlining = new Inlining(resolve);
  const { inline } = inlining;
  const defer = defersCode ? deferrer(file, words) : undefined;
  const first = inlining.settle(() => readPass(file, entry, words, { inline, defer }));
  const repairer = new Repairer(file, entry, words, inline);
  const pass = defersCode ? first : repairer.repair(first);
  const { source, changes, declarations } = pass;
  const content = { changes, declarations, macroDefinitions: source.directives.definitions, inactive: source.inactive };
  if (!source.include && inlining.consulted.length === 0) shelf?.put(content);
  const chunk = defersCode
    ? new LazyChunk(file, content, [], rereader(file, entry, words))
    : new LazyChunk(file, content, problemsOf(file, pass, repairer.repairs), detailsOf(source), pass.doubts);
  return {
    chunk,
    reads,
    changes,
    pragmas: source.directives.pragmas,
    inlined: [...new Set(source.inlined)].map((include) => ({ ...include, file: resolve(include) })),
    consulted: inlining.consulted,
    include: source.include,
    exit: source.exit,
    end: pass.end,
  };
}

interface Details {
  readonly macroUses: readonly MacroUse[];
  /** The start and end of each comment. */
  readonly commentBounds: readonly number[];
}

function detailsOf({ expander, lexer }: Preprocessor): Details {
  return { macroUses: expander.uses, commentBounds: lexer.comments.map((offset) => lexer.inFile(offset)) };
}

// These closures outlive the parse, so they are made where they can keep nothing else of it alive.

function deferrer(file: SourceFile, words: Words): (start: number, end: number) => Block {
  return (start, end) => new DeferredBlock(file, start, end, words);
}

function rereader(file: SourceFile, entry: Entry, words: Words): () => Details {
  const macros = words.snapshot();
  return () => words.under(macros, () => detailsOf(readPass(file, entry, words).source));
}

/** Most comments and macro calls are a library's and are never asked for, so they are not collected until then. */
class LazyChunk implements Chunk {
  readonly declarations: Chunk["declarations"];
  readonly macroDefinitions: Chunk["macroDefinitions"];
  readonly inactive: Chunk["inactive"];
  #details: Details | (() => Details);
  #comments: Comment[] | undefined;

  constructor(
    readonly file: SourceFile,
    { declarations, macroDefinitions, inactive }: Stored,
    readonly problems: readonly Problem[],
    details: Details | (() => Details),
    readonly doubts: readonly Doubt[] = [],
  ) {
    this.declarations = declarations;
    this.macroDefinitions = macroDefinitions;
    this.inactive = inactive;
    this.#details = details;
  }

  #readDetails(): Details {
    if (typeof this.#details === "function") this.#details = this.#details();
    return this.#details;
  }

  get macroUses(): readonly MacroUse[] {
    return this.#readDetails().macroUses;
  }

  get comments(): readonly Comment[] {
    const { file } = this;
    const bounds = this.#readDetails().commentBounds;
    return (this.#comments ??= Array.from({ length: bounds.length / 2 }, (_, index) => {
      const [start = 0, end = 0] = bounds.slice(2 * index, 2 * index + 2);
      const closed = file.text[start + 1] === "*" && end - start >= 4 && file.text.endsWith("*/", end);
      return { span: { file, start, end }, body: { file, start: start + 2, end: closed ? end - 2 : end } };
    }));
  }
}
