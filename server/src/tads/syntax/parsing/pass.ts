import type { SourceFile } from "../../../core/text";
import type { Declaration } from "../ast";
import type { Doubt } from "../module";
import { parseDeclarations } from "./declarations";
import { type Failure, Parser } from "./parser";
import { type Entry, Preprocessor, type ReadOptions } from "../preprocessing/preprocessor";
import type { Change, Words } from "../reading/words";

/** One reading of a chunk's text. It leaves the macros as it found them. */
export interface Pass {
  readonly source: Preprocessor;
  readonly declarations: Declaration[];
  readonly failures: readonly Failure[];
  readonly doubts: readonly Doubt[];
  readonly changes: Change[];
  /** Where the first token that it left begins. */
  readonly end: number;
}

export function readPass(file: SourceFile, entry: Entry, words: Words, options?: ReadOptions): Pass {
  const { mark } = words;
  const { until = Infinity } = entry;
  const source = new Preprocessor(file, words, entry, options);
  const parser = new Parser(file, source, words);
  const isPast = (): boolean => parser.token.start > until && parser.indent === 0 && !parser.at("}");
  const declarations = parseDeclarations(parser, isPast);
  const doubts = [...source.directives.doubts, ...source.expander.doubts, ...parser.doubts];
  return {
    source,
    declarations,
    failures: parser.failures,
    doubts,
    changes: words.undoTo(mark),
    end: parser.token.start,
  };
}
