import type { Files } from "../core/files";
import { LIMITS } from "../core/limits";
import { ancestorsOf, basename, dirname, isWithin, relativePath, resolvePath } from "../core/paths";
import { PLAIN_UTF8, SourceFile } from "../core/text";
import { type DiskEntry, listOnDisk, readFromDisk, realPathOf, TOO_LARGE, unreadable } from "./disk";
import type { Decoded } from "./encoding";

type Listing = readonly DiskEntry[] | undefined;

export interface Changes {
  /** The files and folders for which the store now gives another answer. */
  readonly paths: Set<string>;
  /** Some file or folder came or went. */
  moved: boolean;
}

/** Files as the author sees them: the editor's text where a file is open, else the disk's, read once. */
export class FileStore implements Files {
  readonly #files = new Map<string, SourceFile | undefined>();
  readonly #listings = new Map<string, Listing>();
  readonly #unsaved = new Map<string, string>();
  readonly #mainPaths = new Map<string, string>();
  #roots: readonly (readonly [folder: string, real: string])[] = [];
  #moves = 0;
  #changes: Changes = { paths: new Set(), moved: false };

  read(asked: string): SourceFile | undefined {
    const path = this.mainPathOf(asked);
    if (!this.#files.has(path)) this.#files.set(path, this.#load(path));
    return this.#files.get(path);
  }

  list(folder: string): Listing {
    if (!this.#listings.has(folder)) this.#listings.set(folder, this.#loadListing(folder));
    return this.#listings.get(folder);
  }

  /** A file below a root has one path, however many links lead to it, and so is one file to every story. */
  mainPathOf(path: string): string {
    let main = this.#mainPaths.get(path);
    if (main === undefined) this.#mainPaths.set(path, (main = this.#findMainPath(path)));
    return main;
  }

  setRoots(folders: readonly string[]): void {
    this.#roots = folders.map((folder) => [folder, realPathOf(folder) ?? folder]);
    this.#moves++;
    this.#refreshMainPaths(() => true);
  }

  /** The editor's text stands in for the disk's until `close`. */
  edit(path: string, text: string): void {
    const isNew = !this.#unsaved.has(path);
    this.#unsaved.set(path, text);
    const known = this.#files.get(path);
    if (isNew || !known || known.storage.unreadable) this.refresh([path]);
    else this.#replace(path, withText(path, text, known));
  }

  close(path: string): void {
    if (this.#unsaved.delete(path)) this.refresh([path]);
  }

  /** Reads again whatever is known at or below `paths`, or everything. */
  refresh(paths?: readonly string[]): void {
    const named = new Set(paths);
    const above = new Set(paths?.flatMap(ancestorsOf));
    const isAffected = (path: string): boolean => {
      for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1))
        if (named.has(path.slice(0, end))) return true;
      return paths === undefined;
    };
    this.#refreshMainPaths(isAffected);
    for (const path of this.#files.keys()) if (isAffected(path)) this.#replace(path, this.#load(path));
    for (const [folder, known] of this.#listings) {
      if (!above.has(folder) && !isAffected(folder)) continue;
      const listing = this.#loadListing(folder);
      if (JSON.stringify(listing) === JSON.stringify(known)) continue;
      this.#listings.set(folder, listing);
      this.#note(folder, true);
    }
  }

  /** What has changed since the last call. */
  takeChanges(): Changes {
    const changes = this.#changes;
    this.#changes = { paths: new Set(), moved: false };
    return changes;
  }

  get hasChanges(): boolean {
    return this.#changes.paths.size > 0;
  }

  /** Grows whenever `knownFolders` may give another answer. */
  get layoutVersion(): number {
    return this.#files.size + this.#listings.size + this.#moves;
  }

  /** Whether anything has asked for this file. */
  knows(path: string): boolean {
    return this.#mainPaths.has(path) || this.#files.has(path);
  }

  /** The folders that were listed, and those of the files that were read. */
  knownFolders(): { listed: string[]; withFiles: string[] } {
    const present = (known: Map<string, unknown>): string[] => [...known.keys()].filter((path) => known.get(path));
    const withFiles = present(this.#files).map((path) => path.slice(0, path.lastIndexOf("/")) || "/");
    return { listed: present(this.#listings), withFiles };
  }

  #findMainPath(path: string): string {
    const real = this.#roots.length > 0 ? realPathOf(path) : undefined;
    const root = real === undefined ? undefined : this.#roots.find(([, realRoot]) => isWithin(realRoot, real));
    return root && real ? resolvePath(root[0], relativePath(root[1], real)) : path;
  }

  #refreshMainPaths(isAffected: (path: string) => boolean): void {
    for (const [path, known] of this.#mainPaths) {
      if (!isAffected(path) && !isAffected(known)) continue;
      const main = this.#findMainPath(path);
      if (main === known) continue;
      this.#mainPaths.set(path, main);
      this.#note(path, true);
    }
  }

  #load(path: string): SourceFile | undefined {
    const saved = readFromDisk(path);
    const text = this.#unsaved.get(path);
    return text === undefined ? saved && new SourceFile(path, saved.text, saved.storage) : withText(path, text, saved);
  }

  #loadListing(folder: string): Listing {
    let entries = listOnDisk(folder);
    for (const path of this.#unsaved.keys()) {
      const name = dirname(path) === folder ? basename(path) : undefined;
      if (name && !entries?.some((entry) => entry.name === name))
        (entries ??= []).push({ name, kind: "file", link: false });
    }
    return entries?.sort((a, b) => (a.name < b.name ? -1 : 1));
  }

  /** An unchanged file stays the same object, and so keeps all that was worked out from it. */
  #replace(path: string, file: SourceFile | undefined): void {
    const known = this.#files.get(path);
    if (known?.text === file?.text && JSON.stringify(known?.storage) === JSON.stringify(file?.storage)) return;
    this.#files.set(path, file);
    this.#note(path, !known || !file);
  }

  #note(path: string, moved: boolean): void {
    this.#changes.paths.add(path);
    this.#changes.moved ||= moved;
    if (moved) this.#moves++;
  }
}

/** Unsaved text will be stored the way that the file is now. */
function withText(path: string, text: string, saved: Decoded | undefined): SourceFile {
  if (text.length > LIMITS.fileSize) return new SourceFile(path, "", unreadable(TOO_LARGE).storage);
  return new SourceFile(path, text, saved && !saved.storage.unreadable ? saved.storage : PLAIN_UTF8);
}
