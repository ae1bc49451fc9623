import type { Finding } from "./finding";
import { createFinding, type Rule, type RuleContext } from "./rule";
import type { Story } from "./story";

/** Runs one rule with fixed options, and keeps its findings for the parts of a story that do not change. */
export class RuleRunner {
  readonly #byPart = new WeakMap<object, readonly Finding[]>();

  constructor(
    readonly rule: Rule,
    private readonly options: Readonly<Record<string, number>> = {},
  ) {}

  run(story: Story): Finding[] {
    const { rule } = this;
    const findings = rule.check ? this.#collect((context) => rule.check?.({ ...context, story })) : [];
    if (!rule.checkPart) return findings;
    for (const part of story.parts) {
      let found = this.#byPart.get(part);
      if (!found) this.#byPart.set(part, (found = this.#collect((context) => rule.checkPart?.({ ...context, part }))));
      for (const finding of found) findings.push(finding);
    }
    return findings;
  }

  #collect(check: (context: RuleContext) => void): Finding[] {
    const findings: Finding[] = [];
    check({
      report: (span, message, details) => findings.push(createFinding(this.rule, span, message, details)),
      option: (name) => {
        const value = this.options[name] ?? this.rule.options?.[name]?.default;
        if (value === undefined) throw new Error(`Rule '${this.rule.name}' declares no option '${name}'`);
        return value;
      },
    });
    return findings;
  }
}
