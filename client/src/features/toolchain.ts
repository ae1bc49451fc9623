import { SHOW_COVERAGE } from "@storylint/shared/map";
import { BUILD, type BuildSummary, PLAYTEST, type PlaytestSummary } from "@storylint/shared/toolchain";
import { randomUUID } from "node:crypto";
import { ProgressLocation, commands, window, workspace } from "vscode";
import type { Feature } from "../feature";
import { LANGUAGES } from "../languages";
import type { Server } from "../server";
import { buildSummary, playtestSummary } from "../wording";

export const toolchain: Feature = ({ server, command }) => {
  command(PLAYTEST, async () => {
    const summary = await runOnSavedStory<PlaytestSummary>(server, PLAYTEST, "Playtest");
    if (!summary) return;
    if (summary.faults > 0) await commands.executeCommand("workbench.action.problems.focus");
    void window
      .showInformationMessage(playtestSummary(summary), "Show on the map")
      .then((picked) => picked && commands.executeCommand(SHOW_COVERAGE, summary.entry, summary.coverage));
  });

  command(BUILD, async () => {
    const summary = await runOnSavedStory<BuildSummary>(server, BUILD, "Build");
    if (!summary) return;
    if (!summary.succeeded || summary.findings > 0) await commands.executeCommand("workbench.action.problems.focus");
    void window.showInformationMessage(buildSummary(summary));
  });
};

/** The tools read from disk. Gives `undefined` where the job was cancelled. */
async function runOnSavedStory<Summary>(server: Server, command: string, title: string): Promise<Summary | undefined> {
  const client = await server.client();
  const { LSPErrorCodes, WorkDoneProgress } = await import("vscode-languageclient/node");
  const stories = workspace.textDocuments.filter(({ languageId }) => LANGUAGES.some((id) => id === languageId));
  await Promise.all(stories.filter(({ isDirty, isUntitled }) => isDirty && !isUntitled).map((each) => each.save()));
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  const current = editors.find((editor) => editor && stories.includes(editor.document))?.document.uri;

  const options = { location: ProgressLocation.Notification, title, cancellable: true };
  return window.withProgress(options, async (progress, cancelled) => {
    const workDoneToken = randomUUID();
    let shown = 0;
    const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, (step) => {
      if (step.kind !== "report") return;
      const percent = step.percentage ?? shown;
      progress.report({ message: step.message, increment: percent - shown || undefined });
      shown = percent;
    });
    try {
      const args = [current && client.code2ProtocolConverter.asUri(current)];
      return await server.request<Summary>(
        "workspace/executeCommand",
        { command, arguments: args, workDoneToken },
        cancelled,
      );
    } catch (error) {
      if ((error as { code?: number }).code === LSPErrorCodes.RequestCancelled) return undefined;
      throw error;
    } finally {
      listener.dispose();
    }
  });
}
