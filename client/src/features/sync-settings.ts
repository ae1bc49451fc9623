import { SET_TRUSTED } from "@storylint/shared/protocol";
import { workspace } from "vscode";
import type { Feature } from "../feature";
import { currentSettings } from "../settings";

/** Keeps the server's settings and trust current. It gets their first values as it starts. */
export const syncSettings: Feature = ({ server, keep }) => {
  const send = (): void => server.notify("workspace/didChangeConfiguration", { settings: currentSettings() });
  keep(
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("storylint") && send()),
    workspace.onDidGrantWorkspaceTrust(() => server.notify(SET_TRUSTED, { trusted: true })),
  );
};
