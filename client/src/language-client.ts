import { PLAY_FROM } from "@storylint/shared/play";
import { EDITOR_TEXT, type InitializationOptions, SHOW_WAYS_IN } from "@storylint/shared/protocol";
import { Uri, workspace, type ExtensionContext, type LogOutputChannel } from "vscode";
import {
  ExecuteCommandRequest,
  LanguageClient,
  RevealOutputChannelOn,
  State,
  type DynamicFeature,
  type InitializeParams,
  type StaticFeature,
} from "vscode-languageclient/node";
import { givingWay } from "./giving-way";
import { LANGUAGES } from "./languages";
import type { ServerState } from "./server";
import { currentSettings } from "./settings";

class Client extends LanguageClient {
  /** Features register the commands, so that those exist before the server does. The library would add them again. */
  override registerFeature(feature: StaticFeature | DynamicFeature<unknown>): void {
    if ("registrationType" in feature && feature.registrationType.method === ExecuteCommandRequest.method) return;
    super.registerFeature(feature);
  }

  protected override fillInitializeParams(params: InitializeParams): void {
    super.fillInitializeParams(params);
    params.capabilities.experimental = { storylint: [EDITOR_TEXT, PLAY_FROM, SHOW_WAYS_IN] };
  }
}

export function createClient(
  context: ExtensionContext,
  log: LogOutputChannel,
  onState: (state: ServerState) => void,
): LanguageClient {
  const client = new Client(
    "storylint",
    "Storylint",
    {
      // The editor's own Node, so that an author needs none.
      command: process.execPath,
      args: [context.asAbsolutePath("server/storylint.mjs"), "lsp", "--stdio"],
      // Windows looks for programs in the current folder first, and a story's folder may not be trusted.
      options: { cwd: context.extensionPath, env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
    },
    {
      documentSelector: ["file", "untitled"].flatMap((scheme) => LANGUAGES.map((language) => ({ scheme, language }))),
      initializationOptions: (): InitializationOptions => ({
        trusted: workspace.isTrusted,
        settings: currentSettings(),
      }),
      middleware: givingWay(context),
      outputChannel: log,
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      // Hovers quote authors' and plugins' text, which must not be able to run a command.
      markdown: { isTrusted: false, supportHtml: false },
    },
  );
  // Only the editor knows which encoding its settings and its guesses come to for a file.
  client.onRequest(EDITOR_TEXT, ({ uri }: { uri: string }) =>
    workspace.openTextDocument(Uri.parse(uri)).then(
      (document) => document.getText(),
      () => null,
    ),
  );
  client.onDidChangeState(({ newState }) => {
    onState(newState === State.Running ? "running" : newState === State.Starting ? "starting" : "stopped");
  });
  return client;
}
