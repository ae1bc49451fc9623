import type { Occurrence } from "../core/occurrence";
import type { Story } from "../core/story";
import { type SourceFile, touches } from "../core/text";

/** A place in a file, as one of the stories that the file belongs to sees it. */
export interface Cursor {
  readonly story: Story;
  readonly file: SourceFile;
  readonly offset: number;
}

/** The innermost name under the cursor. */
export function occurrenceAt({ story, file, offset }: Cursor): Occurrence | undefined {
  const lengthOf = ({ span }: Occurrence): number => span.end - span.start;
  return story
    .occurrencesIn(file)
    .filter(({ span }) => touches(span, offset))
    .sort((a, b) => Number(a.span.end === offset) - Number(b.span.end === offset) || lengthOf(a) - lengthOf(b))[0];
}
