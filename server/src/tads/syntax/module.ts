import type { Files } from "../../core/files";
import type { Fix, RelatedPlace } from "../../core/finding";
import type { Comment } from "../../core/story";
import type { SourceFile, Span } from "../../core/text";
import type { Declaration } from "./ast";

/** For `new SyntaxCache().parseModule(file, options): ParsedModule`, in cache.ts. */
export interface ModuleOptions {
  readonly files: Files;
  /** `-D` symbols and their text. The compiler's own, such as `__TADS3` and `__LINE__`, need not be given. */
  readonly defines: ReadonlyMap<string, string>;
  /** The file that an `#include` names. Its answers hold for as long as these options are in use. */
  resolveInclude(name: string, angled: boolean, from: SourceFile): SourceFile | undefined;
  /** Nothing is reported in a library file, so the code in it is parsed only when read. */
  isLibrary?(file: SourceFile): boolean;
  /** The headers are stand-ins, so the game may use macros that they lack. */
  readonly headersIncomplete?: boolean;
}

/** Each kind is one rule's. */
export type ProblemKind =
  "syntax" | "error-directive" | "macro" | "include-cycle" | "limit" | "charset" | "foreign-character" | "open-comment";

export interface Problem {
  readonly kind: ProblemKind;
  readonly span: Span;
  readonly message: string;
  readonly hint?: string;
  readonly fixes?: readonly Fix[];
  readonly related?: readonly RelatedPlace[];
}

/** What the compiler warns of while it reads, and then reads past. */
export interface Doubt {
  /** t3make's number for the warning. */
  readonly number: number;
  readonly span: Span;
  readonly message: string;
  readonly hint: string;
}

export interface MacroDefinition {
  readonly name: string;
  /** The name after `#define`. */
  readonly span: Span;
  /** The whole directive. */
  readonly whole: Span;
  readonly parameters: readonly string[] | undefined;
  readonly body: Span;
}

/** A macro's name as written in code, in a macro's arguments, or after `#if`, `#ifdef` or `#undef`. */
export interface MacroUse extends Span {
  readonly name: string;
  /** Where the call ends, after its arguments. */
  readonly callEnd: number;
}

/**
 * A stretch of one file, up to an `#include` or the file's end. It stays the same object until that file, or a macro
 * that it uses, changes; a header's chunks are shared by the modules that include it.
 */
export interface Chunk {
  readonly file: SourceFile;
  readonly declarations: readonly Declaration[];
  readonly problems: readonly Problem[];
  readonly doubts: readonly Doubt[];
  readonly macroDefinitions: readonly MacroDefinition[];
  readonly macroUses: readonly MacroUse[];
  /** Text that `#if` and its kin leave out. */
  readonly inactive: readonly Span[];
  readonly comments: readonly Comment[];
}

export interface Include {
  readonly name: string;
  readonly angled: boolean;
  /** The name, without its quotes or angle brackets. */
  readonly span: Span;
  /** Absent where it was not found. */
  readonly file: SourceFile | undefined;
}

/** One source file and all that it includes. The same object is returned until any of that changes. */
export interface ParsedModule {
  readonly file: SourceFile;
  /** In the order in which the compiler reads them. */
  readonly chunks: readonly Chunk[];
  /** `file`, then each included file, once. */
  readonly files: readonly SourceFile[];
  readonly includes: readonly Include[];
  /** Problems of no one chunk: includes that nest too deeply or are too many. */
  readonly problems: readonly Problem[];
  /**
   * Parses the declarations that start from `offset` to `until` in a newer version of one chunk's file, with the macros
   * that were in force there. `end` is where the next one starts.
   */
  reparse(old: Chunk, file: SourceFile, offset: number, until: number): { readonly chunk: Chunk; readonly end: number };
}
