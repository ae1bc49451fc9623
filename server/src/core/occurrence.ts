import type { Span } from "./text";

export type NameKind =
  // Bardic
  | "passage"
  | "variable"
  // TADS 3
  | "room"
  | "object"
  | "class"
  | "property"
  | "function"
  | "enum"
  | "macro"
  | "reveal-key"
  | "unique-id"
  // Either
  | "file";

/** A definition or a use of a name. Two occurrences are of the same thing when kind and name are equal. */
export interface Occurrence {
  /** For a file, its resolved path. */
  readonly name: string;
  readonly kind: NameKind;
  readonly role: "definition" | "use";
  /** The name as written; for a pasted name, the macro call or argument that it comes from. */
  readonly span: Span;
  /** What holds it: a passage, or `object.property`. */
  readonly holder?: string;
  /** For a parameter or a loop's variable, where it is declared. Its namesakes elsewhere are other things. */
  readonly scope?: Span;
  /** A macro builds this name from pieces, so no edit of `span` alone can rename it. */
  readonly pasted?: boolean;
}
