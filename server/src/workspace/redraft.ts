import { Carrier } from "../core/carry-over";
import type { Finding } from "../core/finding";
import { isInside, type SourceFile } from "../core/text";
import { mergeFindings } from "./merge-findings";
import type { Project, ProjectDraft } from "./project";

export interface Redrafted {
  readonly path: string;
  readonly findings: readonly Finding[];
  /** The first wave has more to say, once the story has been read again. */
  readonly changesNames: boolean;
}

/** What was `shown` in a file, moved with its text, and with the first wave's findings made anew round the edit. */
export function redraft(
  file: SourceFile,
  owners: readonly Project[],
  shown: readonly Finding[],
): Redrafted | undefined {
  const drafts = new Map<Project, ProjectDraft>();
  for (const project of owners) {
    const draft = project.draft(file);
    if (!draft) return undefined;
    drafts.set(project, draft);
  }
  if (drafts.size === 0) return undefined;
  const isRedone = (finding: Finding): boolean =>
    [...drafts].some(([{ checks }, { span }]) => isInside(finding.span, span) && checks.isOfFirstWave(finding));
  const carrier = new Carrier((path) => (path === file.path ? file : owners[0]?.files.read(path)));
  const carried = carrier.carry(shown).filter((finding) => !isRedone(finding));
  return {
    path: file.path,
    findings: mergeFindings(owners, (project) => drafts.get(project)?.findings ?? [], carried).get(file.path) ?? [],
    changesNames: [...drafts.values()].some(({ changesNames }) => changesNames),
  };
}
