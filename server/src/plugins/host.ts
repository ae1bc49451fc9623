import type { Finding } from "../core/finding";
import { resolvePath } from "../core/paths";
import type { PluginSet } from "./discover";
import { failureFinding, problemFinding } from "./failure-finding";
import { type Crash, HostProcess } from "./host-process";
import type { Step } from "./messages";
import type { Job, Session } from "./session";

const MOST_FINDINGS = 10_000;

export interface HostSettings {
  /** The setting that names the author's Python, or what gives it for the folder that holds `linter/`. */
  readonly python: string | ((root: string) => string);
  /** Seconds for loading one plugin, and for each check. */
  readonly timeLimit: number;
}

export interface Outcome {
  readonly findings: readonly Finding[];
  /** How many `check_` functions or rules there are. */
  readonly checks: number;
  /** What the plugins printed. */
  readonly output: string;
  /** The files and folders on disk that they looked at and did not write to, found or not. */
  readonly read: readonly string[];
  /** The steps that took the process down. */
  readonly crashes: readonly StepCrash[];
  /** Why none of the plugins could run. It is among `findings` too. */
  readonly problem?: string;
}

export type StepCrash = Crash & { readonly step: Step };

/** Runs the plugins of one kind in one folder, in a process that lasts until a plugin takes it down. */
export class PluginHost {
  #current: { readonly session: Session; readonly process: HostProcess<unknown> } | undefined;
  #stopped = false;

  constructor(private readonly settings: HostSettings) {}

  /** One call at a time. The steps in `known` are not tried again, and keep their P000. */
  async check(set: PluginSet, job: Job, known: readonly StepCrash[] = []): Promise<Outcome> {
    const crashes = [...known];
    const touched = { read: new Set<string>(), wrote: new Set<string>() };
    let output = "";
    const outcomeOf = (findings: readonly Finding[], checks: number): Outcome => ({
      findings: [...findings, ...crashes.map((crash) => crashFinding(crash, job))],
      checks,
      output,
      read: [...touched.read].filter((path) => !touched.wrote.has(path)),
      crashes,
    });
    const unable = (reason: string): Outcome => {
      const problem = `The ${set.kind === "python" ? "Python" : "JavaScript and TypeScript"} plugins did not run: ${reason}`;
      return { ...outcomeOf([problemFinding(set.plugins[0] ?? set.root, problem, job.files)], 0), problem };
    };

    // Each crash leaves one more step out, and the rest start over in a new process.
    while (!this.#stopped) {
      const reused = this.#current?.process.alive;
      if (!reused) {
        const start = await starterOf(set, this.settings);
        if (this.#stopped) break;
        const session = start();
        if (typeof session === "string") return unable(session);
        this.#current = { session, process: new HostProcess(session.pipes) };
      }
      if (!this.#current) break;
      const { session, process } = this.#current;
      const findings: Finding[] = [];
      const run = { plugins: set.plugins, skip: crashes.map(({ step }) => step.id), mostFindings: MOST_FINDINGS };
      const end = await process.run(session.request(job, run), {
        timeLimit: this.settings.timeLimit,
        answer: (question) => session.answer?.(job, question),
        touched: (use, path) => touched[use].add(resolvePath(set.root, path)),
        stepEnded(step, found, failure) {
          findings.push(...session.place(job, found));
          if (failure) findings.push(failureFinding(step, failure, job.files));
        },
      });
      if ("checks" in end) {
        output += end.output;
        return outcomeOf(findings, end.checks);
      }
      const { step, reason, timedOut } = end.crash;
      if (step && !run.skip.includes(step.id)) crashes.push({ step, reason, timedOut });
      else if (!reused)
        return unable([reason.replace(/^its /, "their "), lastLineOf(end.output)].filter(Boolean).join(". "));
    }
    return outcomeOf([], 0);
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#current?.process.stop();
  }
}

/** The function that it gives returns a session, or else why there can be none. */
async function starterOf({ kind, root }: PluginSet, { python }: HostSettings): Promise<() => Session | string> {
  if (kind === "python") {
    const { startPython } = await import("./python/session");
    return () => startPython(root, typeof python === "string" ? python : python(root));
  }
  const { ScriptSession } = await import("./script/session");
  return () => new ScriptSession(root);
}

function crashFinding({ step, reason, timedOut }: StepCrash, { files }: Job): Finding {
  const hint = timedOut ? "Look for a loop that never ends, or raise the setting 'plugins.timeLimit'." : undefined;
  return failureFinding(step, { reason, frames: [] }, files, hint);
}

function lastLineOf(output: string): string {
  return output.trim().split("\n").at(-1)?.slice(0, 300) ?? "";
}
