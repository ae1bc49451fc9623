import { setPriority } from "node:os";
import type { Readable, Writable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type Child, describeEnding } from "../toolchain/child";
import type { Failure, HostMessage, Question, Step } from "./messages";

/** Bytes that one step may print. Far more than any debugging needs. */
const MOST_OUTPUT = 16 * 1024 * 1024;
/** Characters of one run's output that are passed on to the author. */
const SHOWN_OUTPUT = 20_000;
/** Characters in one message. */
const LONGEST_MESSAGE = 32 * 1024 * 1024;
/** Seconds for the host's own work between steps, such as starting and reading the story. */
const OWN_TIME_LIMIT = 120;
const SLICE_MS = 2;
const BELOW_NORMAL = 10;

export interface Pipes {
  readonly child: Child;
  readonly requests: Writable;
  readonly replies: Readable;
  /** What plugins print. */
  readonly output: readonly Readable[];
}

export interface Listener<F> {
  /** In seconds, for each step. */
  readonly timeLimit: number;
  stepEnded(step: Step, findings: readonly F[], failure: Failure | undefined): void;
  touched(use: "read" | "wrote", path: string): void;
  answer(question: Question): unknown;
}

/** The host went down in the middle of a step, or else in its own work. */
export interface Crash {
  readonly step: Step | undefined;
  readonly reason: string;
  readonly timedOut: boolean;
}

export type RunEnd = { readonly output: string } & ({ readonly checks: number } | { readonly crash: Crash });

interface Run<F> {
  readonly listener: Listener<F>;
  readonly resolve: (end: RunEnd) => void;
  step?: Step;
  timer?: NodeJS.Timeout;
  /** Why we killed the host. */
  verdict?: Crash;
}

/** One process that runs plugins, held to its limits. It does one run at a time, and none after a crash. */
export class HostProcess<F> {
  #run: Run<F> | undefined;
  #alive = true;
  #unfinishedLine = "";
  #output = "";
  #outputOfStep = 0;

  constructor(private readonly pipes: Pipes) {
    const { child, replies, output } = pipes;
    replies.setEncoding("utf8").on("data", (text: string) => this.#receive(text));
    for (const stream of output) stream.setEncoding("utf8").on("data", (text: string) => this.#print(text));
    void child.ended.then((ending) => {
      this.#alive = false;
      const reason = `its process ${describeEnding(ending)}`;
      this.#finish({ crash: this.#run?.verdict ?? { step: this.#run?.step, reason, timedOut: false } });
    });
    try {
      if (child.process.pid) setPriority(child.process.pid, BELOW_NORMAL);
    } catch {
      // It runs at that priority or a lower one already.
    }
  }

  get alive(): boolean {
    return this.#alive;
  }

  /** Sends a request, in as many lines as it takes for none of them to hold up a keystroke. */
  async run(lines: Iterable<object>, listener: Listener<F>): Promise<RunEnd> {
    const end = new Promise<RunEnd>((resolve) => this.#enter((this.#run = { listener, resolve }), undefined));
    let rested = performance.now();
    for (const line of lines) {
      this.#send(line);
      if (performance.now() - rested < SLICE_MS) continue;
      await nextTurn();
      rested = performance.now();
    }
    return end;
  }

  async stop(): Promise<void> {
    this.#kill("it was stopped");
    await this.pipes.child.ended;
  }

  #send(value: unknown): void {
    this.pipes.requests.write(`${JSON.stringify(value ?? null)}\n`);
  }

  #receive(text: string): void {
    if (!this.#alive) return;
    const lines = text.split("\n");
    lines[0] = this.#unfinishedLine + (lines[0] ?? "");
    this.#unfinishedLine = lines.pop() ?? "";
    if (this.#unfinishedLine.length > LONGEST_MESSAGE) return this.#kill("its findings were too long");
    for (const line of lines) {
      // Python's start-up files may print before the host takes over.
      if (!line.startsWith('{"type":')) this.#print(line && `${line}\n`);
      else if (this.#run) this.#read(this.#run, line);
    }
  }

  #read(run: Run<F>, line: string): void {
    try {
      this.#handle(run, JSON.parse(line) as HostMessage<F>);
    } catch (error) {
      this.#kill(`its answer could not be read (${String(error)})`);
    }
  }

  #handle(run: Run<F>, message: HostMessage<F>): void {
    switch (message.type) {
      case "begin":
        return this.#enter(run, message.step);
      case "end":
        if (run.step) run.listener.stepEnded(run.step, message.findings, message.failure ?? undefined);
        return this.#enter(run, undefined);
      case "read":
      case "wrote":
        return run.listener.touched(message.type, message.path);
      case "ask":
        return this.#send(run.listener.answer(message));
      case "done":
        clearTimeout(run.timer);
        // What was printed waits in another pipe. Only the second turn from here is sure to follow a fresh poll.
        setImmediate(() => setImmediate(() => this.#finish({ checks: message.checks })));
    }
  }

  #enter(run: Run<F>, step: Step | undefined): void {
    const seconds = step ? run.listener.timeLimit : OWN_TIME_LIMIT;
    const expire = (): void => {
      if (run.timer === timer) this.#kill(`it ran past the time limit of ${seconds} s`, true);
    };
    // If we were the slow one, the step's end is waiting to be read.
    const timer = setTimeout(() => setImmediate(expire), Math.min(seconds * 1000, 2 ** 31 - 1));
    clearTimeout(run.timer);
    run.timer = timer;
    run.step = step;
    this.#outputOfStep = 0;
  }

  #print(text: string): void {
    if (this.#output.length <= SHOWN_OUTPUT) this.#output += text;
    this.#outputOfStep += text.length;
    if (this.#outputOfStep > MOST_OUTPUT) this.#kill(`it printed more than ${MOST_OUTPUT / 1024 / 1024} MB`);
  }

  #kill(reason: string, timedOut = false): void {
    if (!this.#alive) return;
    this.#alive = false;
    if (this.#run) this.#run.verdict = { step: this.#run.step, reason, timedOut };
    this.pipes.child.kill();
  }

  #finish(end: { checks: number } | { crash: Crash }): void {
    const run = this.#run;
    const output = this.#output.length > SHOWN_OUTPUT ? `${this.#output.slice(0, SHOWN_OUTPUT)}…\n` : this.#output;
    this.#run = undefined;
    this.#output = "";
    clearTimeout(run?.timer);
    run?.resolve({ ...end, output });
  }
}
