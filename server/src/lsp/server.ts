import { type InitializationOptions, SET_TRUSTED } from "@storylint/shared/protocol";
import {
  createConnection,
  DidChangeWorkspaceFoldersNotification,
  ErrorCodes,
  type InitializeParams,
  type InitializeResult,
  IPCMessageReader,
  IPCMessageWriter,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
  type WorkspaceFoldersChangeEvent,
} from "vscode-languageserver/node";
import { VERSION } from "../workspace/version";
import { FEATURES } from "./features";
import { Lifecycle } from "./lifecycle";
import { Session } from "./session";
import { uriOfPath } from "./uris";

export function startServer(transport: "stdio" | "ipc"): void {
  const lifecycle = new Lifecycle();
  const options = { messageStrategy: lifecycle };
  const connection =
    transport === "ipc"
      ? createConnection(new IPCMessageReader(process), new IPCMessageWriter(process), options)
      : createConnection(process.stdin, process.stdout, options);
  lifecycle.listen(connection);
  const session = new Session(connection);

  // A failure in one piece of work must not take the author's squiggles with it.
  process.on("uncaughtException", (error) => {
    try {
      session.log("working in the background", error);
    } catch {
      // The editor is gone.
      process.exit(1);
    }
  });
  process.on("exit", () => session.emit("shutdown"));
  for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) process.on(signal, () => process.exit(1));

  connection.onInitialize((params) => initialize(session, params));
  connection.onShutdown(() => session.emit("shutdown"));
  connection.listen();
}

function initialize(session: Session, params: InitializeParams): InitializeResult {
  const { connection, workspace, documents, configuration } = session;
  const options = (params.initializationOptions ?? {}) as InitializationOptions;
  const pathsOf = (folders: readonly { uri: string }[]): string[] =>
    folders.flatMap(({ uri }) => documents.learn(uri) ?? []);
  session.client = params.capabilities ?? {};
  session.trusted = options.trusted === true;
  documents.showsRelated = session.client.textDocument?.publishDiagnostics?.relatedInformation === true;
  const root = params.rootUri ?? (params.rootPath && uriOfPath(params.rootPath));
  workspace.configure({
    folders: pathsOf(params.workspaceFolders?.length ? params.workspaceFolders : root ? [{ uri: root }] : []),
  });
  configuration.listen(options.settings);

  documents.listen(connection, () => session.relint());
  connection.onInitialized(() => {
    // Registered by name, since the library's own helper refuses clients that did not announce folders.
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => changeFolders(event));
    session.emit("initialized");
    session.relint();
  });
  function changeFolders({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const kept = workspace.setup.folders.filter((folder) => !pathsOf(removed).includes(folder));
    workspace.configure({ folders: [...new Set([...kept, ...pathsOf(added)])] });
    configuration.foldersChanged();
    session.relint();
  }
  connection.onNotification(SET_TRUSTED, ({ trusted }: { trusted?: unknown }) => {
    session.trusted = trusted === true;
    session.emit("configured");
    session.relint();
  });

  const capabilities = FEATURES.map((feature) => feature(session) ?? {}).reduce(merge, {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
  });
  capabilities.executeCommandProvider = { commands: [...session.commands.keys()], workDoneProgress: true };
  connection.onExecuteCommand(({ command, arguments: args = [] }, cancelled, progress) => {
    const run = session.commands.get(command);
    if (!run) throw new ResponseError(ErrorCodes.InvalidParams, `Unknown command '${command}'`);
    return session.answer(() => run(args, cancelled, progress))(undefined, cancelled);
  });
  return { capabilities, serverInfo: { name: "storylint", version: VERSION } };
}

function merge(all: ServerCapabilities, more: ServerCapabilities): ServerCapabilities {
  return { ...all, ...more, workspace: { ...all.workspace, ...more.workspace } };
}
