import { addTo } from "../core/collections";
import type { FailureLog } from "../workspace/log";
import type { Project } from "../workspace/project";
import { pluginFailed } from "../workspace/rules/plugin-failed";
import type { Workspace } from "../workspace/workspace";
import { type PluginKind, type PluginSet, pluginSetsOf } from "./discover";
import type { HostSettings, Outcome } from "./host";
import { Lane } from "./lane";

const KINDS: readonly PluginKind[] = ["python", "script"];

export interface RunnerEvents {
  /** Plugins' findings have changed in some project. */
  findingsChanged?(): void;
  printed(text: string): void;
  /** Files that plugins read have changed on disk: refresh them, then call `update`. Absent: nothing is watched. */
  changedOnDisk?(paths: string[]): void;
  readonly log: FailureLog;
}

/** Runs the plugins of a workspace's stories, and hands the findings to their projects. The caller checks trust. */
export class PluginRunner {
  /** By kind and folder. */
  readonly #lanes = new Map<string, Lane>();
  #lanesOf = new Map<Project, Map<PluginKind, Lane>>();

  constructor(
    private readonly workspace: Workspace,
    private readonly settings: HostSettings,
    private readonly events: RunnerEvents,
  ) {}

  /** Starts whatever is out of date for `projects`, and forgets all others. Call once their built-in rules have run. */
  update(projects: readonly Project[]): void {
    const sets = new Map<Lane, PluginSet>();
    const members = new Map<Lane, Project[]>();
    const before = this.#lanesOf;
    this.#lanesOf = new Map();
    for (const project of projects) {
      const own = new Map<PluginKind, Lane>();
      for (const set of pluginSetsOf(project.story, this.workspace.files)) {
        const lane = this.#laneFor(set);
        own.set(set.kind, lane);
        sets.set(lane, set);
        addTo(members, lane, project);
      }
      this.#lanesOf.set(project, own);
    }
    for (const [key, lane] of this.#lanes) {
      const set = sets.get(lane);
      if (set) lane.update(set, members.get(lane) ?? []);
      else if (this.#lanes.delete(key)) void lane.stop();
    }
    for (const [project, lanes] of before) {
      const gone = [...lanes].filter(([kind, lane]) => this.#lanesOf.get(project)?.get(kind) !== lane);
      for (const [kind] of gone) this.#hand(project, kind, undefined);
    }
  }

  /** Has the next `update` run everything again. */
  invalidate(): void {
    for (const lane of this.#lanes.values()) lane.invalidate();
  }

  async idle(): Promise<void> {
    await Promise.all([...this.#lanes.values()].map((lane) => lane.idle()));
  }

  /** How the last runs on a project went. */
  outcomesOf(project: Project): Partial<Record<PluginKind, Outcome>> {
    return Object.fromEntries(KINDS.map((kind) => [kind, this.#lanesOf.get(project)?.get(kind)?.outcomeOf(project)]));
  }

  /** Ends every process. The projects keep their findings, unless `update([])` came first. */
  async stop(): Promise<void> {
    const lanes = [...this.#lanes.values()];
    this.#lanes.clear();
    await Promise.all(lanes.map((lane) => lane.stop()));
  }

  #laneFor(set: PluginSet): Lane {
    const key = `${set.kind} ${set.root}`;
    const lane =
      this.#lanes.get(key) ??
      new Lane(set, this.settings, this.workspace, {
        checked: (project, outcome) => this.#hand(project, set.kind, outcome),
        changedOnDisk: this.events.changedOnDisk?.bind(this.events),
        failed: (error) => this.events.log(`running the plugins in ${set.root}`, error),
      });
    this.#lanes.set(key, lane);
    return lane;
  }

  #hand(project: Project, kind: PluginKind, outcome: Outcome | undefined): void {
    if (outcome?.output) this.events.printed(outcome.output);
    project.setOutsideFindings(`plugins in ${kind}`, outcome?.findings);
    // A suppression comment can be called unused only once every plugin has had its say.
    const outcomes = [...(this.#lanesOf.get(project)?.values() ?? [])].map((lane) => lane.outcomeOf(project));
    const complete =
      outcomes.length > 0 && outcomes.every((each) => each?.findings.every(({ code }) => code !== pluginFailed.code));
    project.setOutsideFindings("plugins", complete ? [] : undefined);
    this.events.findingsChanged?.();
  }
}
