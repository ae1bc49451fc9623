import type { Finding } from "../core/finding";
import { type Reads, WAVES } from "../core/rule";
import type { FailureLog } from "../workspace/log";
import type { Workspace } from "../workspace/workspace";
import type { DiagnosticsPublisher } from "./diagnostics";
import { type Pause, Scheduler } from "./scheduler";

/** Later waves wait for a gap in the typing, of a few times what they last took, since a key would wait for a rule. */
const REST_FOR_WORK = 4;
const LONGEST_REST_MS = 200;

type Findings = ReadonlyMap<string, readonly Finding[]>;

/** Publishes findings in waves: what the edited text and the index of names can tell, and then the rest. */
export class Linter {
  readonly #scheduler: Scheduler;
  #shown = new Map<string, readonly Finding[]>();
  /** What the latest change still needs before its first wave is out. */
  #needs: "draft" | "reading" | undefined;
  #rest = LONGEST_REST_MS;
  #stopped = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly publisher: DiagnosticsPublisher,
    private readonly log: FailureLog,
    private readonly finished: () => void,
  ) {
    this.#scheduler = new Scheduler((pause) => this.#lint(pause), log);
  }

  request(): void {
    if (this.#stopped) return;
    this.#needs = "draft";
    this.#scheduler.request();
  }

  stop(): void {
    this.#stopped = true;
  }

  /** After the last wave. */
  async findings(): Promise<Findings> {
    await this.#scheduler.settled();
    return this.#shown;
  }

  /** What the author sees, without waiting for later waves unless the first is not out yet. */
  async shown(): Promise<Findings> {
    return this.#needs ? this.findings() : this.#shown;
  }

  /** Call before the stories are read again, which takes longer than this and leaves no edit to draft. */
  publishDraft(): void {
    if (this.#needs !== "draft" || this.#stopped) return;
    this.#needs = "reading";
    try {
      const draft = this.workspace.draft(this.#shown);
      if (!draft) return;
      this.#shown.set(draft.path, draft.findings);
      this.publisher.publishFile(draft.path, draft.findings);
      if (!draft.changesNames) this.#needs = undefined;
    } catch (error) {
      this.log("checking an edit", error);
    }
  }

  async #lint(pause: Pause): Promise<void> {
    this.publishDraft();
    if (this.#needs) {
      if (await this.#runUpTo("names", pause)) return;
      if (!this.workspace.projects.some(({ isNew }) => isNew)) this.#publish();
    }
    const isTyping = !this.#needs && !this.#hasRun("prose");
    if (await pause(isTyping ? this.#rest : undefined)) return;

    const start = performance.now();
    for (const wave of WAVES.slice(1)) {
      if (this.#hasRun(wave)) continue;
      if (await this.#runUpTo(wave, pause)) return;
      if (wave !== "prose" && !this.#needs && !this.#hasRun("prose")) this.#publish();
    }
    if (isTyping) this.#rest = Math.min(REST_FOR_WORK * (performance.now() - start), LONGEST_REST_MS);
    this.#publish();
    if (!this.#stopped) this.finished();
  }

  #hasRun(wave: Reads): boolean {
    return this.workspace.isCurrent && this.workspace.projects.every(({ checks }) => checks.haveRun(wave));
  }

  /** True where a newer change has overtaken the work. */
  async #runUpTo(wave: Reads, pause: Pause): Promise<boolean> {
    for (const project of await this.workspace.update()) {
      do if (await pause()) return true;
      while (project.checks.runNext(wave));
    }
    return pause();
  }

  #publish(): void {
    if (this.#stopped) return;
    this.#needs = undefined;
    this.#shown = this.workspace.findingsSoFar();
    this.publisher.publish(this.#shown);
  }
}
