import { type Child, describeEnding, type Ending, startChild } from "./child";

/** The work cannot be done. The message tells the author why, and what to install or change. */
export class ToolProblem extends Error {}

/** The program was stopped because it did not finish. The message completes "It …". */
export class Runaway extends Error {}

/** How the author follows and stops a long job. A cancelled job rejects with the signal's reason. */
export interface Control {
  readonly signal: AbortSignal;
  /** `done` goes from 0 to 1. */
  progress(doing: string, done?: number): void;
}

/** Characters that a program may print in answer to one request. */
const MOST_OUTPUT = 16 * 1024 * 1024;
const KEPT_ERRORS = 4000;

interface Options {
  readonly cwd: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly signal: AbortSignal;
  /** What it prints when it waits, after a screenful, for the space bar. */
  readonly pager?: string;
}

/** One of the author's programs, spoken to a line at a time. */
export class Tool {
  /** The end of what it wrote to standard error. */
  errors = "";
  readonly #child: Child;
  readonly #signal: AbortSignal;
  readonly #pager: string | undefined;
  #lines: string[] = [];
  #unfinished = "";
  #printed = 0;
  #ending: Ending | undefined;
  #wake = (): void => {};

  constructor(
    readonly program: string,
    args: readonly string[],
    { signal, pager, ...options }: Options,
  ) {
    signal.throwIfAborted();
    this.#signal = signal;
    this.#pager = pager;
    const child = (this.#child = startChild(program, args, options));
    child.process.stdout?.setEncoding("utf8").on("data", (text: string) => this.#receive(text));
    child.process.stderr?.setEncoding("utf8").on("data", (text: string) => {
      this.errors = (this.errors + text).slice(-KEPT_ERRORS);
    });
    signal.addEventListener("abort", child.kill);
    void child.ended.then((ending) => {
      signal.removeEventListener("abort", child.kill);
      if (this.#unfinished) this.#lines.push(this.#unfinished);
      this.#ending = ending;
      this.#wake();
    });
  }

  /** How it ended, once `lines` has run out. */
  get ending(): Ending | undefined {
    return this.#ending;
  }

  /** For a program that ended when it should not have. */
  get lastWords(): string {
    const said = this.errors.trim().split("\n").at(-1)?.slice(0, 300);
    return `'${this.program}' ${this.#ending ? describeEnding(this.#ending) : "stopped"}${said ? `: ${said}` : ""}`;
  }

  send(line: string): void {
    this.#child.process.stdin?.write(`${line}\n`);
  }

  /** Its output, until it ends or the caller has enough. Past `seconds`, it is stopped as a `Runaway`. */
  async *lines(seconds: number): AsyncGenerator<string> {
    let late = false;
    // If we were the slow one, the answer is waiting to be read.
    const expire = (): unknown => setImmediate(() => ((late = true), this.#wake()));
    const timer = setTimeout(expire, Math.min(seconds * 1000, 2 ** 31 - 1));
    this.#printed = 0;
    try {
      for (;;) {
        this.#signal.throwIfAborted();
        const batch = this.#lines.splice(0).reverse();
        try {
          for (let line; (line = batch.pop()) !== undefined;) yield line;
        } finally {
          this.#lines = batch.reverse().concat(this.#lines);
        }
        const flooded = this.#printed > MOST_OUTPUT;
        if (flooded || (late && !this.#ending)) {
          await this.close();
          throw new Runaway(flooded ? "printed without end" : `ran past the time limit of ${seconds} s`);
        }
        if (this.#lines.length > 0) continue;
        if (this.#ending && "notStarted" in this.#ending) throw new ToolProblem(this.lastWords);
        if (this.#ending) return this.#signal.throwIfAborted();
        await new Promise<void>((resolve) => (this.#wake = resolve));
      }
    } finally {
      clearTimeout(timer);
    }
  }

  async close(): Promise<void> {
    this.#child.kill();
    await this.#child.ended;
  }

  #receive(text: string): void {
    this.#printed += text.length;
    if (this.#printed <= MOST_OUTPUT) {
      const lines = text.split("\n");
      lines[0] = this.#unfinished + (lines[0] ?? "");
      this.#unfinished = lines.pop() ?? "";
      for (const line of lines) this.#lines.push(line.replace(/\r$/, ""));
      if (this.#pager && this.#unfinished.endsWith(this.#pager)) this.#child.process.stdin?.write(" ");
    }
    this.#wake();
  }
}
