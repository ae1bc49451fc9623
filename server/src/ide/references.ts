import { groupBy, memoize } from "../core/collections";
import type { Occurrence } from "../core/occurrence";
import type { Story } from "../core/story";
import type { SourceFile, Span } from "../core/text";
import { type Cursor, occurrenceAt } from "./cursor";

const indexesOf = memoize<Story, Map<SourceFile, Map<string, Occurrence[]>>>(() => new Map());

/** The occurrences in one file of the thing that `target` names. */
export function occurrencesLike(story: Story, file: SourceFile, { name, kind }: Occurrence): Occurrence[] {
  const indexes = indexesOf(story);
  const index = indexes.get(file) ?? groupBy(story.occurrencesIn(file), (occurrence) => occurrence.name);
  indexes.set(file, index);
  return (index.get(name) ?? []).filter((occurrence) => occurrence.kind === kind);
}

/** All its occurrences in the author's files. */
export function ownOccurrencesOf(story: Story, target: Occurrence): Occurrence[] {
  const files = story.files.filter((file) => story.mayName?.(file, target) ?? true);
  return files.flatMap((file) => occurrencesLike(story, file, target));
}

/** In the author's files and in the cursor's. Of the rest of a library, only the definition counts. */
export function referencesAt(cursor: Cursor, withDefinitions: boolean): Span[] {
  const { story, file } = cursor;
  const target = occurrenceAt(cursor);
  if (!target) return [];
  const found = ownOccurrencesOf(story, target);
  if (!story.files.includes(file)) found.push(...occurrencesLike(story, file, target));
  const spans = found.filter(({ role }) => withDefinitions || role === "use").map(({ span }) => span);
  return distinctBySpan(withDefinitions ? [...story.definitionsOf(target), ...spans] : spans, (span) => span);
}

export function highlightsAt(cursor: Cursor): Occurrence[] {
  const target = occurrenceAt(cursor);
  return target ? occurrencesLike(cursor.story, cursor.file, target) : [];
}

/** The first item at each place. A file may be in several stories, which mostly say the same of it. */
export function distinctBySpan<T>(items: readonly T[], spanOf: (item: T) => Span): T[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const { file, start } = spanOf(item);
    return seen.size < seen.add(`${start} ${file.path}`).size;
  });
}
