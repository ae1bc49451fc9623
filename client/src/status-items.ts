import type { PluginStatus, StoryStatus } from "@storylint/shared/protocol";
import { counted } from "./wording";

/** What one place in the status bar shows, and what a click on it does. */
export interface StatusItem {
  readonly text: string;
  readonly tooltip: string;
  readonly command: readonly [id: string, ...args: string[]];
  /** Something is not being checked. */
  readonly warns?: boolean;
}

export type StatusItems = Partial<Record<"story" | "library" | "plugins", StatusItem>>;

const openSetting = (key: string): StatusItem["command"] => ["workbench.action.openSettings", `storylint.${key}`];

export const STOPPED: StatusItems = {
  story: {
    text: "$(error) Storylint stopped",
    tooltip: "Your story is not being checked. Click to restart the server.",
    command: ["storylint.restart"],
    warns: true,
  },
};

export const STARTING: StatusItems = {
  story: { text: "$(loading~spin) Storylint", tooltip: "Reading your stories", command: ["storylint.showLog"] },
};

export function statusItems(status: StoryStatus): StatusItems {
  return { story: story(status), library: status.library && library(status.library), plugins: plugins(status.plugins) };
}

function story({ entry, language, files, places, links, words, playTime }: StoryStatus): StatusItem {
  const [place, link] = language === "bardic" ? ["passage", "choice"] : ["room", "exit"];
  const name = decodeURIComponent(entry.split(/[/:]/).at(-1) ?? "");
  const size = [counted(files, "file"), counted(places, place), counted(links, link), counted(words, "word")];
  return {
    text: `$(book) ${counted(words, "word")} · ${counted(places, place)} · ~${playTime}`,
    tooltip: `${name}: ${size.join(", ")}, about ${playTime} of play.\nClick to lint the workspace.`,
    command: ["storylint.lintWorkspace"],
  };
}

function library({ name, installed }: NonNullable<StoryStatus["library"]>): StatusItem {
  if (installed) {
    const tooltip = `The game is checked against the ${name} library on this computer.`;
    return { text: `$(library) ${name}`, tooltip, command: openSetting("tads.libraries") };
  }
  return {
    text: `$(warning) ${name} not found`,
    tooltip: `A built-in outline stands in for ${name}, so fewer mistakes are found.\nClick to choose the library's folder.`,
    command: ["storylint.chooseTadsLibrary"],
  };
}

function plugins({ state, count }: PluginStatus): StatusItem | undefined {
  const idle = `This story's ${counted(count, "plugin")} ${count === 1 ? "does" : "do"} not run`;
  switch (state) {
    case "none":
      return undefined;
    case "active":
      return {
        text: `$(plug) ${counted(count, "plugin")}`,
        tooltip: "The story's own rules run as you type.",
        command: openSetting("plugins"),
      };
    case "off":
      return {
        text: "$(debug-disconnect) Plugins off",
        tooltip: `${idle}, because a setting turns plugins off.\nClick to turn them on.`,
        command: ["storylint.enablePlugins"],
      };
    case "untrusted":
      return {
        text: "$(shield) Plugins need trust",
        tooltip: `${idle} in Restricted Mode. The built-in rules do.\nClick to trust this folder.`,
        command: ["workbench.trust.manage"],
        warns: true,
      };
    case "outside":
      return {
        text: "$(shield) Plugins need the folder",
        tooltip: `${idle}, because the story is not in an open folder.\nClick to open its folder.`,
        command: ["vscode.openFolder"],
        warns: true,
      };
    case "no-python":
      return {
        text: "$(warning) Plugins need Python",
        tooltip: "This story's Python plugins do not run, because no Python was found.\nClick to say where it is.",
        command: openSetting("python.path"),
        warns: true,
      };
  }
}
