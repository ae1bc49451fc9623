import { NEW_STORY, STARTERS } from "@storylint/shared/starters";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { commands, Uri, window, workspace } from "vscode";
import type { Feature } from "../feature";

const TITLE = "New story";

export const newStory: Feature = ({ server, command }) => {
  command(NEW_STORY, async () => {
    const items = Object.entries(STARTERS).map(([starter, { label, summary }]) => ({
      starter,
      label,
      detail: summary,
    }));
    const picked = await window.showQuickPick(items, { title: TITLE, placeHolder: "What to write it in" });
    if (!picked) return;
    const base = workspace.workspaceFolders?.[0]?.uri.fsPath ?? homedir();
    const value = join(base, "my-story");
    const typed = await window.showInputBox({
      title: TITLE,
      prompt: "Name a folder for it. No file is overwritten.",
      value,
      valueSelection: [value.length - "my-story".length, value.length],
      validateInput: (text) => (text.trim() ? undefined : "Name a folder."),
    });
    if (typed === undefined) return;
    const folder = Uri.file(resolve(base, typed.trim().replace(/^~(?=$|[\\/])/, homedir)));
    const { code2ProtocolConverter, protocol2CodeConverter } = await server.client();
    const main = await server.execute<string>(NEW_STORY, code2ProtocolConverter.asUri(folder), picked.starter);
    await window.showTextDocument(protocol2CodeConverter.asUri(main), { preview: false });
    if (workspace.getWorkspaceFolder(folder)) return;
    void window
      .showInformationMessage("To play and test the story, open its folder.", "Open folder")
      .then((open) => open && commands.executeCommand("vscode.openFolder", folder));
  });
};
