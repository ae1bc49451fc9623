import {
  type FromPage,
  PLAY_REQUESTS,
  type PlayRequest,
  type SavedWalkthrough,
  type SourceLocation,
  type ToPage,
} from "@storylint/shared/play";
import { Uri, type WebviewPanel, window, workspace } from "vscode";
import type { Extension } from "../feature";
import { saveStoryFiles } from "../jobs";
import { plain } from "../wording";
import { openPanel, showBeside } from "../webview";

/** The story beside the text. The server plays it, the page shows it, and this carries their messages. */
export class PlayPanel {
  readonly view: WebviewPanel;
  /** The URI of the root file or makefile. */
  story: string | undefined;
  /** For a page that is not ready yet, or that starts over in another window. */
  #latest: ToPage[] = [];
  #closed = false;

  constructor(private readonly extension: Extension) {
    this.view = openPanel(extension, "storylint.play", "Play", "play-page.js", false);
    this.view.onDidDispose(() => (this.#closed = true));
    this.view.webview.onDidReceiveMessage((message: FromPage) =>
      this.#answer(message).catch((error: unknown) => window.showErrorMessage(plain(`Storylint: ${messageOf(error)}`))),
    );
  }

  /** A refusal shows in the panel. */
  async request(request: PlayRequest): Promise<void> {
    await this.extension.server
      .request(PLAY_REQUESTS.play, request)
      .catch((error: unknown) => this.show({ type: "notice", text: messageOf(error) }));
  }

  show(message: ToPage): void {
    if (this.#closed) return;
    this.#latest = [...this.#latest.filter(({ type }) => type === "view" && message.type !== "view"), message];
    if (message.type === "view") [this.story, this.view.title] = [message.view.story, `Play: ${message.view.title}`];
    void this.view.webview.postMessage(message);
  }

  async #answer(message: FromPage): Promise<void> {
    const { server } = this.extension;
    if (message.type === "ready") return this.#latest.forEach((each) => this.show(each));
    if (message.type === "save") return this.#save();
    if (message.type === "show-source") return this.#open(message.location);
    if (message.type === "show-spot") return this.#open(await server.request(PLAY_REQUESTS.locate, message.spot));
    // After a refusal, or a new server, there is no play to restart.
    if (message.type === "restart") await this.request({ type: "open", uri: this.story });
    await this.request(message);
  }

  async #open(location: SourceLocation | null): Promise<void> {
    const { asLocation } = (await this.extension.server.client()).protocol2CodeConverter;
    if (location) await showBeside(this.view, asLocation(location), window.visibleTextEditors[0]?.viewColumn);
  }

  async #save(): Promise<void> {
    const name = await window.showInputBox({
      title: "Save as walkthrough",
      prompt: "A name for it, such as 'good ending'",
    });
    if (name === undefined) return;
    await saveStoryFiles();
    const { uri, passes } = await this.extension.server.request<SavedWalkthrough>(PLAY_REQUESTS.save, { name });
    const saved = plain(`Saved ${workspace.asRelativePath(Uri.parse(uri))}.`);
    const text = passes ? saved : `${saved} It fails until the error that it meets is mended.`;
    const start = { line: 0, character: 0 };
    if (await window.showInformationMessage(text, "Open")) await this.#open({ uri, range: { start, end: start } });
  }
}

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
