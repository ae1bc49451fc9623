import { type FromViewer, MAP_REQUESTS, type MapResult, type ToViewer } from "@storylint/shared/map";
import { PLAY_FROM } from "@storylint/shared/play";
import { commands, env, type TextEditor, Uri, type ViewColumn, type WebviewPanel, window, workspace } from "vscode";
import type { Location } from "vscode-languageclient";
import type { Extension } from "../feature";
import { openPanel, showBeside } from "../webview";

/** The map beside the text. The server gives the places and links, and the viewer inside the panel does the rest. */
export class MapPanel {
  readonly view: WebviewPanel;
  /** The story that the viewer has, and the version of its map. */
  #shown: Omit<MapResult, "map"> | undefined;
  /** Each step talks to the viewer only when it is ready and the steps before are done. */
  #steps: Promise<unknown>;
  #column: ViewColumn | undefined;
  /** Where the cursor was when the viewer was last told of it. */
  #followed = "";
  #closed = false;

  constructor(private readonly extension: Extension) {
    this.view = openPanel(extension, "storylint.map", "Map", "viewer.js", true);
    this.view.onDidDispose(() => (this.#closed = true));
    this.#steps = new Promise<void>((resolve) => {
      this.view.onDidDispose(() => resolve());
      this.view.webview.onDidReceiveMessage((message: FromViewer) => {
        if (message.type === "ready") resolve();
        this.#answer(message).catch((error: unknown) => window.showErrorMessage(`Storylint: ${String(error)}`));
      });
    });
  }

  /** Shows the story of this file, or keeps to the one that is shown. Sends the map only if it has changed. */
  refresh(file?: Uri): Promise<void> {
    return this.#step(async () => {
      const { story, version: known } = this.#shown ?? {};
      const ask = (uri?: string): Promise<MapResult | null> =>
        this.extension.server.request(MAP_REQUESTS.map, { uri, story, known });
      const result = (file && (await ask(file.toString()))) ?? (story && (await ask(story))) ?? (await ask());
      if (!result) {
        this.#shown = undefined;
        return this.#post({ type: "notice", text: "Open a file of a Bardic or TADS 3 story to see its map." });
      }
      const { map, ...shown } = result;
      this.#shown = shown;
      if (!map || this.#closed) return;
      this.view.title = `Map: ${map.title}`;
      this.#post({ type: "map", story: shown.story, map });
    });
  }

  /** Marks the place at the editor's cursor, and gives it. With `ifMoved`, a cursor at rest leaves the author's pick alone. */
  follow(editor: TextEditor, ifMoved = false): Promise<string | null> {
    this.#column = editor.viewColumn ?? this.#column;
    return this.#step(async () => {
      const { line, character } = editor.selection.active;
      const params = { uri: editor.document.uri.toString(), story: this.#shown?.story, position: { line, character } };
      const place = await this.extension.server.request<string | null>(MAP_REQUESTS.placeAt, params);
      const followed = JSON.stringify([params, place]);
      if (place !== null && !(ifMoved && followed === this.#followed)) this.#post({ type: "cursor", place });
      this.#followed = followed;
      return place;
    });
  }

  send(message: ToViewer): Promise<void> {
    return this.#step(async () => this.#post(message));
  }

  #step<T>(run: () => Promise<T>): Promise<T> {
    const result = this.#steps.then(run);
    this.#steps = result.catch(() => undefined);
    return result;
  }

  #post(message: ToViewer): void {
    if (!this.#closed) void this.view.webview.postMessage(message);
  }

  async #answer(message: FromViewer): Promise<void> {
    if (message.type === "ready" && this.#shown) {
      // A panel that is moved to another window starts over.
      this.#shown = { ...this.#shown, version: "" };
      this.#followed = "";
      await this.refresh();
    }
    if (message.type === "open") await this.#open(message.place);
    if (message.type === "play") await commands.executeCommand(PLAY_FROM, this.#shown?.story, message.place);
    if (message.type === "save") await this.#save(message.name, message.text);
    if (message.type === "copy") {
      await env.clipboard.writeText(message.text);
      window.setStatusBarMessage("The route is on the clipboard", 4000);
    }
  }

  async #open(place: string): Promise<void> {
    const { server } = this.extension;
    const found = await server.request<Location | null>(MAP_REQUESTS.locate, { story: this.#shown?.story, place });
    if (!found) return;
    await showBeside(this.view, (await server.client()).protocol2CodeConverter.asLocation(found), this.#column);
  }

  async #save(name: string, text: string): Promise<void> {
    const story = this.#shown && Uri.parse(this.#shown.story);
    const defaultUri = story?.scheme === "file" ? Uri.joinPath(story, "..", name) : undefined;
    const target = await window.showSaveDialog({ defaultUri, title: "Export the map" });
    if (target) await workspace.fs.writeFile(target, new TextEncoder().encode(text));
  }
}
