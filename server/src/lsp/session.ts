import type { PluginStatus } from "@storylint/shared/protocol";
import type { Settings } from "@storylint/shared/settings";
import { EventEmitter } from "node:events";
import {
  CancellationToken,
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentPositionParams,
  type WorkDoneProgressReporter,
} from "vscode-languageserver/node";
import type { Finding } from "../core/finding";
import type { Story } from "../core/story";
import type { SourceFile, Span } from "../core/text";
import type { Cursor } from "../ide/cursor";
import { describeFailure, type FailureLog } from "../workspace/log";
import type { Project } from "../workspace/project";
import { Workspace } from "../workspace/workspace";
import { Configuration } from "./configuration";
import { toOffset } from "./convert";
import { DiagnosticsPublisher } from "./diagnostics";
import { Documents } from "./documents";
import { Linter } from "./linter";

/** One file in features/, listed in features/index.ts. It registers its handlers and gives what it can do. */
export type Feature = (session: Session) => ServerCapabilities | undefined;

export type ServerCommand = (
  args: readonly unknown[],
  cancelled: CancellationToken,
  progress: WorkDoneProgressReporter,
) => unknown;

/** One part of a hover. Authors' text in it must have gone through `plainText` or `codeBlock`. */
export interface HoverPart {
  readonly span: Span;
  readonly markdown: string;
}

export type HoverSource = (file: SourceFile, offset: number) => readonly HoverPart[] | Promise<readonly HoverPart[]>;

interface Events {
  /** The client is ready for messages. */
  initialized: [];
  /** The last wave of findings was published for the current text. */
  linted: [];
  /** Something may have changed a story, which has not been read again yet. */
  changed: [];
  /** `settings` or `trusted` changed. */
  configured: [];
  /** These paths, or something below them, changed on disk. */
  disk: [paths: readonly string[]];
  /** "Lint workspace" wants everything done afresh. */
  reread: [];
  saved: [path: string];
  /** Synchronous clean-up only: the process may end at once. */
  shutdown: [];
}

/** What the features of one server share. */
export class Session {
  readonly log: FailureLog = (during, error) => this.connection.console.error(describeFailure(during, error));
  readonly workspace = new Workspace(this.log);
  readonly documents = new Documents(this.workspace);
  readonly commands = new Map<string, ServerCommand>();
  readonly hoverSources: HoverSource[] = [];
  /** Work that "Lint workspace" waits for, besides the built-in rules. */
  readonly slowWork: (() => Promise<unknown>)[] = [];
  client: ClientCapabilities = {};
  readonly configuration = new Configuration(this);
  /** Whether authors' code, and programs that settings name, may run. */
  trusted = false;
  pluginStatus: (project: Project) => PluginStatus = () => ({ state: "none", count: 0 });

  readonly #events = new EventEmitter().setMaxListeners(0);
  readonly #linter: Linter;

  constructor(readonly connection: Connection) {
    const publisher = new DiagnosticsPublisher(connection, this.documents);
    this.#linter = new Linter(this.workspace, publisher, this.log, () => this.emit("linted"));
    this.on("shutdown", () => this.#linter.stop());
    this.on("reread", () => publisher.repeat());
  }

  /** Those of the window. What concerns one story goes by `configuration.settingsFor` its entry. */
  get settings(): Settings {
    return this.configuration.settingsFor();
  }

  /** Whether the editor has this command or request of our own extension's. */
  offers(name: string): boolean {
    const { storylint } = (this.client.experimental ?? {}) as { storylint?: unknown };
    return Array.isArray(storylint) && storylint.includes(name);
  }

  /** A listener that fails is logged, and costs the others nothing. */
  on<Name extends keyof Events>(name: Name, listener: (...args: Events[Name]) => unknown): void {
    this.#events.on(name, (...args: unknown[]) => {
      (async () => listener(...(args as Events[Name])))().catch((error) => this.log(`handling '${name}'`, error));
    });
  }

  emit<Name extends keyof Events>(name: Name, ...args: Events[Name]): void {
    this.#events.emit(name, ...args);
  }

  /** Call after any change to the workspace or to a project's outside findings. */
  relint(): void {
    this.#linter.request();
    this.emit("changed");
  }

  /** The findings for the current text, by path, once the last wave has been published. */
  findings(): Promise<ReadonlyMap<string, readonly Finding[]>> {
    return this.#linter.findings();
  }

  /** What the author sees now. Some may be from an older text, and those have no fixes. */
  shownFindings(): Promise<ReadonlyMap<string, readonly Finding[]>> {
    return this.#linter.shown();
  }

  /**
   * Wraps a request's handler. The stories are up to date when it runs, though the rules may not have run.
   * It is skipped if the request was cancelled; if it throws, that is logged and the answer is `null`.
   */
  answer<Params, Result>(
    handler: (params: Params, cancelled: CancellationToken) => Result | Promise<Result>,
  ): (params: Params, cancelled: CancellationToken) => Promise<Result | null> {
    // A request that has no parameters comes with its token in their place.
    return async (params, cancelled = CancellationToken.None) => {
      try {
        this.#linter.publishDraft();
        if (!cancelled.isCancellationRequested) await this.workspace.update();
        if (cancelled.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled");
        return await handler(params, cancelled);
      } catch (error) {
        if (error instanceof ResponseError) throw error;
        this.log("answering a request", error);
        return null;
      }
    };
  }

  /** Like `answer`, for a request about a whole file. It is seen as its first story sees it. */
  answerAbout<Result>(
    handler: (story: Story, file: SourceFile) => Result | Promise<Result>,
  ): (params: { textDocument: { uri: string } }, cancelled: CancellationToken) => Promise<Result | null> {
    return this.answer(({ textDocument: { uri } }) => {
      const [file, project] = [this.fileOf(uri), this.projectsOf(uri)[0]];
      return file && project ? handler(project.story, file) : null;
    });
  }

  fileOf(uri: string): SourceFile | undefined {
    const path = this.documents.pathOf(uri);
    return path === undefined ? undefined : this.workspace.files.read(path);
  }

  projectsOf(uri: string): Project[] {
    const path = this.documents.pathOf(uri);
    return path === undefined ? [] : this.workspace.projectsOf(path);
  }

  /** One for each story that the file belongs to. */
  cursorsAt({ textDocument: { uri }, position }: TextDocumentPositionParams): Cursor[] {
    const file = this.fileOf(uri);
    return file ? this.projectsOf(uri).map(({ story }) => ({ story, file, offset: toOffset(file, position) })) : [];
  }
}
