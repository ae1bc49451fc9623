import { setImmediate as nextTurn } from "node:timers/promises";
import type * as api from "@storylint/shared/plugin-api";
import type { Files } from "../../../core/files";
import { resolvePath } from "../../../core/paths";
import { didYouMean } from "../../../core/suggest";
import type { SourceFile } from "../../../core/text";
import type { Frame, RunRequest, Step } from "../../messages";
import type { ScriptFinding } from "../messages";
import { send } from "./channel";
import { checkDefinition, type RuleDefinition } from "./definitions";
import { failureOf, framesOf, Misuse } from "./failures";
import { findingOf } from "./findings";
import { Loader, parseJson, readableText } from "./loader";
import { PluginSpan, wholeOf } from "./spans";

interface LoadedRule {
  readonly rule: RuleDefinition;
  readonly step: Step;
}

/** Loads a folder's plugins afresh and runs their rules on one story. */
export class Run {
  readonly #loader: Loader;
  /** Where each rule was defined. */
  readonly #origins = new Map<unknown, readonly Frame[]>();
  readonly #flags = new Set<string>();
  readonly #counts = new Map<string, number>();
  readonly #strayErrors: unknown[] = [];
  #findings: ScriptFinding[] = [];

  /** `root` is the folder that holds `linter/`. */
  constructor(
    private readonly root: string,
    private readonly files: Pick<Files, "read">,
    private readonly request: RunRequest,
  ) {
    this.#loader = new Loader(files, { defineRule: (rule: unknown) => this.#define(rule), didYouMean });
  }

  /** Returns how many rules there are for the story. */
  async check(story: api.BardicStory | api.TadsStory): Promise<number> {
    const rules = (await this.#loadAll()).filter(
      ({ rule }) =>
        rule.active !== false && (rule.each ? "tads3" : (rule.language ?? story.language)) === story.language,
    );
    const phaseOf = ({ rule }: LoadedRule): number => (rule.when ? (rule.when.length > 0 ? 2 : 3) : rule.each ? 1 : 0);
    const waiting = new Set(rules.toSorted((a, b) => phaseOf(a) - phaseOf(b)));
    // A rule that waited for flags may set the flag that an earlier one waits for.
    for (let next; (next = firstReady(waiting, this.#flags)); waiting.delete(next)) {
      const { rule, step } = next;
      await this.#attempt(step, () => this.#apply(rule, story));
    }
    this.#reportStrayErrors();
    return rules.length;
  }

  /** For an error that no check waited for, as from a timer. */
  noteStrayError(error: unknown): void {
    this.#strayErrors.push(error);
  }

  #define(rule: unknown): RuleDefinition {
    this.#origins.set(rule, framesOf(new Error(), this.#loader.paths));
    return checkDefinition(rule);
  }

  async #loadAll(): Promise<LoadedRule[]> {
    const loaded: LoadedRule[] = [];
    for (const path of this.request.plugins) {
      await this.#attempt({ id: path, path, line: 1 }, async () => {
        const exported = await this.#loader.loadPlugin(path);
        const values = [exported, ...Object.values((exported ?? {}) as Record<string, unknown>)].flat();
        const rules = [...this.#origins].filter(([rule]) => values.includes(rule));
        if (rules.length === 0 && this.files.read(path)?.text.trim())
          throw new Misuse(
            "it exports no rule. Write 'export default defineRule({ … })', or start a helper's name with _",
          );
        for (const [index, [defined, frames]] of rules.entries()) {
          const rule = defined as RuleDefinition;
          const line = frames.find((frame) => frame.path === path)?.line ?? 1;
          loaded.push({ rule, step: { id: `${path}:${index}`, path, line, check: rule.name ?? rule.code } });
        }
      });
    }
    return loaded;
  }

  async #apply(rule: RuleDefinition, story: api.BardicStory | api.TadsStory): Promise<void> {
    const context = this.#contextOf(rule, story);
    if (typeof rule.active === "function" && !rule.active(context)) return;
    if (!rule.each || story.language !== "tads3") await rule.check(context);
    else for (const object of story.instancesOf(rule.each)) await rule.check({ ...context, object });
  }

  #contextOf(rule: RuleDefinition, story: api.BardicStory | api.TadsStory): api.Context {
    const findings = this.#findings;
    const { mostFindings } = this.request;
    const read = (path: string): SourceFile | undefined => this.files.read(resolvePath(this.root, path));
    const count = (name: string): number => this.#counts.get(name) ?? 0;
    let reported = 0;
    return {
      story,
      flags: this.#flags,
      counters: { get: count, add: (name, amount = 1) => void this.#counts.set(name, count(name) + amount) },
      report(where, message, details) {
        if (++reported <= mostFindings) return void findings.push(findingOf(rule, where, message, details));
        findings.length = 0;
        throw new Misuse(`it made more than ${mostFindings.toLocaleString("en")} findings`);
      },
      readFile: (path) => {
        const file = read(path);
        if (file) readableText(file);
        return file && new PluginSpan(wholeOf(file), this.root);
      },
      readJson(path) {
        const file = read(path);
        if (!file) throw new Misuse(`there is no file '${path}' in the folder that holds linter/`);
        return parseJson(file);
      },
    };
  }

  async #attempt(step: Step, work: () => Promise<void>): Promise<void> {
    if (this.request.skip.includes(step.id)) return;
    send({ type: "begin", step });
    this.#findings = [];
    const failure = await work().then(
      () => undefined,
      (error: unknown) => failureOf(error, this.#loader.paths),
    );
    // Lets a promise that nobody awaited fail now.
    await nextTurn();
    send({ type: "end", findings: this.#findings, failure });
  }

  #reportStrayErrors(): void {
    const { plugins } = this.request;
    for (const error of this.#strayErrors) {
      const failure = failureOf(error, this.#loader.paths);
      const frame = failure.frames.find(({ path }) => plugins.includes(path)) ?? failure.frames[0];
      const { path, line } = frame ?? { path: plugins[0] ?? this.root, line: 1 };
      send({ type: "begin", step: { id: "", path, line, check: "" } });
      send({ type: "end", findings: [], failure });
    }
  }
}

function firstReady(rules: Iterable<LoadedRule>, flags: ReadonlySet<string>): LoadedRule | undefined {
  for (const loaded of rules) if (loaded.rule.when?.every((flag) => flags.has(flag)) ?? true) return loaded;
  return undefined;
}
