import type { Story } from "../core/story";
import type { SourceFile, Span } from "../core/text";

export interface FileLink {
  readonly span: Span;
  /** There may be no such file. */
  readonly path: string;
}

/** The includes and data files of a source, or the modules of a makefile. */
export function linksIn(story: Story, file: SourceFile): FileLink[] {
  return story
    .occurrencesIn(file)
    .flatMap(({ kind, name, span, pasted }) => (kind === "file" && !pasted ? [{ span, path: name }] : []));
}
