import type { ProblemKind } from "../../syntax/module";
import type { TadsRule } from "../define";

/** The check of a rule whose mistakes the preprocessor or the parser finds. */
export function reportProblems(kind: ProblemKind): NonNullable<TadsRule["check"]> {
  return ({ story, parts, report }) => {
    // A header is parsed once for each set of macros that it is included under.
    const reported = new Set<string>();
    for (const { problems } of parts === story.parts ? [...parts, ...story.modules] : parts) {
      for (const { kind: own, span, message, ...details } of problems) {
        if (own !== kind) continue;
        const key = `${span.start} ${span.file.path}`;
        if (reported.has(key) || story.project.originOf(span.file) !== "author") continue;
        reported.add(key);
        report(span, message, details);
      }
    }
  };
}
