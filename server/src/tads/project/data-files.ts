import { dirname, relativePath, resolvePath } from "../../core/paths";
import type { Disk } from "./disk";
import { slipsFor } from "./slips";

/** The files that a game opens while it is built, which the compiler looks for beside the game file that it writes. */
export class DataFiles {
  /** Likeliest first. */
  readonly #folders: readonly string[];

  constructor(
    private readonly disk: Disk,
    private readonly home: string,
    output: string | undefined,
    firstSource: string | undefined,
  ) {
    const sources = firstSource === undefined ? [] : [dirname(firstSource)];
    this.#folders = output === undefined ? [...new Set([home, ...sources])] : [dirname(resolvePath(home, output))];
  }

  /** Where the files belong, as seen from the makefile; empty for its own folder. */
  get folder(): string {
    return relativePath(this.home, this.#folders[0] ?? this.home);
  }

  find(name: string): string | undefined {
    return this.disk.findIn(this.#folders, name);
  }

  candidates(name: string): string[] {
    return [...new Set(this.#folders.flatMap((folder) => slipsFor(this.disk, folder, name, () => true)))];
  }
}
