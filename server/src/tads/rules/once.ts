import type { Report } from "../../core/rule";
import type { TadsStory } from "../story";
import { isMisread } from "./names/unknown-names";

/** Reports each place once, though a macro may repeat its argument, and nothing near a syntax error. */
export function reportOnce(story: TadsStory, report: Report): Report {
  const seen = new Set<string>();
  return (span, ...finding) => {
    if (seen.size < seen.add(`${span.start} ${span.file.path}`).size && !isMisread(story, span))
      report(span, ...finding);
  };
}
