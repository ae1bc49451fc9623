import type { Files, FolderEntry } from "../core/files";
import type { SourceFile } from "../core/text";

/** Remembers every path that was ever asked for, since work cached from any earlier answer may still be in use. */
export class TrackedFiles implements Files {
  readonly #asked = new Set<string>();

  constructor(private readonly files: Files) {}

  read(path: string): SourceFile | undefined {
    const file = this.files.read(path);
    this.#asked.add(path).add(file?.path ?? path);
    return file;
  }

  list(folder: string): readonly FolderEntry[] | undefined {
    this.#asked.add(folder);
    return this.files.list(folder);
  }

  dependsOn(paths: Iterable<string>): boolean {
    for (const path of paths) if (this.#asked.has(path)) return true;
    return false;
  }
}
