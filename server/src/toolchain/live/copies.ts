import { copyFileSync, mkdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { ancestorsOf, dirname, extensionOf, isWithin, relativePath, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import type { TadsStory } from "../../tads/story";
import { readFromDisk } from "../../workspace/disk";
import { encode } from "../../workspace/encoding";
import { withDriverCalls } from "../tads/console-calls";
import type { Copies } from "../tads/makefile";

/** t3make compares times in whole seconds, so it would miss an edit made in the second of the last build. */
const LONG_AGO = new Date("2001-01-01");
const SOON_MS = 5000;

/** The author's files with their unsaved text, in a temporary folder that t3make can build from. */
export class SourceCopies implements Copies {
  folders: readonly string[] = [];
  #files = new Map<string, SourceFile>();
  #changed: string[] = [];

  constructor(private readonly root: string) {}

  /** Writes the files that have changed, so that t3make takes just those for new. */
  update({ files, project, entry }: TadsStory): void {
    const lists = project.buildFiles.filter(({ path }) => extensionOf(path) === ".tl");
    // A library's list names its sources by where they lie beside it.
    const listed = project.modules.filter(({ file }) => lists.some(({ path }) => isWithin(dirname(path), file.path)));
    const all = [...files, ...lists, ...listed.map(({ file }) => file)].filter(
      ({ path }) => path !== entry.path || project.loose,
    );
    const wanted = new Map(all.map((file) => [file.path, file]));
    for (const path of this.#files.keys()) if (!wanted.has(path)) rmSync(this.#placeOf(path), { force: true });
    for (const file of wanted.values()) if (file.text !== this.#files.get(file.path)?.text) this.#write(file);
    this.#files = wanted;
    this.folders = [...new Set(all.map(({ path }) => dirname(path)))];
  }

  /** Call after a build that succeeded: nothing is new any more. */
  settle(): void {
    for (const path of this.#changed.splice(0))
      if (this.#files.has(path)) utimesSync(this.#placeOf(path), LONG_AGO, LONG_AGO);
  }

  copyOf(path: string): string {
    const hasCopy = this.#files.has(path) || this.folders.some((folder) => isWithin(path, folder));
    return hasCopy ? this.#placeOf(path) : path;
  }

  originalOf(path: string): string {
    if (!isWithin(this.root, path)) return path;
    const [drive = "", ...rest] = relativePath(this.root, path).split("/");
    return resolvePath(decodeURIComponent(drive), rest.join("/"));
  }

  /** The whole path is kept, so that an include with `..` in it leads to a copy too. */
  #placeOf(path: string): string {
    const drive = ancestorsOf(path).at(-1) ?? "/";
    return resolvePath(`${this.root}/${encodeURIComponent(drive)}`, relativePath(drive, path));
  }

  #write({ path, text, storage }: SourceFile): void {
    const copy = this.#placeOf(path);
    mkdirSync(dirname(copy), { recursive: true });
    rmSync(copy, { force: true });
    // Pictures and sounds are not copied, and are not needed.
    const wanted =
      extensionOf(path) === ".tl" ? text.replace(/^[ \t]*resource[ \t]*:.*/gim, "") : withDriverCalls(text);
    if (readFromDisk(path)?.text === wanted) copyFileSync(path, copy);
    else writeFileSync(copy, encode(wanted, storage) ?? encode(wanted.replace(/[^\0-\x7f]/gu, "?"), storage) ?? wanted);
    const soon = new Date(Date.now() + SOON_MS);
    utimesSync(copy, soon, soon);
    this.#changed.push(path);
  }
}
