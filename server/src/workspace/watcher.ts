import { type FSWatcher, watch } from "chokidar";
import { isWithin, resolvePath } from "../core/paths";
import { enginePath } from "./disk";
import { languageOf } from "./languages";
import type { FailureLog } from "./log";
import type { Workspace } from "./workspace";

/** Saving one file makes several events, and switching branches makes hundreds. */
const SETTLE_MS = 20;

/**
 * Follows changes on disk. It watches just the folders that the workspace has looked into, each without its
 * subfolders, so a huge `node_modules` costs nothing and a library outside the workspace is followed too.
 */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #pending = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #failed = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly onChange: (paths: string[]) => void,
    private readonly log: FailureLog,
  ) {}

  /** Call when the workspace may have read something new. */
  sync(): void {
    const { listed, withFiles } = this.workspace.files.knownFolders();
    const { folders } = this.workspace.setup;
    const wanted = new Set([...listed.filter((path) => folders.some((root) => isWithin(root, path))), ...withFiles]);
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#forget(folder);
    for (const folder of wanted) if (!this.#watchers.has(folder)) this.#watchers.set(folder, this.#watch(folder));
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    await Promise.all([...this.#watchers.values()].map((watcher) => watcher.close()));
    this.#watchers.clear();
  }

  #watch(folder: string): FSWatcher {
    const matters = (path: string): boolean => languageOf(path) !== undefined || this.workspace.files.knows(path);
    return (
      watch(folder, {
        depth: 0,
        ignoreInitial: true,
        ignorePermissionErrors: true,
        atomic: false,
        ignored: (path, stats) => stats !== undefined && !stats.isDirectory() && !matters(enginePath(path)),
      })
        .on("all", (_, path) => this.#note(enginePath(path)))
        // Raw events also tell of files that came to matter later, and of writes too close together for chokidar.
        .on("raw", (event, name, details) => {
          const { watchedPath } = details as { watchedPath?: string };
          if (!name || enginePath(watchedPath ?? "") !== folder) return;
          const path = resolvePath(folder, name);
          if (event === "rename") this.#forgetBelow(path);
          if (event === "rename" || matters(path)) this.#note(path);
        })
        // Whatever changed between reading the folder and watching it.
        .on("ready", () => this.#note(folder))
        .on("error", (error) => {
          if (!this.#failed) this.log(`watching ${folder}`, error);
          this.#failed = true;
        })
    );
  }

  /** A folder that was replaced by another of the same name needs a new watcher. */
  #forgetBelow(path: string): void {
    if (!this.#watchers.has(path)) return;
    for (const folder of this.#watchers.keys()) if (isWithin(path, folder)) this.#forget(folder);
  }

  #forget(folder: string): void {
    void this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }

  #note(path: string): void {
    this.#pending.add(path);
    this.#timer ??= setTimeout(() => {
      const paths = [...this.#pending];
      this.#pending.clear();
      this.#timer = undefined;
      this.onChange(paths);
      this.sync();
    }, SETTLE_MS);
  }
}
