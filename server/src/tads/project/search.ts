import type { StoryOptions } from "../../core/language";
import { ancestorsOf, basename, dirname, isWithin, resolvePath } from "../../core/paths";
import type { Extension } from "../outline/contents";
import type { Disk } from "./disk";
import type { BuildItem, Makefile } from "./makefile";
import { isLibraryFolder, isSystemSource, standardLibrary, stemOf } from "./standard";

/** Where a library may lie below an installation, or below a folder near the game. */
const SHELVES = [".", "lib", "extensions", "lib/extensions"];

/** The game's folder, its parent and its grandparent: Workbench keeps `extensions` beside its projects. */
const NEARBY_LEVELS = 3;

export interface Found {
  readonly path: string;
  /** The folder from which the name, as written, leads there; none where only its last part matched. */
  readonly from?: string;
}

/** Looks for modules and libraries first where t3make would, then where they may be on this machine. */
export class Search {
  /** The folders that the author named, and the shelves in them. */
  readonly named: readonly string[];
  readonly #own: readonly string[];
  #others: readonly string[] | undefined;

  constructor(
    private readonly disk: Disk,
    private readonly folder: string,
    private readonly makefile: Makefile,
    private readonly options: StoryOptions,
  ) {
    this.named = this.#shelvesOf(options.libraries);
    this.#own = this.existing(makefile.sourceFolders);
  }

  /** Those of the folders, as the makefile or the settings write them, that are on this machine. */
  existing(folders: readonly (string | undefined)[]): string[] {
    return folders.flatMap((written) => (written && this.disk.find(this.folder, written, "folder")) || []);
  }

  /** The folders in which t3make itself would look for the makefile's own sources. */
  get local(): string[] {
    return [this.folder, ...this.#own];
  }

  find({ kind, text }: Pick<BuildItem, "kind" | "text">): Found | undefined {
    const name = withExtension(text, kind);
    const standard = kind === "library" ? standardLibrary(name) : undefined;
    const first = standard ? [this.folder, ...this.named, ...this.#own] : this.local;
    for (const from of first) {
      const path = this.disk.find(from, name);
      if (path) return { path, from };
    }

    const home = standard && standard !== "system" ? [`${standard}/${basename(name)}`] : [];
    const tails = [...tailsOf(name), ...home];
    const shipped = standard !== undefined || isSystemSource(name);
    for (const folders of [[...this.named, ...this.#own], this.#installed(), shipped ? this.#nearby() : []]) {
      for (const tail of tails) {
        for (const from of folders) {
          const path = this.disk.find(from, tail);
          if (path && (standard || !this.#isNamesake(path, name))) return tail === name ? { path, from } : { path };
        }
      }
    }
    // Near the game a bare name could be anyone's file, so a folder's name must match too.
    for (const tail of tails.filter((tail) => kind === "library" || tail.includes("/"))) {
      const path = this.disk.findIn(this.#nearby(), tail);
      if (path) return { path };
    }
    return undefined;
  }

  /** The folder of `tads.h`. `systemFolder` is where the system library was found. */
  systemHeaders(systemFolder: string | undefined): string | undefined {
    const holders = (folders: readonly string[]): string[] =>
      folders.flatMap((folder) => [resolvePath(folder, "include"), folder]);
    const candidates = [
      ...holders(this.options.libraries),
      ...this.existing([this.makefile.systemIncludeFolder]),
      ...(systemFolder ? holders([dirname(systemFolder), systemFolder]) : []),
      ...holders(this.options.installations),
    ];
    const header = this.disk.findIn(candidates, "tads.h");
    return header && dirname(header);
  }

  /** Whether a path that ends in an extension's name means it. Outside `extensions`, the name may be anyone's. */
  mayLeadTo({ library }: Extension, written: string): boolean {
    const { sourceFolders, includeFolders } = this.makefile;
    const absent = [...sourceFolders, ...includeFolders].filter((folder) => this.existing([folder]).length === 0);
    return library === "system" || [written, ...absent].some((path) => /(?:^|[/\\])extensions(?:[/\\]|$)/i.test(path));
  }

  /** Whether the file is below a folder of libraries, and no nearer to the game than to that folder. */
  isShelved(path: string, libraryFolders: Iterable<string>): boolean {
    const own = isWithin(this.folder, path);
    for (const folder of [...libraryFolders, ...this.named, ...this.options.installations]) {
      if (isWithin(folder, path) && !(own && isWithin(folder, this.folder))) return true;
    }
    return false;
  }

  /** A game's missing `actor.t` or `main.t` is not the library's file of that name. */
  #isNamesake(path: string, name: string): boolean {
    const folder = dirname(path);
    if (isSystemSource(name) || !isLibraryFolder(this.disk, folder)) return false;
    return stemOf(name.slice(0, Math.max(name.lastIndexOf("/"), 0))) !== stemOf(folder);
  }

  #installed(): readonly string[] {
    const { systemLibraryFolder } = this.makefile;
    return (this.#others ??= this.#shelvesOf([systemLibraryFolder, ...this.options.installations]));
  }

  #nearby(): readonly string[] {
    return this.#shelvesOf(ancestorsOf(this.folder).slice(0, NEARBY_LEVELS));
  }

  #shelvesOf(folders: readonly (string | undefined)[]): string[] {
    return this.existing(folders).flatMap((folder) =>
      SHELVES.flatMap((shelf) => this.disk.find(folder, shelf, "folder") ?? []),
    );
  }
}

/** The name with forward slashes and, where it has no extension, the one that t3make adds. */
export function withExtension(written: string, kind: BuildItem["kind"]): string {
  const name = written.replaceAll("\\", "/");
  return basename(name).includes(".") ? name : `${name}.${kind === "library" ? "tl" : "t"}`;
}

/** How many of a path's last parts are tried elsewhere. */
const LONGEST_TAIL = 4;

/** The path, then ever fewer of its last parts. */
export function tailsOf(name: string): string[] {
  const parts = name
    .split("/")
    .filter((part) => part !== "" && part !== "." && part !== "..")
    .slice(-LONGEST_TAIL);
  return [...new Set([name, ...parts.map((_, at) => parts.slice(at).join("/"))])];
}
