import { setImmediate as nextTurn } from "node:timers/promises";
import type { FailureLog } from "../workspace/log";

/** How long work may go on before waiting messages get their turn. */
const SLICE_MS = 2;

/** The connection hands over one waiting message every turn or two of the event loop. */
const QUIET_TURNS = 3;

/**
 * Call between steps. It lets waiting messages in, and gives true where a newer change has made the work stale. With
 * `rest`, it first waits that many milliseconds for such a change, unless someone is waiting for the job.
 */
export type Pause = (rest?: number) => Promise<boolean>;

/** Runs one job after each burst of changes. There is no fixed wait: a burst is over when no message is waiting. */
export class Scheduler {
  #wanted = 0;
  #done = 0;
  #running: Promise<void> | undefined;
  #awaited = false;
  #wake: (() => void) | undefined;

  constructor(
    private readonly job: (pause: Pause) => Promise<void>,
    private readonly log: FailureLog,
  ) {}

  request(): void {
    this.#wanted++;
    this.#wake?.();
    this.#running ??= this.#run();
  }

  /** Resolves when the job has run for all changes so far. */
  async settled(): Promise<void> {
    this.#awaited = this.#running !== undefined;
    this.#wake?.();
    await this.#running;
  }

  async #run(): Promise<void> {
    while (this.#done < this.#wanted) {
      const started = this.#wanted;
      if (await this.#overtaken(started)) continue;
      let sliceStart = performance.now();
      try {
        await this.job(async (rest) => {
          if (rest && !this.#awaited && started === this.#wanted) await this.#sleep(rest);
          if (performance.now() - sliceStart < SLICE_MS) return started !== this.#wanted;
          const overtaken = await this.#overtaken(started);
          sliceStart = performance.now();
          return overtaken;
        });
      } catch (error) {
        this.log("linting", error);
      }
      this.#done = started;
    }
    this.#running = undefined;
    this.#awaited = false;
  }

  async #sleep(milliseconds: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    await new Promise<void>((wake) => (timer = setTimeout((this.#wake = wake), milliseconds)));
    clearTimeout(timer);
  }

  async #overtaken(started: number): Promise<boolean> {
    for (let turn = 0; turn < QUIET_TURNS; turn++) await nextTurn();
    return started !== this.#wanted;
  }
}
