import type { RuleInfo } from "../../../core/rule";
import type { ProjectProblem } from "../../project";
import type { TadsRule } from "../define";

/** A rule whose findings are made while the makefile is followed, and carry its name. */
export function defineProjectRule(info: RuleInfo & { readonly name: ProjectProblem["kind"] }): TadsRule {
  return {
    ...info,
    check({ story, report }) {
      for (const problem of story.project.problems)
        if (problem.kind === info.name) report(problem.span, problem.message, problem);
    },
  };
}

export const USUAL_LINES = ["-D LANGUAGE=en_us", "-D MESSAGESTYLE=neu", "-lib system", "-lib adv3/adv3"];

/** For a rule's help: a makefile of these lines, and a source file of each name. */
export function makefileExample(lines: readonly string[], ...sources: string[]): string {
  const source = (name: string): string[] => [`--- ${name}`, "#include <adv3.h>", "#include <en_us.h>"];
  return ["--- Makefile.t3m", ...lines, ...sources.flatMap(source), ""].join("\n");
}
