import type { Span } from "./text";

export type Severity = "error" | "warning" | "info";

/** Replaces a span. Line breaks in `text` are written `\n`, and become the file's own. */
export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  /** A safe fix is surely what the author meant, and `--fix` applies it unasked. Any other is a guess. */
  readonly safe: boolean;
  readonly edits: readonly Edit[];
}

export interface RelatedPlace {
  readonly span: Span;
  readonly message: string;
}

/** The lists in `storylint.json` to which a quick fix may add. */
export const WORD_LISTS = ["spelling.words", "scenery.ignore"] as const;

/** A word that the author may list, so that it is reported nowhere in the story. */
export interface Exemption {
  readonly title: string;
  readonly list: (typeof WORD_LISTS)[number];
  readonly word: string;
}

export interface Finding {
  readonly code: string;
  /** The name of the rule, by which it can also be configured or suppressed. */
  readonly name?: string;
  readonly severity: Severity;
  readonly span: Span;
  /** Puts the name it is about in single quotes. */
  readonly message: string;
  /** What to do about it, any "Did you mean" included. May be empty. */
  readonly hint: string;
  /** Best first. */
  readonly fixes: readonly Fix[];
  /** Guesses that are costly to work out, so that only an editor's menu asks for them. */
  readonly moreFixes?: () => readonly Fix[];
  readonly exemption?: Exemption;
  readonly related: readonly RelatedPlace[];
  /** Plain text about this finding alone, shown on hover before the rule's own help. */
  readonly help?: string;
  /** Plain text about the rule, where that is one of the author's own. */
  readonly ruleHelp?: string;
}

/** The message and the hint as one text. */
export function sentencesOf({ message, hint }: Finding): string {
  return hint ? `${message}${/[.?!]$/.test(message) ? "" : "."} ${hint}` : message;
}
