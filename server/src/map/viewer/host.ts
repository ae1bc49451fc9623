import type { FromViewer } from "@storylint/shared/map";
import { element } from "./dom";

/** What the viewer runs in: the editor's panel, or an exported page. */
export interface Host {
  readonly isEditor: boolean;
  post(message: FromViewer): void;
}

declare const acquireVsCodeApi: (() => { postMessage(message: FromViewer): void }) | undefined;

export function findHost(): Host {
  if (typeof acquireVsCodeApi !== "function") return { isEditor: false, post: doInBrowser };
  const editor = acquireVsCodeApi();
  return { isEditor: true, post: (message) => editor.postMessage(message) };
}

function doInBrowser(message: FromViewer): void {
  if (message.type === "save") download(message.name, message.text);
  if (message.type !== "copy") return;
  // Browsers keep the clipboard from some pages, and a file does as well.
  (async () => navigator.clipboard.writeText(message.text))().catch(() => download("route.cmd", message.text));
}

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text]));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
