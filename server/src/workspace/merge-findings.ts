import { addTo } from "../core/collections";
import type { Finding, Severity } from "../core/finding";
import type { Project } from "./project";

/** The findings of several stories by file, in order, and each once though the stories share files. */
export function mergeFindings(
  projects: readonly Project[],
  findingsOf: (project: Project) => readonly Finding[],
  others: readonly Finding[],
): Map<string, Finding[]> {
  const byFile = new Map<string, Finding[]>();
  const needEveryStory = new Set(
    projects.flatMap(({ rules }) => rules.filter((rule) => rule.needsEveryStory).map(({ code }) => code)),
  );
  const reporters = new Map<string, Set<Project>>();
  const doubted: [Finding, Set<Project>][] = [];
  for (const project of projects) {
    for (const finding of findingsOf(project)) {
      const { code, span, message } = finding;
      const needsAll = needEveryStory.has(code);
      const key = `${span.start} ${span.end} ${code} ${span.file.path} ${needsAll ? "" : message}`;
      const known = reporters.get(key);
      const agreeing = (known ?? new Set<Project>()).add(project);
      if (known) continue;
      reporters.set(key, agreeing);
      if (needsAll) doubted.push([finding, agreeing]);
      else addTo(byFile, span.file.path, finding);
    }
  }
  for (const [finding, agreeing] of doubted) {
    const { path } = finding.span.file;
    if (projects.every((project) => agreeing.has(project) || !project.owns(path))) addTo(byFile, path, finding);
  }
  for (const finding of others) addTo(byFile, finding.span.file.path, finding);
  for (const findings of byFile.values())
    findings.sort((a, b) => a.span.start - b.span.start || (a.code < b.code ? -1 : Number(a.code > b.code)));
  return new Map([...byFile].sort(([a], [b]) => (a < b ? -1 : 1)));
}

export interface Counts {
  readonly errors: number;
  readonly warnings: number;
  readonly info: number;
}

export function countFindings(findings: readonly Finding[]): Counts {
  const count = (wanted: Severity): number => findings.filter(({ severity }) => severity === wanted).length;
  return { errors: count("error"), warnings: count("warning"), info: count("info") };
}
