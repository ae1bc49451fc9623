import type { Comment } from "../../core/story";
import type { SourceFile } from "../../core/text";
import type { Declaration } from "./ast";
import { parseDeclarations } from "./declarations";
import type { IncludeDirective, Pragma } from "./directives";
import type { Chunk, Include, Problem } from "./module";
import { type Failure, Parser } from "./parser";
import { type Entry, type Inliner, Preprocessor } from "./preprocessor";
import type { Change, Reads, Words } from "./words";

/** A chunk, and all that a module needs to use it again without reading its text. */
export interface ParsedChunk {
  readonly chunk: Chunk;
  readonly reads: Reads;
  readonly changes: readonly Change[];
  readonly pragmas: readonly Pragma[];
  /** The includes inside its declarations, which were read in place. */
  readonly inlined: readonly Include[];
  /** The `#include` that ends it, and where the file goes on. */
  readonly include: IncludeDirective | undefined;
  readonly exit: Entry;
}

/** One reading of a chunk's text. It leaves the macros as it found them. */
export interface Pass {
  readonly file: SourceFile;
  readonly source: Preprocessor;
  readonly declarations: Declaration[];
  readonly failures: readonly Failure[];
  readonly changes: Change[];
}

export function readPass(file: SourceFile, entry: Entry, words: Words, inline?: Inliner): Pass {
  const { mark } = words;
  const source = new Preprocessor(file, words, entry, inline);
  const parser = new Parser(file, source, words);
  const declarations = parseDeclarations(parser);
  return { file, source, declarations, failures: parser.failures, changes: words.undoTo(mark) };
}

export function parseChunk(
  file: SourceFile,
  entry: Entry,
  words: Words,
  resolve: (include: IncludeDirective) => SourceFile | undefined,
): ParsedChunk {
  const reads = words.trackReads();
  const pass = readPass(file, entry, words);
  void resolve;
  const { source, declarations, changes } = pass;
  const { directives, expander, inactive, include, exit } = source;
  const problems: Problem[] = [
    ...directives.problems,
    ...pass.failures.map(({ kind, message, hint, start, end }) => ({
      kind,
      message,
      hint,
      span: { file, start, end },
    })),
  ];
  const chunk = new LazyChunk(
    file,
    declarations,
    problems,
    directives.definitions,
    expander.uses,
    inactive,
    source.lexer.comments,
  );
  return { chunk, reads, changes, pragmas: directives.pragmas, inlined: [], include, exit };
}

/** Most comments are a library's and are never asked for, so they stay as offsets until then. */
class LazyChunk implements Chunk {
  readonly #commentBounds: readonly number[];
  #comments: Comment[] | undefined;

  constructor(
    readonly file: SourceFile,
    readonly declarations: Chunk["declarations"],
    readonly problems: Chunk["problems"],
    readonly macroDefinitions: Chunk["macroDefinitions"],
    readonly macroUses: Chunk["macroUses"],
    readonly inactive: Chunk["inactive"],
    commentBounds: readonly number[],
  ) {
    this.#commentBounds = commentBounds;
  }

  get comments(): readonly Comment[] {
    const { file } = this;
    const bounds = this.#commentBounds;
    return (this.#comments ??= Array.from({ length: bounds.length / 2 }, (_, index) => {
      const [start = 0, end = 0] = bounds.slice(2 * index, 2 * index + 2);
      const closed = file.text[start + 1] === "*" && end - start >= 4 && file.text.endsWith("*/", end);
      return { span: { file, start, end }, body: { file, start: start + 2, end: closed ? end - 2 : end } };
    }));
  }
}
