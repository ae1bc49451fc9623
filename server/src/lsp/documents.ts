import type { Connection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { groupBy } from "../core/collections";
import { childOf, isWithin } from "../core/paths";
import type { Workspace } from "../workspace/workspace";
import { declaredLanguage, pathOfDocument, pathOfUri, uriOfPath } from "./uris";

interface OpenDocument {
  /** As the editor has it, which may be through a link. */
  readonly opened: string;
  readonly document: TextDocument;
}

/** A file as the editor knows it. A closed one has no version. */
export interface View {
  readonly uri: string;
  readonly version?: number;
}

/** Hands the editor's open documents to the workspace, and translates between URIs and paths. */
export class Documents {
  /** Whether the editor shows the other places that a finding is about. */
  showsRelated = false;
  /** The one that was edited last is last. */
  readonly #open = new Map<string, OpenDocument>();
  /** How the editor has written the URIs of its folders and files, by path. */
  readonly #spellings = new Map<string, string>();
  #byPath: { readonly layout: number; readonly documents: Map<string, OpenDocument[]> } | undefined;

  constructor(private readonly workspace: Workspace) {}

  listen(connection: Connection, changed: () => void): void {
    const listOpen = (): void =>
      this.workspace.configure({ files: [...this.#open.values()].map(({ opened }) => opened) });
    connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
      const opened = pathOfDocument(uri, languageId);
      if (!opened) return;
      this.learn(uri);
      this.#use({ opened, document: TextDocument.create(uri, languageId, version, text) });
      listOpen();
      changed();
    });
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
      const open = this.#open.get(uri);
      if (!open) return;
      TextDocument.update(open.document, contentChanges, version);
      this.#use(open);
      changed();
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      const open = this.#open.get(uri);
      if (!open) return;
      this.#open.delete(uri);
      this.#byPath = undefined;
      const twin = [...this.#open.values()].find(({ opened }) => opened === open.opened);
      if (twin) this.#use(twin);
      else this.workspace.files.close(open.opened);
      listOpen();
      changed();
    });
  }

  /** Gives the path of one of the editor's folders or files, and remembers how it writes that. */
  learn(uri: string): string | undefined {
    const path = pathOfUri(uri);
    if (path) this.#spellings.set(path, uri);
    return path;
  }

  pathOf(uri: string): string | undefined {
    const path = this.#open.get(uri)?.opened ?? pathOfUri(uri);
    return path && this.workspace.files.mainPathOf(path);
  }

  /** As the editor spells it. */
  uriOf(path: string): string {
    return this.#documentsAt(path)?.at(-1)?.document.uri ?? this.#closedUriOf(path);
  }

  /** `undefined` where the file is not open. */
  versionOf(path: string): number | undefined {
    return this.#documentsAt(path)?.at(-1)?.document.version;
  }

  /** More than one where the file is also open through a link, with the same text. */
  viewsOf(path: string): View[] {
    const documents = this.#documentsAt(path)?.map(({ document }) => document);
    const text = documents?.at(-1)?.getText();
    return (
      documents?.filter((each) => each.getText() === text).map(({ uri, version }) => ({ uri, version })) ?? [
        { uri: this.#closedUriOf(path) },
      ]
    );
  }

  get openPaths(): Iterable<string> {
    return this.#documents().keys();
  }

  #documentsAt(path: string): OpenDocument[] | undefined {
    return this.#documents().get(path);
  }

  #documents(): Map<string, OpenDocument[]> {
    const { files } = this.workspace;
    const layout = files.layoutVersion;
    if (this.#byPath?.layout !== layout)
      this.#byPath = { layout, documents: groupBy(this.#open.values(), ({ opened }) => files.mainPathOf(opened)) };
    return this.#byPath.documents;
  }

  #closedUriOf(path: string): string {
    const known = this.#spellings.get(path);
    if (known) return known;
    const folder = this.workspace.setup.folders.find((folder) => isWithin(folder, path));
    const start = folder && this.#spellings.get(folder);
    if (!start) return uriOfPath(path);
    return childOf(start, path.slice(childOf(folder, "").length).split("/").map(encodeURIComponent).join("/"));
  }

  #use(open: OpenDocument): void {
    const { opened, document } = open;
    this.#open.delete(document.uri);
    this.#open.set(document.uri, open);
    this.#byPath = undefined;
    this.workspace.files.edit(opened, document.getText(), declaredLanguage(opened, document.languageId));
  }
}
