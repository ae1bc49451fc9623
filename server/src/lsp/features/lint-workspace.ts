import { LINT_WORKSPACE, type LintSummary } from "@storylint/shared/protocol";
import { countFindings } from "../../workspace/merge-findings";
import type { Feature } from "../session";

export const lintWorkspace: Feature = (session) => {
  const { workspace } = session;
  session.commands.set(LINT_WORKSPACE, async (_args, _cancelled, progress): Promise<LintSummary> => {
    progress.begin("Storylint", undefined, "Reading every story");
    try {
      workspace.files.refresh();
      workspace.configure({});
      session.emit("reread");
      session.relint();
      await session.findings();
      await Promise.all(session.slowWork.map((work) => work()));
      const findings = [...(await session.findings()).values()].flat();
      const files = new Set(workspace.projects.flatMap(({ story }) => story.files));
      return { stories: workspace.projects.length, files: files.size, ...countFindings(findings) };
    } finally {
      progress.done();
    }
  });
  return undefined;
};
