import { ancestorsOf, basename, childOf, dirname, foldName, isWithin } from "../core/paths";
import { listOnDisk, realPathOf } from "./disk";

/** No system has a longer path, so an author's endless one is not followed. */
const LONGEST_PATH = 4096;

/**
 * Gives each file one path, however many links lead to it, and in whatever letter case a disk lets it be written.
 * That is its path below the roots, else through a link in them, else from a folder above them, else its real one.
 */
export class MainPaths {
  #roots: readonly string[] = [];
  #links: readonly string[] = [];
  #bases: (readonly [shown: string, real: string])[] | undefined;
  readonly #main = new Map<string, string>();
  readonly #real = new Map<string, string>();
  /** By real folder: its names, and whether each is a link. */
  readonly #names = new Map<string, Map<string, boolean>>();

  /** `changed` hears of each path that was asked about and now has another main path. */
  constructor(private readonly changed: (asked: string, before: string) => void) {}

  of(path: string): string {
    let main = this.#main.get(path);
    if (main === undefined) this.#main.set(path, (main = this.#find(path)));
    return main;
  }

  /** With links followed and names as on disk, as far as the path exists. */
  realOf(path: string): string {
    let real = this.#real.get(path);
    if (real !== undefined) return real;
    this.#real.set(path, path);
    if (path.length > LONGEST_PATH) return path;
    const folder = dirname(path);
    real = folder === path ? (realPathOf(path) ?? path) : this.#follow(this.realOf(folder), basename(path));
    this.#real.set(path, real);
    return real;
  }

  /** Like `of`, but a link stands for itself: this is what moves when the path is renamed. */
  entryOf(path: string): string {
    const folder = dirname(path);
    return folder === path ? path : childOf(this.of(folder), this.#nameOnDisk(this.realOf(folder), basename(path)));
  }

  /** The other paths by which these main paths were asked for. */
  aliasesOf(paths: ReadonlySet<string>): string[] {
    return [...this.#main].flatMap(([asked, main]) => (asked !== main && paths.has(main) ? asked : []));
  }

  setRoots(folders: readonly string[]): void {
    this.#roots = folders;
    this.#findAgain();
  }

  /** Links that the author reaches files by. Paths that are no links are ignored. */
  setLinks(paths: readonly string[]): void {
    const links = paths.filter((path) => this.#namesIn(this.realOf(dirname(path))).get(basename(path)));
    if (links.join("\0") === this.#links.join("\0")) return;
    this.#links = links;
    this.#findAgain();
  }

  /** Lists afresh the real folders that `mayDiffer`. No path can change with one that none leads through. */
  refresh(mayDiffer: (folder: string) => boolean): void {
    const known = this.#names.size;
    for (const folder of this.#names.keys()) if (mayDiffer(folder)) this.#names.delete(folder);
    if (this.#names.size < known) this.#findAgain();
  }

  #findAgain(): void {
    this.#real.clear();
    this.#bases = undefined;
    for (const [asked, before] of this.#main) {
      this.#main.set(asked, this.#find(asked));
      if (this.#main.get(asked) !== before) this.changed(asked, before);
    }
  }

  #find(path: string): string {
    const real = this.realOf(path);
    this.#bases ??= [
      ...this.#roots,
      ...this.#links,
      ...this.#roots.flatMap(ancestorsOf).sort((a, b) => b.length - a.length),
    ].map((shown) => [shown, this.realOf(shown)]);
    const [shown, base] = this.#bases.find(([, base]) => isWithin(base, real)) ?? [real, real];
    return real === base ? shown : childOf(shown, real.slice(childOf(base, "").length));
  }

  #follow(folder: string, written: string): string {
    const name = this.#nameOnDisk(folder, written);
    const path = childOf(folder, name);
    // What is not listed may still be there, under a short name of Windows or in a folder that cannot be listed.
    const target = this.#namesIn(folder).get(name) === false ? path : (realPathOf(path) ?? path);
    return target === path ? path : this.realOf(target);
  }

  /** Only the disk can say whether it ignores letter case: some on Linux do, and some on macOS do not. */
  #nameOnDisk(folder: string, name: string): string {
    const names = this.#namesIn(folder);
    if (names.has(name) || names.size === 0 || !realPathOf(childOf(folder, name))) return name;
    const folded = foldName(name);
    return [...names.keys()].find((other) => foldName(other) === folded) ?? name;
  }

  #namesIn(folder: string): Map<string, boolean> {
    let names = this.#names.get(folder);
    if (!names) this.#names.set(folder, (names = new Map(listOnDisk(folder)?.map(({ name, link }) => [name, !!link]))));
    return names;
  }
}
