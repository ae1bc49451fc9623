import { memoize } from "./collections";
import type { Finding } from "./finding";
import { createFinding, type Rule, type RuleContext } from "./rule";
import { finish, type Sliced } from "./slices";
import type { Story } from "./story";

const positionsIn = memoize((parts: readonly object[]) => new Map(parts.map((part, at) => [part, at])));

/** Runs one rule with fixed options, and keeps its findings for the parts of a story that do not change. */
export class RuleRunner {
  /** The parts that it last saw, and the findings in each. */
  #parts: readonly object[] = [];
  #found: readonly (readonly Finding[])[] = [];

  constructor(
    readonly rule: Rule,
    private readonly options: Readonly<Record<string, number>> = {},
  ) {}

  *run(story: Story): Sliced<Finding[]> {
    const { rule } = this;
    const findings: Finding[] = [];
    const rest = rule.check?.({ ...this.#contextFor(findings), story, parts: story.parts });
    if (rest) yield* rest;
    if (!rule.checkPart) return findings;
    this.#found = story.parts.map((part, at) => {
      const known = this.#found[this.#parts[at] === part ? at : (positionsIn(this.#parts).get(part) ?? -1)];
      return known ?? this.#checkPart(part);
    });
    this.#parts = story.parts;
    for (const found of this.#found) for (const finding of found) findings.push(finding);
    return findings;
  }

  /** For a rule of the first wave: its findings in a draft of some of `story`. */
  runOnDraft(story: Story, part: object, parts: readonly object[]): Finding[] {
    const findings: Finding[] = [];
    const rest = this.rule.check?.({ ...this.#contextFor(findings), story, parts });
    if (rest) finish(rest);
    return findings.concat(this.#checkPart(part));
  }

  #checkPart(part: object): Finding[] {
    const findings: Finding[] = [];
    this.rule.checkPart?.({ ...this.#contextFor(findings), part });
    return findings;
  }

  #contextFor(findings: Finding[]): RuleContext {
    return {
      report: (span, message, details) => findings.push(createFinding(this.rule, span, message, details)),
      option: (name) => {
        const value = this.options[name] ?? this.rule.options?.[name]?.default;
        if (value === undefined) throw new Error(`Rule '${this.rule.name}' declares no option '${name}'`);
        return value;
      },
    };
  }
}
