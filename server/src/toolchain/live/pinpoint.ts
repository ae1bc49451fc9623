import type { Finding } from "../../core/finding";
import { lineNumberOf } from "../../core/text";
import type { Project } from "../../workspace/project";
import { compilerError } from "../../workspace/rules/compiler";

/**
 * Our own finding for the mistake at which Bardic's compiler stopped, if there is one. Bardic often names the line
 * after it, and no line at all for a missing or repeated passage. Its whole report is the refusal's `help`.
 */
export function pinpointed(refusal: Finding, project: Project | undefined): Finding {
  if (refusal.code !== compilerError.code || project?.story.language !== "bardic") return refusal;
  const { span, help = "" } = refusal;
  const errors = project.findingsSoFar().filter(({ severity }) => severity === "error");
  const isInFile = (each: Finding): boolean => each.span.file.path === span.file.path;
  const above = (lines: number): Finding | undefined =>
    errors.find((each) => isInFile(each) && lineNumberOf(each.span) === lineNumberOf(span) - lines);
  if (/^ on line \d+:$/m.test(help)) return above(1) ?? above(0) ?? refusal;
  const named = errors.filter(({ message }) => help.includes(/'.+?'/.exec(message)?.[0] ?? message));
  return named.find((each) => isInFile(each) && each.span.start >= span.start) ?? named[0] ?? above(0) ?? refusal;
}
