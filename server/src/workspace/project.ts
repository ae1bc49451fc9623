import { Carrier } from "../core/carry-over";
import { changeBetween } from "../core/change";
import type { Files } from "../core/files";
import type { Finding } from "../core/finding";
import { type Language, NO_OPTIONS, type StoryOptions, type StoryReader, type StoryRoot } from "../core/language";
import type { Rule, RuleInfo } from "../core/rule";
import { RuleRunner } from "../core/run-rules";
import type { Draft, Story } from "../core/story";
import { isInside, type SourceFile, type Span } from "../core/text";
import { Checks } from "./checks";
import { applyConfig, type Config, NO_CONFIG, settingFor } from "./config/config";
import type { FailureLog } from "./log";
import { commonRules } from "./rules";
import { applySuppressions, touchesSuppression, unsuppressedAfter } from "./suppressions";
import { TrackedFiles } from "./tracked-files";

export interface ProjectDraft extends Draft {
  readonly findings: readonly Finding[];
}

/** One story through time: its current state, and its findings as the author configured them. */
export class Project {
  /** Whatever is read through this has the story read again when it changes. */
  readonly files: TrackedFiles;
  readonly rules: readonly Rule[];
  #reader: StoryReader;
  #story: Story | undefined;
  #owned: ReadonlyMap<string, SourceFile> = new Map();
  #stale = true;
  #options: StoryOptions | undefined;
  #config = NO_CONFIG;
  #checks: Checks | undefined;
  /** What it was read from that has changed since. */
  #changed = new Set<string>();
  readonly #outside = new Map<string, readonly Finding[]>();
  #findings: readonly Finding[] | undefined;
  /** Of comments that silence nothing, as of the last time that all the rules had run. */
  #notices: readonly Finding[] = [];
  #edited = false;
  /** In each file, the stretch of the story's text that drafts have stood in for. */
  readonly #drafted = new Map<SourceFile, Span>();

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
    return this.#owned.has(path);
  }

  /** Whether this is one of its own files or of its libraries. */
  uses(path: string): boolean {
    return this.owns(path) || (this.#story?.usesLibraryFile?.(path) ?? false);
  }

  noteChanges(paths: Iterable<string>): void {
    for (const path of paths) if (this.files.dependsOn([path])) this.#changed.add(path);
  }

  /** Reads the story again if need be, and says whether there is one. */
  update(config: Config, options: StoryOptions): boolean {
    if (config !== this.#config) {
      this.#config = config;
      this.#stale = true;
    }
    if (options !== this.#options && JSON.stringify(options) !== JSON.stringify(this.#options)) {
      this.#options = options;
      this.#stale = true;
    }
    if (this.#stale || this.#changed.size > 0) this.#read(this.#options ?? options);
    return this.#story !== undefined;
  }

  /** Its built-in rules, and how far they have got with the current story. */
  get checks(): Checks {
    return (this.#checks ??= new Checks(this.#runners(), this.language, this.story, (rule, error) =>
      this.log(`running ${rule.code} on ${this.root.entry}`, error),
    ));
  }

  /** Nobody is typing in it yet, so its first findings may as well be whole. */
  get isNew(): boolean {
    return !this.#edited && !this.checks.haveRun();
  }

  /** Before severities and suppressions are applied. */
  builtInFindings(): Finding[] {
    while (this.checks.runNext());
    return this.checks.findings();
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
    while (this.checks.runNext());
    return this.findingsSoFar();
  }

  /** A rule that has not yet run on the current text gives its older findings, where their text is still there. */
  findingsSoFar(): readonly Finding[] {
    if (this.#findings) return this.#findings;
    const { story, rules, checks } = this;
    const carrier = new Carrier((path) => this.files.read(path));
    for (const [source, findings] of this.#outside) this.#outside.set(source, carrier.carry(findings));
    const { kept, notices } = applySuppressions(checks.findings().concat(...this.#outside.values()), {
      story,
      rules,
      hasRun: (rule) => (rule ? this.#isOn(rule) && this.#isBuiltIn(rule) : this.#outside.has("plugins")),
    });
    this.#notices = checks.haveRun() ? notices() : carrier.carry(this.#notices);
    const findings = applyConfig(this.#config, [...kept, ...this.#notices]);
    if (checks.haveRun()) this.#findings = findings;
    return findings;
  }

  /** The first wave's findings round the edits that made `file`, without reading the story again. */
  draft(file: SourceFile): ProjectDraft | undefined {
    const { story } = this;
    const old = this.#owned.get(file.path);
    if (!old || file.storage.unreadable) return undefined;
    // What an earlier key changed must be looked at again, even if this one has put it back.
    const change = changeBetween(old, file, this.#drafted.get(old));
    this.#drafted.set(old, change.before);
    const draft = touchesSuppression(change) ? undefined : story.draft(change);
    if (!draft) return undefined;
    const found = this.checks.runOnDraft(draft.part).filter(({ span }) => isInside(span, draft.span));
    this.#edited = true;
    return { ...draft, findings: applyConfig(this.#config, unsuppressedAfter(change, found, story)) };
  }

  #runners(): RuleRunner[] {
    return this.rules
      .filter((rule) => this.#isOn(rule) && this.#isBuiltIn(rule))
      .map((rule) => new RuleRunner(rule, settingFor(this.#config, rule).options));
  }

  #isOn(rule: RuleInfo): boolean {
    return settingFor(this.#config, rule).severity !== "off";
  }

  /** Others only describe what an outside source reports. */
  #isBuiltIn(rule: Rule): boolean {
    return "check" in rule || "checkPart" in rule;
  }

  #read(options: StoryOptions): void {
    const changed = [...this.#changed];
    if (this.#stale) this.#checks = undefined;
    this.#edited = !this.#stale;
    this.#drafted.clear();
    this.#stale = false;
    this.#changed.clear();
    this.#findings = undefined;
    this.#story = undefined;
    try {
      this.#story = this.#reader.read(this.files, options);
    } catch (error) {
      // Its caches may be half written.
      this.#reader = this.language.open(this.root);
      this.log(`reading ${this.root.entry}`, error);
    }
    this.#owned = new Map(this.#story?.files.map((file) => [file.path, file]));
    if (this.#story) this.#checks?.moveTo(this.#story, changed, this.files);
    else this.#checks = undefined;
  }
}
