import { STATUS, STATUS_CHANGED, type StoryStatus } from "@storylint/shared/protocol";
import { StatusBarAlignment, ThemeColor, commands, window, type StatusBarItem } from "vscode";
import type { Feature } from "../feature";
import { changeSetting } from "../settings";
import { STARTING, STOPPED, statusItems, type StatusItem, type StatusItems } from "../status-items";

const PLACES = [
  ["story", "Storylint: story"],
  ["library", "Storylint: TADS 3 library"],
  ["plugins", "Storylint: plugins"],
] as const;

export const statusBar: Feature = ({ server, keep, command }) => {
  const bars = PLACES.map(([id, name], index) => {
    const bar = window.createStatusBarItem(id, StatusBarAlignment.Left, -index);
    bar.name = name;
    keep(bar);
    return { id, bar };
  });
  let uri: string | undefined;
  let latest = 0;

  async function current(): Promise<StatusItems> {
    if (server.state !== "running") return { idle: {}, starting: STARTING, stopped: STOPPED }[server.state];
    const status = await server.request<StoryStatus | null>(STATUS, { uri });
    if (!status) return {};
    void commands.executeCommand("setContext", "storylint.hasStory", true);
    return statusItems(status);
  }

  async function refresh(): Promise<void> {
    // While a panel or the log has the focus, the bar stays with the last file.
    const active = window.activeTextEditor?.document.uri;
    if (active?.scheme === "file" || active?.scheme === "untitled") uri = active.toString();
    const turn = ++latest;
    const items = await current().catch((error: unknown): StatusItems => {
      server.log.warn(`No status: ${String(error)}`);
      return {};
    });
    if (turn === latest) for (const { id, bar } of bars) show(bar, items[id]);
  }

  keep(
    window.onDidChangeActiveTextEditor(refresh),
    server.onDidChangeState(refresh),
    server.onNotification(STATUS_CHANGED, () => void refresh()),
  );
  command("storylint.enablePlugins", () => changeSetting("plugins.enabled", true));
};

function show(bar: StatusBarItem, item: StatusItem | undefined): void {
  if (!item) return bar.hide();
  const [command, ...args] = item.command;
  bar.text = item.text;
  bar.tooltip = item.tooltip;
  bar.command = { title: item.tooltip, command, arguments: args };
  bar.backgroundColor = item.warns ? new ThemeColor("statusBarItem.warningBackground") : undefined;
  bar.show();
}
