import { NEW_RULE, type PluginStatus } from "@storylint/shared/protocol";
import { LSPErrorCodes, ResponseError } from "vscode-languageserver/node";
import { pluginSetsOf } from "../../plugins/discover";
import type { PluginRunner } from "../../plugins/runner";
import type { Project } from "../../workspace/project";
import { distrustOf, storyToActOn } from "../authors-code";
import type { Feature, Session } from "../session";

/** Plugins start this long after the built-in findings have gone out, so that a burst of typing runs them once. */
const REST_MS = 40;

export const plugins: Feature = (session) => {
  const live = new LivePlugins(session);
  session.on("linted", () => live.updateSoon());
  session.on("configured", () => live.reconfigure());
  session.on("reread", () => live.invalidate());
  session.on("shutdown", () => live.close());
  session.slowWork.push(() => live.settle());
  session.pluginStatus = (project) => live.statusOf(project);

  session.commands.set(NEW_RULE, async ([uri, name]) => {
    const { createRule } = await import("../../plugins/scaffold");
    const { files, setup } = session.workspace;
    const created = createRule(storyToActOn(session, uri).story, String(name ?? ""), files, setup.folders);
    if (typeof created !== "string") throw new ResponseError(LSPErrorCodes.RequestFailed, created.problem);
    files.refresh([created]);
    session.relint();
    return session.documents.uriOf(created);
  });
  return undefined;
};

/** Runs plugins as the author types, on the stories that may run them. */
class LivePlugins {
  #runner: PluginRunner | undefined;
  /** What the runner was started with. */
  #setup = "";
  #timer: NodeJS.Timeout | undefined;
  #closed = false;

  constructor(private readonly session: Session) {}

  statusOf(project: Project): PluginStatus {
    const { configuration, workspace } = this.session;
    const count = pluginSetsOf(project.story, workspace.files).flatMap(({ plugins }) => plugins).length;
    if (count === 0) return { state: "none", count };
    if (!configuration.settingsFor(project.root.entry)["plugins.enabled"]) return { state: "off", count };
    const lacksPython = this.#runner?.outcomesOf(project).python?.problem;
    return { state: distrustOf(this.session, project) ?? (lacksPython ? "no-python" : "active"), count };
  }

  updateSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#update().catch((error: unknown) => this.session.log("starting plugins", error));
    }, REST_MS);
  }

  async settle(): Promise<void> {
    await this.#update();
    await this.#runner?.idle();
  }

  invalidate(): void {
    this.#runner?.invalidate();
  }

  /** Ends the processes at once where trust or a setting of theirs has changed. */
  reconfigure(): void {
    if (this.#setup === this.#currentSetup()) return;
    this.#runner?.update([]);
    this.#runner = undefined;
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    await this.#runner?.stop();
  }

  #currentSetup(): string {
    const { trusted, configuration } = this.session;
    const keys = ["plugins.enabled", "python.path", "plugins.timeLimit"] as const;
    return JSON.stringify([trusted, configuration.all.map((settings) => keys.map((key) => settings[key]))]);
  }

  #allowed(): Project[] {
    return this.session.workspace.projects.filter((project) =>
      ["active", "no-python"].includes(this.statusOf(project).state),
    );
  }

  async #update(): Promise<void> {
    const { session } = this;
    if (!this.#runner && this.#allowed().length === 0) return;
    const { PluginRunner } = await import("../../plugins/runner");
    await session.findings();
    // Whatever made the workspace out of date also has it linted, which leads back here.
    if (this.#closed || !session.workspace.isCurrent) return;
    this.#setup = this.#currentSetup();
    this.#runner ??= new PluginRunner(
      session.workspace,
      {
        python: (root) => session.configuration.settingsFor(root)["python.path"],
        timeLimit: session.settings["plugins.timeLimit"],
      },
      {
        findingsChanged: () => session.relint(),
        printed: (text) => session.connection.console.log(text.trimEnd()),
        changedOnDisk(paths) {
          session.workspace.files.refresh(paths);
          session.relint();
        },
        log: session.log,
      },
    );
    this.#runner.update(this.#allowed());
  }
}
