import type { Connection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Workspace } from "../workspace/workspace";
import { pathOfDocument, pathOfUri, uriOfPath } from "./uris";

interface OpenDocument {
  readonly path: string;
  readonly document: TextDocument;
}

/** Hands the editor's open documents to the workspace, and translates between URIs and paths. */
export class Documents {
  readonly #byUri = new Map<string, OpenDocument>();
  readonly #byPath = new Map<string, TextDocument>();

  constructor(private readonly workspace: Workspace) {}

  listen(connection: Connection, changed: () => void): void {
    const { files } = this.workspace;
    connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
      const written = pathOfDocument(uri, languageId);
      if (!written) return;
      const open = { path: files.mainPathOf(written), document: TextDocument.create(uri, languageId, version, text) };
      this.#byUri.set(uri, open);
      this.#use(open);
      this.workspace.configure({ files: [...this.#byPath.keys()] });
      changed();
    });
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
      const open = this.#byUri.get(uri);
      if (!open) return;
      TextDocument.update(open.document, contentChanges, version);
      this.#use(open);
      changed();
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      const open = this.#byUri.get(uri);
      if (!open) return;
      this.#byUri.delete(uri);
      this.#byPath.delete(open.path);
      // The same file may also be open through a link.
      const twin = [...this.#byUri.values()].find(({ path }) => path === open.path);
      if (twin) this.#use(twin);
      else files.close(open.path);
      this.workspace.configure({ files: [...this.#byPath.keys()] });
      changed();
    });
  }

  pathOf(uri: string): string | undefined {
    const open = this.#byUri.get(uri);
    if (open) return open.path;
    const path = pathOfUri(uri);
    return path && this.workspace.files.mainPathOf(path);
  }

  /** As the editor spells it, where the file is open. */
  uriOf(path: string): string {
    return this.#byPath.get(path)?.uri ?? uriOfPath(path);
  }

  /** `undefined` where the file is not open. */
  versionOf(path: string): number | undefined {
    return this.#byPath.get(path)?.version;
  }

  get openPaths(): Iterable<string> {
    return this.#byPath.keys();
  }

  #use({ path, document }: OpenDocument): void {
    this.#byPath.set(path, document);
    // A few editors leave the byte-order mark in the text.
    this.workspace.files.edit(path, document.getText().replace(/^\ufeff/, ""));
  }
}
