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
