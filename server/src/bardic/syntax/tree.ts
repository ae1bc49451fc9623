import type { Details } from "../../core/rule";
import type { Comment } from "../../core/story";
import type { SourceFile, Span } from "../../core/text";
import type { Excerpt } from "./excerpt";

// The tree is in source order. Every node's `line` is its first line, without the indentation.

export type Inline =
  | { readonly kind: "text"; readonly text: Excerpt }
  | { readonly kind: "expression"; readonly code: Excerpt }
  | { readonly kind: "either"; readonly condition: Excerpt; readonly truthy: Content; readonly falsy: Content };

/** Prose with its `{…}` parts. Tags are without their `^`. */
export interface Content {
  readonly inlines: readonly Inline[];
  readonly tags: readonly Excerpt[];
}

export interface Prose extends Content {
  readonly kind: "prose";
  readonly line: Excerpt;
  /** It ends in a `<>` that Bardic honours. */
  readonly glued: boolean;
}

/** A `~` line, or a `@py:` block. */
export interface Code {
  readonly kind: "statement" | "python";
  readonly line: Excerpt;
  readonly code: Excerpt;
  /** The line that closes a block. */
  readonly closer?: Excerpt;
  /** Its end is missing, so `code` is a guess. */
  readonly unclosed?: boolean;
}

export interface Branch {
  readonly line: Excerpt;
  /** None for `@else`, or where it could not be read. */
  readonly condition: Excerpt | undefined;
  readonly body: readonly Node[];
}

export interface Conditional {
  readonly kind: "if";
  readonly line: Excerpt;
  readonly branches: readonly Branch[];
  readonly closer: Excerpt | undefined;
}

export interface Loop {
  readonly kind: "for";
  readonly line: Excerpt;
  readonly variable: Excerpt | undefined;
  readonly collection: Excerpt | undefined;
  readonly body: readonly Node[];
  readonly closer: Excerpt | undefined;
}

/** Where a choice or a jump leads. `args` is without its brackets. */
export interface Call {
  readonly target: Excerpt;
  readonly args: Excerpt | undefined;
}

export interface Choice extends Call {
  readonly kind: "choice";
  readonly line: Excerpt;
  readonly sticky: boolean;
  readonly condition: Excerpt | undefined;
  /** What stands between the square brackets. */
  readonly label: Excerpt;
  readonly content: Content;
  readonly tags: readonly Excerpt[];
  /** The indented lines under a `-> @join` choice. */
  readonly body: readonly Node[];
}

export interface Jump extends Call {
  readonly kind: "jump";
  readonly line: Excerpt;
  /** Inside `@if` and `@for`, Bardic reads the name and ignores this rest of the line. */
  readonly ignored?: Excerpt;
}

export interface Hook {
  readonly kind: "hook";
  readonly line: Excerpt;
  readonly action: "add" | "remove";
  readonly event: Excerpt;
  readonly target: Excerpt;
}

export interface Render {
  readonly kind: "render";
  readonly line: Excerpt;
  readonly name: Excerpt;
  readonly args: Excerpt | undefined;
  readonly framework: string | undefined;
}

export interface Input {
  readonly kind: "input";
  readonly line: Excerpt;
  readonly attributes: ReadonlyMap<string, Excerpt>;
}

export interface JoinMarker {
  readonly kind: "join";
  readonly line: Excerpt;
}

/** A line that is not in the compiled story, because Bardic refuses it or passes over it. */
export interface Dropped {
  readonly kind: "dropped";
  readonly line: Excerpt;
  readonly takenFor: "choice" | "jump" | "directive";
  /** Set where the author meant prose. */
  readonly content?: Content;
}

export type Node = Prose | Code | Conditional | Loop | Choice | Jump | Hook | Render | Input | JoinMarker | Dropped;

export interface Parameter {
  readonly name: Excerpt;
  readonly default: Excerpt | undefined;
}

export interface Header {
  readonly line: Excerpt;
  readonly name: Excerpt;
  readonly parameters: readonly Parameter[];
  readonly tags: readonly Excerpt[];
}

export interface Passage extends Header {
  readonly body: readonly Node[];
  /** From the header to the last line before the next. With `@include`, they may lie in several files. */
  readonly lines: readonly Excerpt[];
}

export type ProblemKind = "header" | "choice" | "directive" | "unknown" | "unclosed" | "braces" | "cut" | "nesting";

/** Something that the parser could not read. The rule for its kind reports it. */
export interface Problem extends Details {
  readonly kind: ProblemKind;
  readonly span: Span;
  readonly message: string;
}

export interface InlineComment extends Comment {
  readonly span: Excerpt;
  /** The text before the `//`, and what Bardic takes that for. */
  readonly kept: Excerpt;
  readonly within: "prose" | "code" | "other";
  /** Bardic looks for comments again in a choice's text and in `{a ? b | c}`, after `\//` has become `//`. */
  readonly secondPass: boolean;
}

/** What the parser notes beside the tree. */
export interface Notes {
  readonly problems: Problem[];
  /** Whole lines that start with `#`. */
  readonly lineComments: Excerpt[];
  readonly inlineComments: InlineComment[];
  /** The parser ended a block where the author must have meant to, and Bardic reads on. */
  recovered: boolean;
}

/** A run of whole passages, or the top of the story. */
export interface Syntax extends Readonly<Notes> {
  readonly lines: readonly Excerpt[];
  readonly files: ReadonlySet<SourceFile>;
  /** The lines at the very top, blank lines and comments included, that Bardic runs as Python. */
  readonly imports: readonly Excerpt[];
  readonly metadata: readonly (readonly [key: Excerpt, value: Excerpt])[];
  /** The names after `@start`. */
  readonly starts: readonly Excerpt[];
  /** Lines above the first passage that Bardic passes over. */
  readonly outside: readonly Excerpt[];
  readonly passages: readonly Passage[];
}

export function emptyNotes(): Notes {
  return { problems: [], lineComments: [], inlineComments: [], recovered: false };
}
