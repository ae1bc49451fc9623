import { Carrier } from "../core/carry-over";
import { changeBetween } from "../core/change";
import { joinEach } from "../core/collections";
import type { Files } from "../core/files";
import type { Finding } from "../core/finding";
import type { Language } from "../core/language";
import { type Reads, type Rule, waveOf, WAVES } from "../core/rule";
import type { RuleRunner } from "../core/run-rules";
import type { Sliced } from "../core/slices";
import type { Story } from "../core/story";
import { type Span, textOf, wholeLinesOf } from "../core/text";

interface Check {
  readonly runner: RuleRunner;
  readonly wave: Reads;
  /** Always on the current text, but only carried there from an older one while the check is due. */
  findings: readonly Finding[];
  due: boolean;
}

/** A story's rules, run one at a time and wave by wave, so that long work can be interrupted or skipped. */
export class Checks {
  readonly #checks: readonly Check[];
  readonly #firstWave: readonly RuleRunner[];
  /** The check that has begun on this story, and not yet ended. */
  #running: Sliced<Finding[]> | undefined;
  #prepared = false;

  constructor(
    runners: readonly RuleRunner[],
    private readonly language: Language,
    private story: Story,
    private readonly failed: (rule: Rule, error: unknown) => void,
  ) {
    const inWave = (wave: Reads): RuleRunner[] => runners.filter(({ rule }) => waveOf(rule) === wave);
    this.#checks = WAVES.flatMap((wave) => inWave(wave).map((runner) => ({ runner, wave, findings: [], due: true })));
    this.#firstWave = inWave("names");
  }

  /** `story` has been read again, after a change to these paths. */
  moveTo(story: Story, changed: readonly string[], files: Files): void {
    const line = rewordedLine(this.story, story, changed);
    // After a change of wording, the few rules that are due can do without the groundwork.
    this.#prepared = line !== undefined && this.haveRun("code");
    const carrier = new Carrier((path) => files.read(path));
    for (const check of this.#checks) {
      check.due ||= !line || check.wave !== "code" || check.findings.some((finding) => isAbout(finding, line));
      check.findings = carrier.carry(check.findings, !check.due);
    }
    this.story = story;
    this.#running = undefined;
  }

  /** Runs a rule, or a slice of a long one, that is due in this wave or an earlier one. False where there is none. */
  runNext(wave?: Reads): boolean {
    const check = this.#next(wave);
    if (!check) return false;
    const running = (this.#running ??= this.#run(check));
    const step = this.#guarded(check.runner, () => running.next());
    if (step && !step.done) return true;
    this.#running = undefined;
    check.findings = step?.value ?? [];
    check.due = false;
    return true;
  }

  *#run({ runner, wave }: Check): Sliced<Finding[]> {
    if (wave === "code" && this.language.groundwork && !this.#prepared) {
      this.#prepared = true;
      yield* this.language.groundwork(this.story);
    }
    return yield* runner.run(this.story);
  }

  /** Up to and with this wave; by default, all. */
  haveRun(wave?: Reads): boolean {
    return this.#next(wave) === undefined;
  }

  findings(): Finding[] {
    return joinEach(this.#checks, ({ findings }) => findings);
  }

  runOnDraft(part: object): Finding[] {
    const parts = [part];
    return joinEach(
      this.#firstWave,
      (runner) => this.#guarded(runner, () => runner.runOnDraft(this.story, part, parts)) ?? [],
    );
  }

  /** A plugin may reuse a built-in code, so the name must agree too. */
  isOfFirstWave({ code, name }: Finding): boolean {
    return this.#firstWave.some(({ rule }) => rule.code === code && rule.name === name);
  }

  #next(wave: Reads = "prose"): Check | undefined {
    const check = this.#checks.find(({ due }) => due);
    return check && WAVES.indexOf(check.wave) <= WAVES.indexOf(wave) ? check : undefined;
  }

  #guarded<T>({ rule }: RuleRunner, run: () => T): T | undefined {
    try {
      return run();
    } catch (error) {
      this.failed(rule, error);
      return undefined;
    }
  }
}

/** No mark that either language gives a meaning to, and no line end, since messages quote line numbers. */
const PLAIN_WORDS = /^[a-z ,.;!?'-]*$/i;

/** The line of `old` on which some words of prose were changed, if that is all that happened. */
function rewordedLine(old: Story, story: Story, changed: readonly string[]): Span | undefined {
  const [before, after] = [old, story].map(({ files }) => files.find(({ path }) => path === changed[0]));
  if (changed.length !== 1 || !before || !after || JSON.stringify(before.storage) !== JSON.stringify(after.storage))
    return undefined;
  const change = changeBetween(before, after);
  const isPlain = (span: Span, reader: Story): boolean => PLAIN_WORDS.test(textOf(span)) && reader.isWording(span);
  return isPlain(change.before, old) && isPlain(change.after, story) ? wholeLinesOf(change.before) : undefined;
}

/** Such a finding may quote the line, or its fix may copy it. */
function isAbout({ span, related, fixes, moreFixes }: Finding, line: Span): boolean {
  const meets = (other: Span): boolean =>
    other.file === line.file && other.start <= line.end && line.start <= other.end;
  return (
    meets(span) ||
    moreFixes !== undefined ||
    [...related, ...fixes.flatMap(({ edits }) => edits)].some((other) => meets(other.span))
  );
}
