import { commands, window, type ExtensionContext } from "vscode";
import type { Extension, Feature } from "./feature";
import { explain } from "./features/explain";
import { keepWord } from "./features/keep-word";
import { lintWorkspace } from "./features/lint-workspace";
import { newRule } from "./features/new-rule";
import { newStory } from "./features/new-story";
import { map } from "./features/map";
import { openSample } from "./features/open-sample";
import { play } from "./features/play";
import { statusBar } from "./features/status-bar";
import { storyFiles } from "./features/story-files";
import { syncTrust } from "./features/sync-trust";
import { tadsLibrary } from "./features/tads-library";
import { toolchain } from "./features/toolchain";
import { troubleshooting } from "./features/troubleshooting";
import { walkthroughs } from "./features/walkthroughs";
import { waysIn } from "./features/ways-in";
import { Server } from "./server";

const FEATURES: Feature[] = [
  // One a line, so that additions merge.
  explain,
  keepWord,
  lintWorkspace,
  newRule,
  newStory,
  map,
  openSample,
  play,
  statusBar,
  storyFiles,
  syncTrust,
  tadsLibrary,
  toolchain,
  troubleshooting,
  walkthroughs,
  waysIn,
];

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const server = (running = new Server(context));
  const keep: Extension["keep"] = (...disposables) => void context.subscriptions.push(...disposables);
  const command: Extension["command"] = (id, run) => {
    const guarded = async (...args: Parameters<typeof run>): Promise<unknown> => {
      try {
        return await run(...args);
      } catch (error) {
        void showFailure(server, error);
        return undefined;
      }
    };
    keep(commands.registerCommand(id, guarded));
  };
  for (const feature of FEATURES) feature({ context, server, keep, command });
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}

async function showFailure(server: Server, error: unknown): Promise<void> {
  const cause = error instanceof Error ? error : new Error(String(error));
  server.log.error(cause);
  if (await window.showErrorMessage(`Storylint: ${cause.message}`, "Show log")) server.log.show();
}
