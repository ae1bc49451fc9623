import { LINT_WORKSPACE, type LintSummary } from "@storylint/shared/protocol";
import { ProgressLocation, commands, window } from "vscode";
import type { Feature } from "../feature";
import { lintSummary } from "../wording";

export const lintWorkspace: Feature = ({ server, command }) => {
  command(LINT_WORKSPACE, async () => {
    const progress = { location: ProgressLocation.Notification, title: "Storylint is reading your stories…" };
    const summary = await window.withProgress(progress, () => server.execute<LintSummary>(LINT_WORKSPACE));
    if (summary.stories > 0) await commands.executeCommand("workbench.action.problems.focus");
    void window.showInformationMessage(lintSummary(summary));
    return summary;
  });
};
