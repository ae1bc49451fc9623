import { EventEmitter, window, type CancellationToken, type Disposable, type ExtensionContext } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";

export type ServerState = "idle" | "starting" | "running" | "stopped";

/** The language server's process. It starts when first needed, and listeners outlive its restarts. */
export class Server {
  readonly log = window.createOutputChannel("Storylint", { log: true });
  state: ServerState = "idle";
  private readonly stateChanges = new EventEmitter<ServerState>();
  readonly onDidChangeState = this.stateChanges.event;
  private readonly notifications = new EventEmitter<{ method: string; params: unknown }>();
  private readonly methods = new Set<string>();
  private started: Promise<LanguageClient> | undefined;

  constructor(private readonly context: ExtensionContext) {
    context.subscriptions.push(this.log, this.stateChanges, this.notifications);
  }

  /** Starts the server unless that was done before. A failure shows in the status bar and the log. */
  wake(): void {
    this.client().catch(() => undefined);
  }

  /** The running client, for its converters and for what the methods below do not cover. */
  client(): Promise<LanguageClient> {
    return (this.started ??= this.start());
  }

  async request<Result>(method: string, params: object = {}, token?: CancellationToken): Promise<Result> {
    const client = await this.client();
    if (this.state === "stopped") throw new Error('The server has stopped. Run "Storylint: Restart server".');
    return token ? client.sendRequest(method, params, token) : client.sendRequest(method, params);
  }

  /** Runs one of the server's commands. */
  execute<Result>(command: string, ...args: unknown[]): Promise<Result> {
    return this.request("workspace/executeCommand", { command, arguments: args });
  }

  /** Tells a server that has been started. One that starts later reads the present state for itself. */
  notify(method: string, params: object): void {
    this.started?.then((client) => client.sendNotification(method, params)).catch(() => undefined);
  }

  /** Call it as the feature is set up, before the server starts. */
  onNotification<Params>(method: string, listener: (params: Params) => void): Disposable {
    this.methods.add(method);
    return this.notifications.event((event) => event.method === method && listener(event.params as Params));
  }

  async restart(): Promise<void> {
    this.started = this.stop().then(() => this.start());
    await this.started;
  }

  async stop(): Promise<void> {
    const client = await this.started?.catch(() => undefined);
    // A server that is stuck does not answer; the client then ends its process.
    await client?.dispose().catch((error: unknown) => this.log.warn(String(error)));
  }

  private async start(): Promise<LanguageClient> {
    this.enter("starting");
    try {
      const { createClient } = await import("./language-client");
      const client = createClient(this.context, this.log, (state) => this.enter(state));
      for (const method of this.methods) {
        client.onNotification(method, (params: unknown) => this.notifications.fire({ method, params }));
      }
      await client.start();
      return client;
    } catch (error) {
      this.log.error(String(error));
      this.enter("stopped");
      throw error;
    }
  }

  private enter(state: ServerState): void {
    if (state !== this.state) this.stateChanges.fire((this.state = state));
  }
}
