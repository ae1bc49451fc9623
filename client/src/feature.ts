import type { Disposable, ExtensionContext } from "vscode";
import type { Server } from "./server";

/** What a feature is given. Whatever it registers through this ends with the extension. */
export interface Extension {
  readonly context: ExtensionContext;
  readonly server: Server;
  keep(...disposables: Disposable[]): void;
  /** Registers a command. If it fails, the author is told why and offered the log. */
  command<Args extends unknown[]>(id: string, run: (...args: Args) => unknown): void;
}

/** One file in features/, listed in extension.ts. It runs at activation, perhaps before any server has started. */
export type Feature = (extension: Extension) => void;
