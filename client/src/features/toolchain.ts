import { SHOW_COVERAGE } from "@storylint/shared/map";
import {
  BUILD,
  type BuildSummary,
  FORCE_PLAYTEST,
  MAP_RUNNING_GAME,
  PLAYTEST,
  type PlaytestOptions,
  type PlaytestSummary,
} from "@storylint/shared/toolchain";
import { ProgressLocation, commands, window, workspace } from "vscode";
import type { Feature } from "../feature";
import { runJob, saveStoryFiles } from "../jobs";
import { isStoryFile } from "../languages";
import type { Server } from "../server";
import { buildSummary, playtestSummary } from "../wording";

export const toolchain: Feature = ({ server, command }) => {
  async function playtest(options?: PlaytestOptions): Promise<void> {
    const force = options?.force === true;
    const summary = await runOnSavedStory<PlaytestSummary>(server, PLAYTEST, "Playtest", { force });
    if (!summary) return;
    const { faults, forced = 0, unplayed, entry, coverage } = summary;
    if (faults + forced > 0) await commands.executeCommand("workbench.action.problems.focus");
    const actions: Record<string, () => unknown> = {};
    if (unplayed?.output)
      actions["Show its last output"] = async () =>
        window.showTextDocument(await workspace.openTextDocument({ content: unplayed.output }));
    if (!unplayed || force) actions["Show on the map"] = () => commands.executeCommand(SHOW_COVERAGE, entry, coverage);
    if (!unplayed && !force) actions["Force the rest"] = () => commands.executeCommand(FORCE_PLAYTEST);
    const show = unplayed ? window.showWarningMessage : window.showInformationMessage;
    void show(playtestSummary(summary), ...Object.keys(actions)).then((picked) => picked && actions[picked]?.());
  }

  command(PLAYTEST, playtest);
  command(FORCE_PLAYTEST, () => playtest({ force: true }));

  command(MAP_RUNNING_GAME, async () => {
    const story = await runOnSavedStory<string>(server, MAP_RUNNING_GAME, "Map the running game");
    if (story) await commands.executeCommand("storylint.showMap", story);
  });

  command(BUILD, async () => {
    const summary = await runOnSavedStory<BuildSummary>(server, BUILD, "Build");
    if (!summary) return;
    if (!summary.succeeded || summary.findings > 0) await commands.executeCommand("workbench.action.problems.focus");
    void window.showInformationMessage(buildSummary(summary));
  });
};

/** The tools read from disk. Gives `undefined` where the job was cancelled. */
async function runOnSavedStory<Summary>(
  server: Server,
  command: string,
  title: string,
  ...more: unknown[]
): Promise<Summary | undefined> {
  const client = await server.client();
  await saveStoryFiles();
  const editors = [window.activeTextEditor, ...window.visibleTextEditors];
  const current = editors.find((editor) => editor && isStoryFile(editor.document))?.document.uri;

  const options = { location: ProgressLocation.Notification, title, cancellable: true };
  return window.withProgress(options, (progress, cancelled) => {
    let shown = 0;
    const args = [current && client.code2ProtocolConverter.asUri(current), ...more];
    return runJob<Summary>(server, command, args, cancelled, ({ message, percentage = shown }) => {
      progress.report({ message, increment: percentage - shown || undefined });
      shown = percentage;
    });
  });
}
