import { SET_TRUSTED } from "@storylint/shared/protocol";
import { workspace } from "vscode";
import type { Feature } from "../feature";

/** Tells the server when the author trusts the workspace. It gets the first value as it starts. */
export const syncTrust: Feature = ({ server, keep }) => {
  keep(workspace.onDidGrantWorkspaceTrust(() => server.notify(SET_TRUSTED, { trusted: true })));
};
