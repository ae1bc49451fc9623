import {
  BUILD,
  type BuildSummary,
  MAP_RUNNING_GAME,
  PLAYTEST,
  type PlaytestOptions,
} from "@storylint/shared/toolchain";
import { TEST, type TestOptions } from "@storylint/shared/walkthroughs";
import {
  LSPErrorCodes,
  MessageType,
  ResponseError,
  ShowMessageNotification,
  type WorkDoneProgressReporter,
} from "vscode-languageserver/node";
import type { Finding } from "../../core/finding";
import type { Tools } from "../../toolchain/settings";
import type { Control } from "../../toolchain/tool";
import type { Project } from "../../workspace/project";
import { distrustOf, refusal, requireTrust, storyToActOn, toolsOf } from "../authors-code";
import type { Feature, ServerCommand, Session } from "../session";
import { mapRunningGame, runPlaytest } from "./playtest";
import { runWalkthroughs } from "./walkthroughs";

/** Playtests, walkthroughs and builds. Their findings last until the next of the same kind, or "Lint workspace". */
export const toolchain: Feature = (session) => {
  const jobs = new Jobs(session);
  const offer = (command: string, title: string, work: (job: Job, options: unknown) => Promise<unknown>): void => {
    const run: ServerCommand = ([uri, options], cancelled, progress) => {
      const job = jobs.start(storyToActOn(session, uri), title, (job) => work(job, options), progress);
      cancelled.onCancellationRequested(job.cancel);
      if (cancelled.isCancellationRequested) job.cancel();
      return job.result;
    };
    session.commands.set(command, run);
  };
  offer(PLAYTEST, "Playtest", (job, options) => runPlaytest(job, options as PlaytestOptions | undefined));
  offer(MAP_RUNNING_GAME, "Map", mapRunningGame);
  offer(BUILD, "Build", build);
  offer(TEST, "Walkthroughs", (job, options) => runWalkthroughs(job, options as TestOptions | undefined));

  // A missing compiler is told of once, and not at every save.
  let complaint = "";
  session.on("saved", async (path) => {
    if (!session.configuration.settingsFor(path)["tads.buildOnSave"]) return;
    const [{ isBuildable }] = await Promise.all([import("../../toolchain/compile"), session.workspace.update()]);
    for (const project of session.workspace.projectsOf(path)) {
      if (!isBuildable(project) || distrustOf(session, project)) continue;
      const progress = await session.connection.window.createWorkDoneProgress();
      const job = jobs.start(project, "Build", build, progress);
      progress.token.onCancellationRequested(job.cancel);
      await job.result.catch((error: unknown) => {
        if (!(error instanceof ResponseError)) throw error;
        if (error.code === LSPErrorCodes.RequestCancelled || error.message === complaint) return;
        const message = (complaint = error.message);
        return session.connection.sendNotification(ShowMessageNotification.type, {
          type: MessageType.Warning,
          message,
        });
      });
    }
  });
  session.on("reread", () => jobs.forgetFindings());
  session.on("configured", () => session.trusted || jobs.cancelAll());
  session.on("shutdown", () => jobs.cancelAll());
  return undefined;
};

export interface Job {
  readonly session: Session;
  readonly project: Project;
  readonly tools: Tools;
  readonly control: Control;
  /** Gives those that the author has not silenced. */
  publish(findings: readonly Finding[]): Promise<readonly Finding[]>;
}

type Work<T> = (job: Job) => Promise<T>;

async function build({ project, tools, control, publish }: Job): Promise<BuildSummary> {
  const { compile, isBuildable } = await import("../../toolchain/compile");
  if (!isBuildable(project)) throw refusal("Only a whole TADS 3 game can be built with t3make.");
  const { succeeded, findings } = await compile(project, tools, control);
  return { succeeded, findings: (await publish(findings)).length };
}

/** Runs one job of each kind for each story. A newer one cancels the older. */
class Jobs {
  readonly #running = new Map<string, AbortController>();
  readonly #titles = new Set<string>();

  constructor(private readonly session: Session) {}

  start<T>(
    project: Project,
    title: string,
    work: Work<T>,
    progress: WorkDoneProgressReporter,
  ): { result: Promise<T>; cancel(): void } {
    requireTrust(this.session, project);
    const key = `${title} ${project.root.entry}`;
    const stopper = new AbortController();
    this.#running.get(key)?.abort();
    this.#running.set(key, stopper);
    this.#titles.add(title);
    progress.begin(title, 0, undefined, true);
    const result = work(this.#jobFor(project, title, stopper.signal, progress))
      .catch(async (error: unknown) => {
        const { Runaway, ToolProblem } = await import("../../toolchain/tool");
        if (stopper.signal.aborted) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled");
        throw error instanceof ToolProblem || error instanceof Runaway ? refusal(error.message) : error;
      })
      .finally(() => {
        if (this.#running.get(key) === stopper) this.#running.delete(key);
        progress.done();
      });
    return { result, cancel: () => stopper.abort() };
  }

  cancelAll(): void {
    for (const stopper of this.#running.values()) stopper.abort();
  }

  forgetFindings(): void {
    for (const project of this.session.workspace.projects)
      for (const title of this.#titles) project.setOutsideFindings(title, undefined);
  }

  #jobFor(project: Project, title: string, signal: AbortSignal, reporter: WorkDoneProgressReporter): Job {
    const { session } = this;
    let shown = "";
    return {
      session,
      project,
      tools: toolsOf(session, project.root.entry),
      control: {
        signal,
        progress(doing, done = 0) {
          const percent = Math.floor(done * 100);
          if (shown !== (shown = `${percent} ${doing}`)) reporter.report(percent, doing);
        },
      },
      async publish(findings) {
        signal.throwIfAborted();
        project.setOutsideFindings(title, findings);
        session.relint();
        const published = [...(await session.findings()).values()].flat();
        const keys = new Set(findings.map(({ code, message }) => code + message));
        return published.filter(({ code, message }) => keys.has(code + message));
      },
    };
  }
}
