import type { Finding } from "../../core/finding";
import { applyConfig } from "../../workspace/config/config";
import type { Project } from "../../workspace/project";
import { applySuppressions } from "../../workspace/suppressions";

/** The faults that the author has neither turned off nor silenced, with the severities that they chose. */
export function heeded({ story, rules, config }: Project, faults: readonly Finding[]): readonly Finding[] {
  if (faults.length === 0) return [];
  const left = new Set(applySuppressions(faults, { story, rules, hasRun: () => false }).kept);
  return applyConfig(
    config,
    faults.filter((fault) => left.has(fault)),
  );
}
