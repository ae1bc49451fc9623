import { mentionsSettings, readSettings, type Settings } from "@storylint/shared/settings";
import { DidChangeConfigurationNotification } from "vscode-languageserver/node";
import { isWithin } from "../core/paths";
import { enginePath } from "../workspace/disk";
import type { Session } from "./session";

/** The editor's settings: what it answers when asked about a folder, and else what it last sent unasked. */
export class Configuration {
  #sent: unknown;
  /** For the whole window, and by folder. */
  #answers: { readonly window?: unknown; readonly folders?: ReadonlyMap<string, unknown> } = {};
  #asked = 0;
  #window = readSettings({});
  /** Inner folders first. */
  #folders: (readonly [string, Settings])[] = [];

  constructor(private readonly session: Session) {}

  /** Those of the workspace folder that holds `path`, or else the window's. */
  settingsFor(path = ""): Settings {
    return this.#folders.find(([folder]) => isWithin(folder, path))?.[1] ?? this.#window;
  }

  /** Every set of settings that is in force somewhere. */
  get all(): Settings[] {
    return [this.#window, ...this.#folders.map(([, settings]) => settings)];
  }

  listen(initial: unknown): void {
    const { session } = this;
    const { connection, client } = session;
    this.#sent = initial;
    this.#read();
    connection.onDidChangeConfiguration(({ settings }: { settings: unknown }) => {
      // Helix sends the initialization options again. Others send nothing, or only another server's settings.
      const ours = [settings, (settings as { settings?: unknown } | null)?.settings].find(mentionsSettings);
      if (ours) this.#sent = ours;
      if (ours) this.#announce();
      void this.#ask();
    });
    session.on("initialized", async () => {
      void this.#ask();
      if (client.workspace?.didChangeConfiguration?.dynamicRegistration)
        await connection.client
          .register(DidChangeConfigurationNotification.type, { section: "storylint" })
          .catch(() => {});
    });
  }

  foldersChanged(): void {
    this.#read();
    void this.#ask();
  }

  async #ask(): Promise<void> {
    const { connection, client, workspace, documents } = this.session;
    if (!client.workspace?.configuration) return;
    const asked = ++this.#asked;
    const { folders } = workspace.setup;
    const scopes = [undefined, ...folders.map((folder) => documents.uriOf(folder))];
    const answers: unknown = await connection.workspace
      .getConfiguration(scopes.map((scopeUri) => ({ scopeUri, section: "storylint" })))
      .catch(() => undefined);
    if (asked !== this.#asked || !Array.isArray(answers)) return;
    this.#answers = { window: answers[0], folders: new Map(folders.map((folder, at) => [folder, answers[at + 1]])) };
    const before = JSON.stringify(this.all);
    this.#read();
    if (JSON.stringify(this.all) !== before) this.#announce();
  }

  #announce(): void {
    this.#read();
    this.session.emit("configured");
    this.session.relint();
  }

  #read(): void {
    const { connection, workspace } = this.session;
    const { folders } = workspace.setup;
    const complaints = new Set<string>();
    const read = (folder = ""): Settings =>
      readSettings([this.#answers.folders?.get(folder), this.#answers.window, this.#sent], (text) =>
        complaints.add(text),
      );
    this.#window = read();
    this.#folders = folders.toSorted((a, b) => b.length - a.length).map((folder) => [folder, read(folder)]);
    for (const complaint of complaints) connection.console.warn(complaint);

    // A relative library folder is tried in each folder of the workspace, the story's own first.
    const librariesOf = (settings: Settings, bases: readonly (string | undefined)[]): string[] => [
      ...new Set(
        settings["tads.libraries"].flatMap((path) =>
          bases.map((base) => enginePath(path.replace(/^\$\{workspaceFolder\}/, "."), base)),
        ),
      ),
    ];
    const libraries = librariesOf(this.#window, folders.length > 0 ? folders : [undefined]);
    const folderLibraries = this.#folders.map(
      ([folder, own]) => [folder, librariesOf(own, [folder, ...folders])] as const,
    );
    const { setup } = workspace;
    if (JSON.stringify([libraries, folderLibraries]) !== JSON.stringify([setup.libraries, setup.folderLibraries]))
      workspace.configure({ libraries, folderLibraries });
  }
}
