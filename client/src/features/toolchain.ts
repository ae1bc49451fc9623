import { SHOW_COVERAGE } from "@storylint/shared/map";
import { BUILD, type BuildSummary, PLAYTEST, type PlaytestSummary } from "@storylint/shared/toolchain";
import { ProgressLocation, commands, window } from "vscode";
import type { Feature } from "../feature";
import { runJob, saveStoryFiles } from "../jobs";
import { isStoryFile } from "../languages";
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
  await saveStoryFiles();
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  const current = editors.find((editor) => editor && isStoryFile(editor.document))?.document.uri;

  const options = { location: ProgressLocation.Notification, title, cancellable: true };
  return window.withProgress(options, (progress, cancelled) => {
    let shown = 0;
    const args = [current && client.code2ProtocolConverter.asUri(current)];
    return runJob<Summary>(server, command, args, cancelled, ({ message, percentage = shown }) => {
      progress.report({ message, increment: percentage - shown || undefined });
      shown = percentage;
    });
  });
}
