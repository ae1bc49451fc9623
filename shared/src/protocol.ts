// What the server and the extension say to each other beyond standard LSP.

export interface InitializationOptions {
  /** Authors' code runs only where this is true. */
  readonly trusted?: boolean;
  /** See settings.ts. Later changes come in `workspace/didChangeConfiguration`. */
  readonly settings?: unknown;
}

/** A server command with no arguments. It reads everything again, and gives a `LintSummary`. */
export const LINT_WORKSPACE = "storylint.lintWorkspace";

export interface LintSummary {
  readonly stories: number;
  readonly files: number;
  readonly errors: number;
  readonly warnings: number;
  readonly info: number;
}

/** A server command with the URI of a story's file and a name. It writes a rule to start from, and gives its URI. */
export const NEW_RULE = "storylint.newRule";

/** A server command with the URI of a story's file, a list in `storylint.json` and a word, which it adds there. */
export const KEEP_WORD = "storylint.keepWord";

/** A notification to the server, with `{ trusted: boolean }`. */
export const SET_TRUSTED = "storylint/setTrusted";

/** A notification to the client, with no parameters: a `STATUS` request may now give another answer. */
export const STATUS_CHANGED = "storylint/statusChanged";

/** A request with `{ uri?: string }`. Gives the `StoryStatus` of that file's story or of the only story, or `null`. */
export const STATUS = "storylint/status";

export interface StoryStatus {
  /** The URI of the root file or makefile. */
  readonly entry: string;
  readonly language: "bardic" | "tads3";
  readonly files: number;
  /** Passages, or rooms. */
  readonly places: number;
  /** Choices, or exits. */
  readonly links: number;
  readonly words: number;
  /** Such as `12 min` or `1.5 hr`. */
  readonly playTime: string;
  /** For a TADS 3 game on a library. Where it is not installed, the built-in outline stands in. */
  readonly library?: { readonly name: string; readonly installed: boolean };
  readonly plugins: PluginStatus;
}

export interface PluginStatus {
  /** `none`: the story has no plugins. `off`: the setting `plugins.enabled` is false. `outside`: it is in no open folder. */
  readonly state: "none" | "active" | "off" | "untrusted" | "outside" | "no-python";
  /** Plugin files found, whether or not they run. */
  readonly count: number;
}

/** The client command behind the code lens, with a URI, a position and locations as `editor.action.showReferences` takes. */
export const SHOW_WAYS_IN = "storylint.showWaysIn";

/** A request with no parameters. Gives a `RuleEntry` for each built-in rule. */
export const RULES = "storylint/rules";

export interface RuleEntry {
  readonly code: string;
  readonly name: string;
  readonly severity: "error" | "warning" | "info";
  /** One sentence. */
  readonly finds: string;
  /** The whole help, as Markdown. */
  readonly help: string;
}

/**
 * A request to the client, with `{ uri }`. Gives the text that the editor would have if it opened that file, or `null`.
 * A client that answers it, or has `SHOW_WAYS_IN`, lists that name in its capability `experimental.storylint`.
 */
export const EDITOR_TEXT = "storylint/editorText";

/** A further parameter of a hover, for where another extension already says what each name is. */
export interface FindingsOnly {
  readonly findingsOnly?: boolean;
}
