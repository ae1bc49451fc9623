import type { Watcher } from "../../workspace/watcher";
import type { Feature } from "../session";
import { pathOfUri } from "../uris";

export const followDisk: Feature = (session) => {
  const { connection, workspace } = session;
  let watcher: Promise<Watcher> | undefined;
  let watched = -1;

  function changed(paths: string[]): void {
    workspace.files.refresh(paths);
    if (!workspace.isCurrent) session.relint();
    session.emit("disk", paths);
  }

  session.on("linted", async () => {
    if (watched === workspace.files.layoutVersion) return;
    watched = workspace.files.layoutVersion;
    // Loaded only now, so that the first findings do not wait for it.
    watcher ??= import("../../workspace/watcher").then(({ Watcher }) => new Watcher(workspace, changed, session.log));
    (await watcher).sync();
  });
  session.on("shutdown", async () => (await watcher)?.close());

  connection.onDidChangeWatchedFiles(({ changes }) => changed(changes.flatMap(({ uri }) => pathOfUri(uri) ?? [])));
  connection.onDidSaveTextDocument(({ textDocument }) => {
    const path = session.documents.pathOf(textDocument.uri);
    if (!path) return;
    changed([path]);
    session.emit("saved", path);
  });
  return undefined;
};
