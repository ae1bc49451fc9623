import { resolvePath } from "../core/paths";
import type { Story } from "../core/story";
import type { Project } from "../workspace/project";
import type { Workspace } from "../workspace/workspace";
import { FOLDER_NAME, type PluginSet } from "./discover";
import { DiskWatch } from "./disk-watch";
import { type HostSettings, type Outcome, PluginHost } from "./host";
import type { Job } from "./session";

/** How long a story must rest before a check that hung or crashed on it is tried again. */
const RETRY_MS = 1500;

export interface LaneEvents {
  checked(project: Project, outcome: Outcome): void;
  /** Something that the plugins read has changed on disk. The next `update` runs them again. Absent: nothing is watched. */
  changedOnDisk?: ((paths: string[]) => void) | undefined;
  failed(error: unknown): void;
}

/**
 * Keeps one host's findings up to date for the stories that share it. Edits that come while it is busy cost nothing:
 * only the newest state of each story is sent, and only once the host is free.
 */
export class Lane {
  readonly #host: PluginHost;
  readonly #watch: DiskWatch | undefined;
  #set: PluginSet;
  /** The newest state of each story. */
  #jobs = new Map<Project, Job>();
  readonly #results = new Map<Project, { readonly outcome: Outcome; story: Story | undefined }>();
  readonly #waiting = new Set<Project>();
  /** Those for which every step is to be tried, whatever it did last time. */
  readonly #afresh = new Set<Project>();
  #working: Promise<void> | undefined;
  #retry: NodeJS.Timeout | undefined;
  /** The last run was repeated because the disk changed under it. */
  #repeated = false;

  constructor(
    set: PluginSet,
    settings: HostSettings,
    private readonly workspace: Workspace,
    private readonly events: LaneEvents,
  ) {
    this.#set = set;
    this.#host = new PluginHost(settings);
    this.#watch = events.changedOnDisk && new DiskWatch((paths) => this.#diskChanged(paths));
  }

  outcomeOf(project: Project): Outcome | undefined {
    return this.#results.get(project)?.outcome;
  }

  /** Call once the built-in rules have run on `projects`. */
  update(set: PluginSet, projects: readonly Project[]): void {
    const { files } = this.workspace;
    this.#jobs = new Map(
      projects.map((project) => {
        const { story, root, options } = project;
        return [project, { story, root, options, files, findings: project.builtInFindings() }];
      }),
    );
    for (const project of this.#results.keys()) if (!this.#jobs.has(project)) this.#results.delete(project);
    if (set.plugins.join() !== this.#set.plugins.join()) this.invalidate();
    this.#set = set;
    for (const project of projects) if (this.#results.get(project)?.story !== project.story) this.#waiting.add(project);
    this.#start();
  }

  /** Has the next `update` run everything again. */
  invalidate(): void {
    for (const result of this.#results.values()) result.story = undefined;
    for (const project of this.#jobs.keys()) this.#afresh.add(project);
  }

  async idle(): Promise<void> {
    while (this.#working) await this.#working;
  }

  async stop(): Promise<void> {
    this.#jobs = new Map();
    this.#watch?.close();
    clearTimeout(this.#retry);
    await this.#host.stop();
  }

  #diskChanged(paths: string[]): void {
    this.invalidate();
    this.events.changedOnDisk?.(paths);
  }

  #start(): void {
    if (this.#working || this.#waiting.size === 0) return;
    this.#working = this.#work()
      .catch((error: unknown) => this.events.failed(error))
      .then(() => {
        this.#working = undefined;
        this.#start();
      });
  }

  async #work(): Promise<void> {
    const [project] = this.#waiting;
    if (!project) return;
    this.#waiting.delete(project);
    const job = this.#jobs.get(project);
    if (!job || !this.#isCurrent(project, job) || this.#results.get(project)?.story === job.story) return;

    this.#watch?.pause();
    const started = Date.now();
    const known = this.#afresh.delete(project) ? [] : (this.outcomeOf(project)?.crashes ?? []);
    const outcome = await this.#host.check(this.#set, job, known);
    const missed = (await this.#watch?.follow(this.#dependencies(outcome), started)) ?? [];
    if (!this.#jobs.has(project)) return;

    // A plugin can change a file that it reads in ways that we do not see, so its own run is repeated only once.
    const repeat = (this.#repeated = missed.length > 0 && !this.#repeated);
    const isCurrent = !repeat && !this.#afresh.has(project) && this.#isCurrent(project, job);
    this.#results.set(project, { outcome, story: isCurrent ? job.story : undefined });
    if (repeat) this.#diskChanged(missed);
    if (isCurrent) this.events.checked(project, outcome);
    if (isCurrent && known.length > 0) this.#retryLater();
  }

  #dependencies(latest: Outcome): Set<string> {
    const { root, plugins } = this.#set;
    const outcomes = [latest, ...[...this.#results.values()].map(({ outcome }) => outcome)];
    return new Set([resolvePath(root, FOLDER_NAME), ...plugins, ...outcomes.flatMap(({ read }) => read)]);
  }

  /** What made a check hang may have been in the story, but the others should not wait for it at every keystroke. */
  #retryLater(): void {
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => {
      if (this.#working) return this.#retryLater();
      for (const [project, result] of this.#results) {
        if (result.outcome.crashes.length === 0) continue;
        result.story = undefined;
        this.#afresh.add(project);
        this.#waiting.add(project);
      }
      this.#start();
    }, RETRY_MS).unref();
  }

  #isCurrent(project: Project, { story }: Job): boolean {
    return this.workspace.isCurrent && this.workspace.projects.includes(project) && project.story === story;
  }
}
