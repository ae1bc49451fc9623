import type { Report, Rule } from "../../core/rule";
import type { BardicStory } from "../story";
import type { ProblemKind, Syntax } from "../syntax/tree";

export type BardicRule = Rule<BardicStory>;

export function defineRule(rule: BardicRule): BardicRule {
  return rule;
}

/** Reports what the parser noted of one kind. */
export function reportProblems(part: Syntax, kind: ProblemKind, report: Report): void {
  for (const problem of part.problems) if (problem.kind === kind) report(problem.span, problem.message, problem);
}
