import { Carrier } from "../core/carry-over";
import type { Files } from "../core/files";
import type { Finding } from "../core/finding";
import { type Language, NO_OPTIONS, type StoryOptions, type StoryReader, type StoryRoot } from "../core/language";
import type { Rule, RuleInfo } from "../core/rule";
import { RuleRunner } from "../core/run-rules";
import type { Story } from "../core/story";
import { applyConfig, type Config, NO_CONFIG, settingFor } from "./config/config";
import type { FailureLog } from "./log";
import { commonRules } from "./rules";
import { applySuppressions } from "./suppressions";
import { TrackedFiles } from "./tracked-files";

/** One story through time: its current state, and its findings as the author configured them. */
export class Project {
  /** Whatever is read through this has the story read again when it changes. */
  readonly files: TrackedFiles;
  readonly rules: readonly Rule[];
  #reader: StoryReader;
  #story: Story | undefined;
  #paths: ReadonlySet<string> = new Set();
  #stale = true;
  #options: StoryOptions | undefined;
  #config = NO_CONFIG;
  #runners: RuleRunner[] | undefined;
  /** The findings of each rule that has run on the current story. */
  #checked: Finding[][] = [];
  readonly #outside = new Map<string, readonly Finding[]>();
  #findings: readonly Finding[] | undefined;

  constructor(
    readonly language: Language,
    readonly root: StoryRoot,
    files: Files,
    private readonly log: FailureLog,
  ) {
    this.files = new TrackedFiles(files);
    this.rules = [...language.rules, ...commonRules];
    this.#reader = language.open(root);
  }

  /** The same object until something that it was read from changes. The workspace lists only projects with one. */
  get story(): Story {
    if (!this.#story) throw new Error(`'${this.root.entry}' has no story`);
    return this.#story;
  }

  get config(): Config {
    return this.#config;
  }

  /** What the story was last read with. */
  get options(): StoryOptions {
    return this.#options ?? NO_OPTIONS;
  }

  /** Whether this is one of the author's files of the story. */
  owns(path: string): boolean {
    return this.#paths.has(path);
  }

  /** Whether this is one of its own files or of its libraries. */
  uses(path: string): boolean {
    return this.owns(path) || (this.#story?.usesLibraryFile?.(path) ?? false);
  }

  noteChanges(paths: Iterable<string>): void {
    this.#stale ||= this.files.dependsOn(paths);
  }

  /** Reads the story again if need be, and says whether there is one. */
  update(config: Config, options: StoryOptions): boolean {
    if (config !== this.#config) {
      this.#config = config;
      this.#runners = undefined;
      this.#stale = true;
    }
    if (options !== this.#options && JSON.stringify(options) !== JSON.stringify(this.#options)) {
      this.#options = options;
      this.#stale = true;
    }
    if (this.#stale) this.#read(this.#options ?? options);
    return this.#story !== undefined;
  }

  /** Runs the next built-in rule, so that long work can be interrupted. False where all have run. */
  checkNext(): boolean {
    this.#runners ??= this.rules
      .filter((rule) => this.#isOn(rule))
      .map((rule) => new RuleRunner(rule, settingFor(this.#config, rule).options));
    const runner = this.#runners[this.#checked.length];
    if (!runner) return false;
    try {
      this.#checked.push(runner.run(this.story));
    } catch (error) {
      this.#checked.push([]);
      this.log(`running ${runner.rule.code} on ${this.root.entry}`, error);
    }
    return true;
  }

  /** Before severities and suppressions are applied. */
  builtInFindings(): Finding[] {
    while (this.checkNext());
    return this.#checked.flat();
  }

  /**
   * Replaces the findings of a `source` that works at its own pace, such as "plugins" or a compiler. They move with
   * the text as it is edited, and are configured and suppressed like any other. `undefined`: it has nothing to say yet.
   */
  setOutsideFindings(source: string, findings: readonly Finding[] | undefined): void {
    if (findings) this.#outside.set(source, findings);
    else this.#outside.delete(source);
    this.#findings = undefined;
  }

  findings(): readonly Finding[] {
    if (this.#findings) return this.#findings;
    const carrier = new Carrier((path) => this.files.read(path));
    for (const [source, findings] of this.#outside) this.#outside.set(source, carrier.carry(findings));
    const all = this.builtInFindings().concat(...this.#outside.values());
    const unsuppressed = applySuppressions(all, {
      story: this.story,
      rules: this.rules,
      hasRun: (rule) => (rule ? this.#isOn(rule) && this.#isBuiltIn(rule) : this.#outside.has("plugins")),
    });
    return (this.#findings = applyConfig(this.#config, unsuppressed));
  }

  #isOn(rule: RuleInfo): boolean {
    return settingFor(this.#config, rule).severity !== "off";
  }

  /** Others only describe what an outside source reports. */
  #isBuiltIn(rule: Rule): boolean {
    return "check" in rule || "checkPart" in rule;
  }

  #read(options: StoryOptions): void {
    this.#stale = false;
    this.#checked = [];
    this.#findings = undefined;
    this.#story = undefined;
    try {
      this.#story = this.#reader.read(this.files, options);
    } catch (error) {
      // Its caches may be half written.
      this.#reader = this.language.open(this.root);
      this.log(`reading ${this.root.entry}`, error);
    }
    this.#paths = new Set(this.#story?.files.map(({ path }) => path));
  }
}
