import { workspace } from "vscode";

/** In Restricted Mode, VS Code itself leaves out the folder's values for settings that name programs. */
export const currentSettings = (): unknown => workspace.getConfiguration().get("storylint");

export const initializationOptions = (): object => ({ trusted: workspace.isTrusted, settings: currentSettings() });
