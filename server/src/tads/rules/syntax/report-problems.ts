import type { ProblemKind } from "../../syntax/module";
import type { TadsRule } from "../define";

/** The check of a rule whose mistakes the preprocessor or the parser finds. */
export function reportProblems(kind: ProblemKind): NonNullable<TadsRule["check"]> {
  return ({ story, report }) => {
    // A header is parsed once for each set of macros that it is included under.
    const reported = new Set<string>();
    for (const { problems } of [...story.parts, ...story.modules]) {
      for (const { kind: own, span, message, ...details } of problems) {
        const key = `${span.start} ${span.file.path}`;
        if (own !== kind || reported.has(key) || story.project.originOf(span.file) !== "author") continue;
        reported.add(key);
        report(span, message, details);
      }
    }
  };
}
