import { stat } from "node:fs/promises";

const PERIOD_MS = 700;

/** How many paths are looked at in one period: first those that analysis waits for, then the idle ones in turn. */
const BUDGET = { urgent: 1000, idle: 100 };

/** Some disks keep times only to this. */
const CLOCK_STEP_MS = 2000;

export interface Polled {
  readonly path: string;
  /** Whether it was there when it was asked for. */
  readonly found: boolean;
  readonly idle: boolean;
}

/** `entries`: a folder gained or lost some. `whole`: a file was written, or either came, went or was replaced. */
export type Change = "entries" | "whole";

interface Seen {
  /** Empty where nothing is there. */
  readonly identity: string;
  readonly changed: number;
}

/** Follows paths without holding them open, so they need not exist, and Windows still lets them be renamed. */
export class Poller {
  #queues = { urgent: new Set<Polled>(), idle: new Set<Polled>() };
  /** Until a path is first looked at, the time since which it may have changed unseen. */
  #seen = new Map<string, Seen | number>();
  #lastFollow = performance.timeOrigin;
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly onChange: (path: string, change: Change) => void) {
    this.#schedule();
  }

  /** Follows just these, from now. */
  follow(all: readonly Polled[]): void {
    const byPath = new Map(all.map((polled) => [polled.path, polled]));
    // Each keeps its place in the queue.
    const paths = [...this.#queues.urgent, ...this.#queues.idle, ...all].map(({ path }) => path);
    this.#queues = { urgent: new Set(), idle: new Set() };
    for (const polled of paths.flatMap((path) => byPath.get(path) ?? []))
      this.#queues[polled.idle ? "idle" : "urgent"].add(polled);
    this.#seen = new Map(all.map(({ path }) => [path, this.#seen.get(path) ?? this.#lastFollow - CLOCK_STEP_MS]));
    this.#lastFollow = Date.now();
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #schedule(): void {
    this.#timer = setTimeout(async () => {
      await Promise.all([...this.#take("urgent"), ...this.#take("idle")].map((polled) => this.#look(polled)));
      if (this.#timer) this.#schedule();
    }, PERIOD_MS).unref();
  }

  /** The first of a queue, which go to its end. */
  #take(name: keyof typeof BUDGET): Polled[] {
    const queue = this.#queues[name];
    const due = [...queue].slice(0, BUDGET[name]);
    for (const polled of due) if (queue.delete(polled)) queue.add(polled);
    return due;
  }

  async #look({ path, found }: Polled): Promise<void> {
    const stats = await stat(path).catch(() => undefined);
    const before = this.#seen.get(path);
    if (before === undefined || !this.#timer) return;
    const identity = !stats ? "" : `${stats.ino} ${stats.isDirectory() || `${stats.size} ${stats.mtimeMs}`}`;
    const changed = stats ? Math.max(stats.mtimeMs, stats.ctimeMs) : 0;
    this.#seen.set(path, { identity, changed });
    if (typeof before === "number" ? found !== !!stats : before.identity !== identity) this.onChange(path, "whole");
    else if (typeof before === "number" ? changed >= before : changed !== before.changed)
      this.onChange(path, stats?.isDirectory() ? "entries" : "whole");
  }
}
