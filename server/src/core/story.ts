import type { ExitHints, PlaceHints } from "@storylint/shared/map";
import type { Change } from "./change";
import type { Edit } from "./finding";
import type { Graph } from "./graph";
import type { Guide } from "./guide";
import type { StoryOptions } from "./language";
import type { Occurrence } from "./occurrence";
import type { ProseSection } from "./prose/text";
import type { SourceFile, Span } from "./text";

export type LanguageId = "bardic" | "tads3";

export interface Summary {
  readonly files: number;
  /** Passages, or rooms. */
  readonly places: number;
  /** Choices, or exits. */
  readonly links: number;
  readonly words: number;
}

export interface Comment {
  /** The whole comment, its marks included. */
  readonly span: Span;
  /** Its text, without the marks. */
  readonly body: Span;
}

/** What a language knows about maps beyond its graph. */
export interface MapHints {
  readonly title: string | undefined;
  place?(id: string): PlaceHints;
  exit?(from: string, direction: string): ExitHints;
  /** The place that the text at `offset` describes, or describes something in. */
  placeAt?(file: SourceFile, offset: number): string | undefined;
}

/** The passages or declarations round an edit, parsed apart from the rest of their file. */
export interface Draft<Part extends object = object> {
  /** In the new text. */
  readonly span: Span;
  readonly part: Part;
  /** A name has come or gone, which other parts may feel. */
  readonly changesNames: boolean;
}

/** One story at one moment. It never changes, and it works out what is costly only when asked. */
export interface Story {
  readonly language: LanguageId;
  /** The root `.bard` file, the makefile, or the first of a set of loose sources. */
  readonly entry: SourceFile;
  /** The author's story files, the entry first. Library files are not among them. */
  readonly files: readonly SourceFile[];
  /** Pieces of the story, such as parsed files, that stay the same object until they change. See `Rule.checkPart`. */
  readonly parts: readonly object[];
  readonly options: StoryOptions;
  readonly graph: Graph;
  /** The library that it is written on. Where that is not installed, an outline stands in. */
  readonly library?: { readonly name: string; readonly installed: boolean };
  /** It is one source that the game beside it does not build. */
  readonly isLeftOut?: boolean;
  usesLibraryFile?(path: string): boolean;
  /** For a change to one of `files`, at the cost of the edit alone. `undefined` where the file must be read again. */
  draft(change: Change): Draft | undefined;
  /** Whether the span lies in plain prose, where words can come and go and leave the code as it is. */
  isWording(span: Span): boolean;
  summary(): Summary;
  /** The text that a player can read, in reading order. */
  prose(): readonly ProseSection[];
  /** Names and vocabulary, whose words are spelt right by definition. */
  ownWords(): readonly string[];
  mapHints(): MapHints;
  /** What `storylint model` prints and plugins see. */
  model(): unknown;
  /** In source order. Works for library files too. */
  occurrencesIn(file: SourceFile): readonly Occurrence[];
  /** False where the file surely has no occurrence of the same thing. Much cheaper than `occurrencesIn`. */
  mayName?(file: SourceFile, occurrence: Occurrence): boolean;
  /** Where the name is defined, as seen from this occurrence, library included. Best first. */
  definitionsOf(occurrence: Occurrence): readonly Span[];
  /** The comments that the real compiler drops, so that no player sees them. */
  commentsIn(file: SourceFile): readonly Comment[];
  /**
   * An edit that adds `text` as a comment without changing what the story does: on a line of its own above the
   * span's line, or at the end of that line. `undefined` where no such place exists.
   */
  commentNear(span: Span, text: string): Edit | undefined;
  /** For editors. Its code is loaded only now, so that linting never pays for it. */
  guide(): Promise<Guide>;
}
