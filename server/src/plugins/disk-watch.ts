import { stat } from "node:fs/promises";

const POLL_MS = 300;
/** A plugin that walks a huge folder must not keep the disk busy. */
const MOST_PATHS = 2000;

/**
 * Follows the files and folders that plugins looked at. It polls, since these may be anywhere, of any size, or inside
 * a folder that does not exist yet.
 */
export class DiskWatch {
  #stamps = new Map<string, Stamp>();
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(private readonly onChange: (paths: string[]) => void) {}

  /** Follows just `paths`, from now. Gives those that changed since `since`, when a plugin may have read them already. */
  async follow(paths: Iterable<string>, since: number): Promise<string[]> {
    this.pause();
    const known = this.#stamps;
    const stamps = (this.#stamps = await stampsOf([...paths].slice(0, MOST_PATHS)));
    this.#schedule();
    return [...stamps]
      .filter(([path, stamp]) => (known.has(path) ? stamp.key !== known.get(path)?.key : stamp.changed >= since))
      .map(([path]) => path);
  }

  /** Until the next `follow`, which tells what was missed. */
  pause(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  close(): void {
    this.#closed = true;
    this.pause();
  }

  #schedule(): void {
    if (this.#closed) return;
    const timer = setTimeout(() => void poll(), POLL_MS).unref();
    this.#timer = timer;
    const poll = async (): Promise<void> => {
      const stamps = await stampsOf([...this.#stamps.keys()]);
      if (this.#timer !== timer) return;
      const changed = [...stamps.keys()].filter((path) => stamps.get(path)?.key !== this.#stamps.get(path)?.key);
      this.#stamps = stamps;
      this.#schedule();
      if (changed.length > 0) this.onChange(changed);
    };
  }
}

interface Stamp {
  readonly key: string;
  /** When, as `Date.now` counts. */
  readonly changed: number;
}

async function stampsOf(paths: readonly string[]): Promise<Map<string, Stamp>> {
  const stampOf = (path: string): Promise<Stamp> =>
    stat(path).then(
      ({ ino, size, mtimeMs, ctimeMs }) => ({ key: `${ino} ${size} ${mtimeMs} ${ctimeMs}`, changed: ctimeMs }),
      () => ({ key: "missing", changed: 0 }),
    );
  return new Map(await Promise.all(paths.map(async (path) => [path, await stampOf(path)] as const)));
}
