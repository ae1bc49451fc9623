import { type FSWatcher, watch } from "chokidar";
import { childOf, dirname, isWithin } from "../core/paths";
import { enginePath } from "./disk";
import { languageOf } from "./languages";
import type { FailureLog } from "./log";
import { type Change, Poller } from "./poller";
import type { Workspace } from "./workspace";

/** Saving one file makes several events, and switching branches makes hundreds. */
const SETTLE_MS = 20;

export interface WatcherOptions {
  /** Whether the editor tells us of changes in the workspace's folders. */
  editorWatches(): boolean;
  /** Called once the workspace's files have taken in changes at these paths. */
  changed(paths: string[]): void;
  readonly log: FailureLog;
}

/**
 * Follows changes on disk to whatever the workspace has asked for. Only the folders from which files were read have a
 * watcher, and on Windows none has, since that would lock the folders above it. All else is polled: what is missing,
 * and, at leisure, folders that hold nothing of a story.
 */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #poller = new Poller((path, change) => this.#note(path, change));
  readonly #pending = new Map<string, Change>();
  #timer: NodeJS.Timeout | undefined;
  #failed = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly options: WatcherOptions,
  ) {}

  /** Call when the workspace may have read something new. */
  sync(): void {
    const { files, setup } = this.workspace;
    const { paths, known } = files;
    const roots = setup.folders.map((folder) => paths.realOf(folder));
    const inRoots = (path: string): boolean => roots.some((root) => isWithin(root, paths.realOf(path)));
    const isReported = (path: string): boolean => this.options.editorWatches() && inRoots(path);
    const folderOf = (path: string): string => dirname(paths.realOf(path));

    const read = [...known.files].flatMap(([path, file]) => (file ? folderOf(path) : []));
    const busy = new Set([...roots.filter((_, at) => known.folders.get(setup.folders[at] ?? "")), ...read]);
    const canWatch = process.platform !== "win32" && !this.#failed;
    const wanted = new Set(canWatch ? [...busy].filter((folder) => !isReported(folder)) : []);
    for (const folder of this.#watchers.keys()) if (!wanted.has(folder)) this.#forget(folder);
    for (const folder of wanted) if (!this.#watchers.has(folder)) this.#watchers.set(folder, this.#watch(folder));

    // An editor may leave folders out, so what it watches is polled too, at leisure.
    this.#poller.follow([
      ...[...wanted].map((path) => ({ path, found: true, idle: false })),
      ...[...known.files]
        .filter(([path, file]) => !file || !wanted.has(folderOf(path)))
        .map(([path, file]) => ({ path, found: !!file, idle: isReported(path) })),
      ...[...known.folders].map(([path, entries]) => {
        const holdsOthers = !!entries?.length && !busy.has(paths.realOf(path)) && inRoots(path);
        return { path, found: !!entries, idle: holdsOthers || (isReported(path) && !setup.folders.includes(path)) };
      }),
    ]);
  }

  async close(): Promise<void> {
    clearTimeout(this.#timer);
    this.#poller.close();
    await Promise.all([...this.#watchers.values()].map((watcher) => watcher.close()));
    this.#watchers.clear();
  }

  #watch(folder: string): FSWatcher {
    const { files } = this.workspace;
    const matters = (path: string): boolean =>
      languageOf(path) !== undefined || files.known.files.has(files.mainPathOf(path));
    return (
      watch(folder, {
        depth: 0,
        ignoreInitial: true,
        ignorePermissionErrors: true,
        ignored: (path) => enginePath(path) !== folder,
      })
        // Raw events tell of every entry, at no cost for each, and of writes too close together for chokidar.
        .on("raw", (event, name) => {
          const path = childOf(folder, name ?? "");
          if (name && (event === "rename" || matters(path))) this.#note(path, "whole");
        })
        // Whatever changed between reading the folder and watching it.
        .on("ready", () => {
          this.#note(folder, "entries");
          for (const path of files.known.files.keys())
            if (dirname(files.paths.realOf(path)) === folder) this.#note(path, "whole");
        })
        .on("error", (error) => {
          if (!this.#failed) this.options.log(`watching ${folder}`, error);
          this.#failed = true;
          this.#note(folder, "entries");
        })
    );
  }

  #forget(folder: string): void {
    void this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }

  #note(path: string, change: Change): void {
    if (this.#pending.get(path) !== "whole") this.#pending.set(path, change);
    this.#timer ??= setTimeout(() => this.#apply(), SETTLE_MS);
  }

  #apply(): void {
    const { files } = this.workspace;
    const [entries = [], whole = []] = ["entries", "whole"].map((wanted) =>
      [...this.#pending].flatMap(([path, change]) => (change === wanted ? path : [])),
    );
    this.#pending.clear();
    this.#timer = undefined;
    // A folder that was replaced by another of the same name needs a new watcher.
    const watched = this.#watchers.size;
    for (const folder of this.#watchers.keys()) if (whole.some((path) => isWithin(path, folder))) this.#forget(folder);
    if (entries.length > 0) files.relist(entries);
    if (whole.length > 0) files.refresh(whole);
    if (this.#failed || this.#watchers.size < watched) this.sync();
    if (files.hasChanges) this.options.changed([...entries, ...whole]);
  }
}
