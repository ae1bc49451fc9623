import { SETTINGS } from "@storylint/shared/settings";
import { pluginSetsOf } from "../plugins/discover";
import type { Project } from "../workspace/project";
import type { Workspace } from "../workspace/workspace";
import type { Arguments, Command } from "./command";
import { logFailure } from "./open-workspace";
import { printable } from "./terminal";
import { toolsOf } from "./tools";

const TIME_LIMIT = SETTINGS["plugins.timeLimit"].default;

export const PLUGIN_FLAGS: Command["flags"] = {
  "no-plugins": { description: "Skip the story's own rules in linter/" },
  "plugin-time-limit": { value: "N", description: `Seconds that one plugin may run (default ${TIME_LIMIT})` },
};

export interface Plugins {
  /** Brings the plugins' findings up to date with the workspace's stories. */
  run(): Promise<void>;
  /** How many checks ran on a story. */
  checksOf(project: Project): number;
  stop(): Promise<void>;
}

/** `undefined` where there are none to run, and then none of their machinery is loaded. */
export async function openPlugins(workspace: Workspace, args: Arguments): Promise<Plugins | undefined> {
  const timeLimit = args.integer("plugin-time-limit", TIME_LIMIT, 1);
  const hasPlugins = ({ story }: Project): boolean => pluginSetsOf(story, workspace.files).length > 0;
  if (args.has("no-plugins") || !workspace.projects.some(hasPlugins)) return undefined;

  const { PluginRunner } = await import("../plugins/runner");
  const runner = new PluginRunner(
    workspace,
    { python: toolsOf(args).python, timeLimit },
    { printed: (text) => void process.stderr.write(text.replace(/.+/g, printable)), log: logFailure },
  );
  return {
    async run() {
      runner.update(workspace.projects);
      await runner.idle();
    },
    checksOf: (project) =>
      Object.values(runner.outcomesOf(project)).reduce((sum, each) => sum + (each?.checks ?? 0), 0),
    stop: () => runner.stop(),
  };
}
