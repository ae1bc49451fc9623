/** A stretch of a story's text. It is only ever shown as text. */
export interface Run {
  readonly text: string;
  readonly italic?: boolean;
  readonly bold?: boolean;
}

export interface Paragraph {
  readonly kind: "text" | "heading" | "quote" | "rule";
  readonly runs: readonly Run[];
}

/** A Bardic `@input`. */
export interface Field {
  readonly name: string;
  readonly label: string;
  readonly placeholder: string;
}

export const PLAY_REQUESTS = {
  /** Takes a `PlayRequest`, and is answered once that is done. What it changes comes in `PLAY_CHANGED`. */
  play: "storylint/play",
  /** Takes `{ name }`, and gives a `SavedWalkthrough`. */
  save: "storylint/play/save",
  /** Takes a `Spot`, and gives its `SourceLocation` or `null`. */
  locate: "storylint/play/locate",
} as const;

/** A notification to the client, with the whole `PlayView`. */
export const PLAY_CHANGED = "storylint/play/changed";
/** A notification to the client, with `{ doing }`. The next `PLAY_CHANGED` ends it. */
export const PLAY_BUSY = "storylint/play/busy";

/** The extension's command. Takes the URI of a story's file and a place's id, or nothing for the cursor's place. */
export const PLAY_FROM = "storylint.playFromHere";

interface Position {
  readonly line: number;
  readonly character: number;
}

export interface SourceLocation {
  readonly uri: string;
  readonly range: { readonly start: Position; readonly end: Position };
}

/** What the reader of the page does. `after` is the last turn that they saw, so that a double click counts once. */
export type ReaderRequest =
  | {
      readonly type: "choose";
      readonly after: number;
      /** None for the form's own button. */
      readonly choice?: { readonly text: string; readonly nth: number };
      readonly inputs: Readonly<Record<string, string>>;
    }
  | { readonly type: "type" | "press"; readonly text: string }
  | { readonly type: "back"; readonly turn: number }
  | { readonly type: "forward" | "restart" | "reroll" };

export type PlayRequest =
  | ReaderRequest
  /** Without a `uri`, the story that is being played, or the only one. */
  | { readonly type: "open"; readonly uri?: string }
  | { readonly type: "from"; readonly uri: string; readonly place: string }
  /** Plays the walkthrough with this `text` up to the step at `line`. */
  | { readonly type: "walkthrough"; readonly uri: string; readonly text: string; readonly line: number }
  | { readonly type: "close" };

export interface Problem {
  readonly message: string;
  /** Such as `main.bard:12`. */
  readonly where: string;
  readonly location: SourceLocation;
}

export interface TurnView {
  /** The steps up to here. Each input that is filled in counts as one. */
  readonly index: number;
  /** What the player picked, typed or filled in. */
  readonly said: readonly string[];
  readonly forced: boolean;
  readonly place?: { readonly id: string; readonly label: string } | undefined;
  readonly paragraphs: readonly Paragraph[];
  readonly notes: readonly string[];
  readonly faults: readonly Problem[];
}

export type PromptView =
  | {
      readonly kind: "choice";
      readonly choices: readonly { readonly text: string; readonly nth: number; readonly runs: readonly Run[] }[];
      readonly fields: readonly Field[];
      readonly submits: boolean;
    }
  | { readonly kind: "command" | "question" | "key" | "end" | "none" };

export interface StateRow {
  readonly name: string;
  /** None where the last turn removed it. */
  readonly value: string | undefined;
  readonly changed: boolean;
  readonly was: string | undefined;
}

export interface PlayView {
  /** The URI of the root file or makefile. */
  readonly story: string;
  readonly title: string;
  /** Goes up when the player moves, and not when an edit is replayed. */
  readonly moves: number;
  readonly turns: readonly TurnView[];
  readonly prompt: PromptView;
  readonly state: readonly StateRow[];
  /** Why the story does not build. The turns are then those of the last build that worked. */
  readonly errors: readonly Problem[];
  /** Why play went no further. */
  readonly stop?: string | undefined;
  /** Why nothing can be played, such as an engine that is not installed. */
  readonly trouble?: string | undefined;
  /** The step that was stepped back from, or that a walkthrough takes next. */
  readonly ahead?: string | undefined;
}

/** A turn, by its index, and maybe a word of it: the one at `offset` of a paragraph's `text`. */
export interface Spot {
  readonly turn: number;
  readonly word?: { readonly text: string; readonly offset: number } | undefined;
}

export interface SavedWalkthrough {
  readonly uri: string;
  /** False where the play meets an error. */
  readonly passes: boolean;
}

export type ToPage =
  | { readonly type: "view"; readonly view: PlayView }
  | { readonly type: "busy"; readonly doing: string }
  | { readonly type: "notice"; readonly text: string };

export type FromPage =
  | ReaderRequest
  | { readonly type: "ready" }
  | { readonly type: "save" }
  | { readonly type: "show-spot"; readonly spot: Spot }
  | { readonly type: "show-source"; readonly location: SourceLocation };
