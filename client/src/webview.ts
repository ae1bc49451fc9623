import { randomUUID } from "node:crypto";
import { type Location, Uri, ViewColumn, type WebviewPanel, window, workspace } from "vscode";
import type { Extension } from "./feature";

/** A panel beside the text that runs one of the server's scripts, and can fetch nothing. */
export function openPanel(
  { context }: Extension,
  id: string,
  title: string,
  script: string,
  preserveFocus: boolean,
): WebviewPanel {
  const options = { enableScripts: true, retainContextWhenHidden: true, localResourceRoots: [] };
  const panel = window.createWebviewPanel(id, title, { viewColumn: ViewColumn.Beside, preserveFocus }, options);
  panel.iconPath = Uri.joinPath(context.extensionUri, "media", "icon.png");
  let closed = false;
  panel.onDidDispose(() => (closed = true));
  // The script is inline because the map's viewer copies it into the pages that it exports.
  void workspace.fs.readFile(Uri.joinPath(context.extensionUri, "server", script)).then((code) => {
    const nonce = randomUUID();
    if (closed) return;
    panel.webview.html = `<!doctype html><html lang="en"><head><meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'nonce-${nonce}'">
      </head><body><script nonce="${nonce}">${new TextDecoder().decode(code)}</script></body></html>`;
  });
  return panel;
}

/** Shows a place in the source without covering the panel, in the `preferred` column if it can. */
export async function showBeside(panel: WebviewPanel, { uri, range }: Location, preferred?: ViewColumn): Promise<void> {
  const viewColumn = [preferred, ViewColumn.One, ViewColumn.Two].find((each) => each && each !== panel.viewColumn);
  // Nothing is selected, so that the next key typed cannot replace the name.
  await window.showTextDocument(uri, { viewColumn, selection: range.with(undefined, range.start) });
}
