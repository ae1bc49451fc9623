import type { Settings } from "@storylint/shared/settings";
import { ConfigurationTarget, workspace } from "vscode";

/** In Restricted Mode, VS Code itself leaves out the folder's values for settings that name programs. */
export const currentSettings = (): unknown => workspace.getConfiguration().get("storylint");

/** Changes a setting where it takes effect: in the workspace if that sets it, else for the author. */
export async function changeSetting<Key extends keyof Settings>(key: Key, value: Settings[Key]): Promise<void> {
  const settings = workspace.getConfiguration("storylint");
  const inWorkspace = settings.inspect(key)?.workspaceValue !== undefined;
  await settings.update(key, value, inWorkspace ? ConfigurationTarget.Workspace : ConfigurationTarget.Global);
}
