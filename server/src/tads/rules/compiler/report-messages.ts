import type { Details, Report } from "../../../core/rule";
import type { Span } from "../../../core/text";
import type { TadsStory } from "../../story";
import type { Holder } from "../../world";
import { mayBeSkipped } from "../names/guards";
import { isMisread } from "../names/unknown-names";

/** One of t3make's errors or warnings, in our words. */
export interface Message extends Details {
  readonly span: Span;
  readonly message: string;
  /** Of a warning: t3make's number, by which a makefile can turn it off. */
  readonly number?: number;
  /** The code that it is in, if the compiler gives it only for code that it does not skip. */
  readonly holder?: Holder;
}

/** Reports those that the compiler would give with this makefile. */
export function reportMessages(story: TadsStory, messages: readonly Message[], report: Report): void {
  const { compilerOptions } = story.project.recipe.makefile;
  const isOff = (number: number): boolean =>
    compilerOptions.includes("-w0") || compilerOptions.includes(`-w-${number}`);
  // A macro may repeat its argument, and a header may be read more than once.
  const seen = new Set<string>();
  for (const { span, message, number, holder, ...details } of messages) {
    if ((number && isOff(number)) || isMisread(story, span) || (holder && mayBeSkipped(story.world, holder))) continue;
    if (seen.size < seen.add(`${span.start} ${span.file.path} ${message}`).size) report(span, message, details);
  }
}

/** The first word of a statement or expression; all of it may be many lines long. */
export function headOf({ file, start, end }: Span): Span {
  const length = /^\w+|^.*/.exec(file.text.slice(start, Math.min(end, start + 60)))?.[0].length ?? 0;
  return { file, start, end: start + length };
}
