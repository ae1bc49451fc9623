import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import {
  type ClientCapabilities,
  createProtocolConnection,
  type Diagnostic,
  type InitializeParams,
  type InitializeResult,
  type LogMessageParams,
  type ProtocolConnection,
  type PublishDiagnosticsParams,
  type Range,
  type RegistrationParams,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver-protocol/node";

export const uriOf = (path: string): string => pathToFileURL(path).href;

/** What nearly every editor can show. */
export const CAPABILITIES: ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    completion: { completionItem: { documentationFormat: ["markdown"] }, completionItemKind: { valueSet: [] } },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
    publishDiagnostics: { relatedInformation: true },
    rename: { prepareSupport: true },
  },
};

/** The least of an editor: it starts the built server and keeps what that publishes. For benchmarks and tests. */
export class LanguageClient {
  readonly server: ChildProcessWithoutNullStreams;
  readonly connection: ProtocolConnection;
  /** The latest for each URI. */
  readonly diagnostics = new Map<string, Diagnostic[]>();
  /** What the server logged as an error, or wrote to its standard error. */
  readonly failures: string[] = [];
  /** The methods that the server has registered for. */
  readonly registered: string[] = [];
  /** The exit status. */
  readonly exited: Promise<number | null>;
  readonly #listeners = new Set<(published: PublishDiagnosticsParams) => void>();
  readonly #versions = new Map<string, number>();

  constructor(command: string, env = process.env) {
    this.server = spawn(process.execPath, [command, "lsp", "--stdio"], { env });
    this.exited = once(this.server, "exit").then(([status]) => status as number | null);
    this.server.stderr.on("data", (chunk) => this.failures.push(String(chunk)));
    const { stdin, stdout } = this.server;
    this.connection = createProtocolConnection(new StreamMessageReader(stdout), new StreamMessageWriter(stdin));
    this.connection.onNotification("textDocument/publishDiagnostics", (published: PublishDiagnosticsParams) => {
      this.diagnostics.set(published.uri, published.diagnostics);
      for (const listener of this.#listeners) listener(published);
    });
    this.connection.onNotification("window/logMessage", ({ type, message }: LogMessageParams) => {
      if (type === 1) this.failures.push(message);
    });
    this.connection.onRequest("client/registerCapability", ({ registrations }: RegistrationParams) => {
      this.registered.push(...registrations.map(({ method }) => method));
    });
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
  }

  async initialize(folders: readonly string[], more: Partial<InitializeParams> = {}): Promise<InitializeResult> {
    const workspaceFolders = folders.map((folder) => ({ uri: uriOf(folder), name: folder }));
    const params = { processId: process.pid, rootUri: null, capabilities: CAPABILITIES, workspaceFolders, ...more };
    const result = await this.request<InitializeResult>("initialize", params);
    this.notify("initialized", {});
    return result;
  }

  request<Result>(method: string, params?: object): Promise<Result> {
    return params ? this.connection.sendRequest(method, params) : this.connection.sendRequest(method);
  }

  notify(method: string, params: object): void {
    void this.connection.sendNotification(method, params);
  }

  /** Gives the document's version. */
  open(uri: string, text: string, languageId = /\.bard$/i.test(uri) ? "bard" : "tads3"): number {
    const version = this.#nextVersion(uri);
    this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version, text } });
    return version;
  }

  /** Replaces `range`, or the whole text. Gives the document's new version. */
  change(uri: string, text: string, range?: Range): number {
    const version = this.#nextVersion(uri);
    this.notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text, range }] });
    return version;
  }

  close(uri: string): void {
    this.notify("textDocument/didClose", { textDocument: { uri } });
  }

  /** Gives a function that stops listening. */
  onPublish(listener: (published: PublishDiagnosticsParams) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Call right after `open` or `change`. */
  diagnosticsFor(uri: string, version: number): Promise<Diagnostic[]> {
    return new Promise((resolve, reject) => {
      const stop = this.onPublish((published) => {
        if (published.uri !== uri || (published.version ?? -1) < version) return;
        stop();
        ended.dispose();
        resolve(published.diagnostics);
      });
      const ended = this.connection.onDispose(() => reject(new Error(`The server ended. ${this.failures.join("\n")}`)));
    });
  }

  /** Ends the server as an editor does, and gives its exit status. */
  async stop(): Promise<number | null> {
    if (this.server.exitCode === null && this.server.signalCode === null) {
      await this.request("shutdown");
      await this.connection.sendNotification("exit");
    }
    return this.exited;
  }

  #nextVersion(uri: string): number {
    const version = (this.#versions.get(uri) ?? 0) + 1;
    this.#versions.set(uri, version);
    return version;
  }
}
