import type { Files } from "../core/files";
import { ancestorsOf, basename, dirname } from "../core/paths";
import type { LanguageId } from "../core/story";
import { SourceFile } from "../core/text";
import { type DiskEntry, listOnDisk, readFromDisk } from "./disk";
import type { Decoded } from "./encoding";
import { languageOf } from "./languages";
import { MainPaths } from "./main-paths";
import { unsavedText } from "./unsaved-text";

type Listing = readonly DiskEntry[] | undefined;

export interface Changes {
  /** The files and folders for which the store now gives another answer. */
  readonly paths: Set<string>;
  /** Some file or folder came or went. */
  moved: boolean;
}

/** Files as the author sees them: the editor's text where a file is open, else the disk's, read once. */
export class FileStore implements Files {
  readonly paths = new MainPaths((asked, before) => this.#renamed(asked, before));
  readonly #files = new Map<string, SourceFile | undefined>();
  readonly #listings = new Map<string, Listing>();
  /** By the path that the editor opened. The one that was edited last is last. */
  readonly #unsaved = new Map<string, { readonly text: string; readonly language?: LanguageId }>();
  /** What is on disk for the open files, by main path. */
  readonly #saved = new Map<string, Decoded | undefined>();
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

  /** The one path that a file has in every story. */
  mainPathOf(path: string): string {
    return this.paths.of(path);
  }

  /** By its ending, or else as the editor has it. */
  languageOf(path: string): LanguageId | undefined {
    return languageOf(path) ?? this.#unsavedAt(path)?.language;
  }

  setRoots(folders: readonly string[]): void {
    this.#moves++;
    this.paths.setRoots(folders);
  }

  /** The editor's text stands in for the disk's until `close`. */
  edit(opened: string, text: string, language?: LanguageId): void {
    const isNew = !this.#unsaved.delete(opened);
    this.#unsaved.set(opened, { text, language });
    const path = this.mainPathOf(opened);
    if (isNew || !this.#saved.has(path)) this.refresh([opened]);
    else this.#replace(path, this.#fileOf(path, unsavedText(text, this.#saved.get(path))));
  }

  close(opened: string): void {
    if (this.#unsaved.delete(opened)) this.refresh([opened]);
  }

  /** Reads again whatever is known at or below `paths`, or everything. */
  refresh(paths?: readonly string[]): void {
    const named = new Set(paths?.flatMap((path) => [path, this.paths.realOf(path), this.paths.entryOf(path)]));
    const isNamed = (path: string): boolean => {
      for (let end = path.length; end > 0; end = path.lastIndexOf("/", end - 1))
        if (named.has(path.slice(0, end)) || named.has(path.slice(0, end + 1))) return true;
      return paths === undefined || named.has("/");
    };
    const isAffected = (path: string): boolean => isNamed(path) || isNamed(this.paths.realOf(path));
    this.relist([...named].flatMap(ancestorsOf), isAffected);
    for (const path of this.#files.keys()) if (isAffected(path)) this.#replace(path, this.#load(path));
  }

  /** Lists the folders again, and any `more`, but reads none of their files. */
  relist(folders: readonly string[], more: (folder: string) => boolean = () => false): void {
    const real = new Set([...new Set(folders)].map((folder) => this.paths.realOf(folder)));
    const mayDiffer = (folder: string): boolean => real.has(this.paths.realOf(folder)) || more(folder);
    this.paths.refresh(mayDiffer);
    for (const [folder, known] of this.#listings) {
      if (!mayDiffer(folder)) continue;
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
    // Whoever asked for a missing file by another path never learnt its main one.
    if (changes.moved) for (const alias of this.paths.aliasesOf(changes.paths)) changes.paths.add(alias);
    return changes;
  }

  /** The files whose texts are all that has changed since `takeChanges`, as after some keys. */
  get edited(): SourceFile[] | undefined {
    const { paths, moved } = this.#changes;
    const files = [...paths].map((path) => this.#files.get(path));
    return !moved && files.every((file) => file !== undefined) ? files : undefined;
  }

  get hasChanges(): boolean {
    return this.#changes.paths.size > 0;
  }

  /** Grows whenever `known` may give another answer. */
  get layoutVersion(): number {
    return this.#files.size + this.#listings.size + this.#moves;
  }

  /** Every file and folder that was asked for, found or not. */
  get known(): { files: ReadonlyMap<string, SourceFile | undefined>; folders: ReadonlyMap<string, Listing> } {
    return { files: this.#files, folders: this.#listings };
  }

  #renamed(asked: string, before: string): void {
    this.#note(asked, true);
    this.#note(before, true);
    // Either may have gained or lost an editor's text.
    for (const path of [before, this.mainPathOf(asked)])
      if (this.#files.has(path)) this.#replace(path, this.#load(path));
  }

  #unsavedAt(path: string): { text: string; language?: LanguageId } | undefined {
    return [...this.#unsaved].findLast(([opened]) => this.mainPathOf(opened) === path)?.[1];
  }

  #load(path: string): SourceFile | undefined {
    const saved = readFromDisk(path);
    const unsaved = this.#unsavedAt(path);
    if (unsaved) this.#saved.set(path, saved);
    else this.#saved.delete(path);
    const content = unsaved ? unsavedText(unsaved.text, saved) : saved;
    return content && this.#fileOf(path, content);
  }

  #fileOf(path: string, { text, storage }: Decoded): SourceFile {
    const realPath = this.paths.realOf(path);
    return new SourceFile(path, text, realPath === path ? storage : { ...storage, realPath });
  }

  #loadListing(folder: string): Listing {
    let entries = listOnDisk(folder);
    for (const opened of this.#unsaved.keys()) {
      const path = this.mainPathOf(opened);
      const name = dirname(path) === this.mainPathOf(folder) ? basename(path) : undefined;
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
    this.#note(path, !known || !file || known.storage.realPath !== file.storage.realPath);
  }

  #note(path: string, moved: boolean): void {
    this.#changes.paths.add(path);
    this.#changes.moved ||= moved;
    if (moved) this.#moves++;
  }
}
