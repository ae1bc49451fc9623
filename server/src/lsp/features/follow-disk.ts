import { DidChangeWatchedFilesNotification } from "vscode-languageserver/node";
import type { Watcher } from "../../workspace/watcher";
import type { Feature } from "../session";
import { pathOfUri } from "../uris";

export const followDisk: Feature = (session) => {
  const { connection, workspace, log } = session;
  let watcher: Promise<Watcher> | undefined;
  let watched = -1;
  let editorWatches = false;

  function changed(paths: string[]): void {
    if (!workspace.isCurrent) session.relint();
    session.emit("disk", paths);
  }

  function reread(paths: string[]): void {
    workspace.files.refresh(paths);
    changed(paths);
  }

  session.on("initialized", async () => {
    if (!session.client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    try {
      // An included file may have any name, and a folder that moves is reported alone.
      await connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] });
    } catch {
      return;
    }
    editorWatches = true;
    (await watcher)?.sync();
  });
  session.on("linted", async () => {
    if (watched === workspace.files.layoutVersion) return;
    watched = workspace.files.layoutVersion;
    // Loaded only now, so that the first findings do not wait for it.
    watcher ??= import("../../workspace/watcher").then(
      ({ Watcher }) => new Watcher(workspace, { editorWatches: () => editorWatches, changed, log }),
    );
    (await watcher).sync();
  });
  session.on("shutdown", async () => (await watcher)?.close());

  connection.onDidChangeWatchedFiles(({ changes }) => {
    const paths = changes.flatMap(({ uri }) => pathOfUri(uri) ?? []).filter((path) => !path.includes("/.git/"));
    if (paths.length > 0) reread(paths);
  });
  connection.onDidSaveTextDocument(({ textDocument }) => {
    const path = session.documents.pathOf(textDocument.uri);
    if (!path) return;
    reread([path]);
    session.emit("saved", path);
  });
  return undefined;
};
