import type { Files, FolderEntry } from "../../core/files";
import { basename, childOf, dirname, foldName, isAbsolute, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";

type Kind = FolderEntry["kind"];
type Listing = readonly FolderEntry[] | undefined;

/** Finds files whatever their letter case, and remembers what it saw so that work based on it can be kept. */
export class Disk {
  readonly #listings = new Map<string, Listing>();
  readonly #byName = new Map<string, Map<string, FolderEntry>>();
  readonly #reads = new Map<string, SourceFile | undefined>();
  readonly #foundAs = new Map<string, string>();

  constructor(private files: Files) {}

  /** Whether `files`, which are used from now on, still give every answer given so far. */
  isCurrent(files: Files): boolean {
    this.files = files;
    for (const [path, file] of this.#reads) if (files.read(path) !== file) return false;
    for (const [folder, seen] of this.#listings) {
      const listing = files.list(folder);
      if (listing === seen) continue;
      if (!sameListing(listing, seen)) return false;
      this.#listings.set(folder, listing);
    }
    return true;
  }

  read(path: string): SourceFile | undefined {
    const file = this.files.read(path);
    this.#reads.set(path, file);
    return this.found(path, file);
  }

  /** Notes that `path` led to `file`, which has another where there are links. */
  found(path: string, file: SourceFile | undefined): SourceFile | undefined {
    if (file && file.path !== path) this.#foundAs.set(file.path, path);
    return file;
  }

  /** The compiler knows a file by the path that led to it, and looks for its neighbours there. */
  pathOf({ path }: SourceFile): string {
    return this.#foundAs.get(path) ?? path;
  }

  list(folder: string): Listing {
    if (!this.#listings.has(folder)) this.#listings.set(folder, this.files.list(folder));
    return this.#listings.get(folder);
  }

  /** The true path of what an author wrote, with either kind of slash and in any letter case. */
  find(folder: string, written: string, kind: Kind = "file"): string | undefined {
    const slashed = written.replaceAll("\\", "/");
    if (isAbsolute(slashed)) {
      const path = resolvePath(folder, slashed);
      if (kind === "folder") return this.list(path) && path;
      return this.#child(dirname(path), basename(path), kind);
    }
    const steps = slashed.split("/").filter((step) => step !== "" && step !== ".");
    let path: string | undefined = folder;
    for (const [at, step] of steps.entries()) {
      path = step === ".." ? dirname(path) : this.#child(path, step, at === steps.length - 1 ? kind : "folder");
      if (path === undefined) return undefined;
    }
    return steps.length > 0 || kind === "folder" ? path : undefined;
  }

  findIn(folders: Iterable<string>, written: string): string | undefined {
    for (const folder of folders) {
      const path = this.find(folder, written);
      if (path) return path;
    }
    return undefined;
  }

  #child(folder: string, name: string, kind: Kind): string | undefined {
    let entries = this.#byName.get(folder);
    if (!entries) {
      const listing = this.list(folder) ?? [];
      // Exact names go in last, so that they win where two differ only in case.
      entries = new Map(listing.map((entry) => [entry.kind + foldName(entry.name), entry]));
      for (const entry of listing) entries.set(entry.kind + entry.name, entry);
      this.#byName.set(folder, entries);
    }
    const entry = entries.get(kind + name) ?? entries.get(kind + foldName(name));
    return entry && childOf(folder, entry.name);
  }
}

function sameListing(a: Listing, b: Listing): boolean {
  if (!a || a.length !== b?.length) return false;
  return a.every(({ name, kind }, at) => b[at]?.name === name && b[at].kind === kind);
}
