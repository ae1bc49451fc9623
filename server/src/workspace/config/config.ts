import type { Finding, Severity } from "../../core/finding";
import type { Proofing } from "../../core/prose/proofing";
import type { RuleInfo } from "../../core/rule";

export const CONFIG_FILE = "storylint.json";

export interface RuleSetting {
  readonly severity?: Severity | "off";
  readonly options: Readonly<Record<string, number>>;
}

/** What one `storylint.json` says, less its mistakes. Its paths are resolved. */
export interface Config {
  /** None where there is no such file. */
  readonly path?: string;
  /** By code or name, in lower case. */
  readonly rules: ReadonlyMap<string, RuleSetting>;
  /** `undefined` leaves it to us to find the stories. */
  readonly stories: readonly string[] | undefined;
  readonly entries: readonly string[];
  readonly hostNames: readonly string[];
  readonly libraries: readonly string[];
  readonly defines: Readonly<Record<string, string>>;
  readonly spelling: Pick<Proofing, "variety" | "words" | "dictionary">;
  readonly ignoredNouns: readonly string[];
  readonly warningsAsErrors: boolean;
  ignores(path: string): boolean;
}

export const NO_CONFIG: Config = {
  rules: new Map(),
  stories: undefined,
  entries: [],
  hostNames: [],
  libraries: [],
  defines: {},
  spelling: { variety: "en", words: [], dictionary: undefined },
  ignoredNouns: [],
  warningsAsErrors: false,
  ignores: () => false,
};

export function settingFor({ rules }: Config, { code, name }: Pick<Finding | RuleInfo, "code" | "name">): RuleSetting {
  const byCode = rules.get(code.toLowerCase());
  const byName = rules.get(name?.toLowerCase() ?? "");
  return { severity: byCode?.severity ?? byName?.severity, options: { ...byName?.options, ...byCode?.options } };
}

/** The findings as the author wants them: without ignored files and rules that are off, and with their severities. */
export function applyConfig(config: Config, findings: readonly Finding[]): readonly Finding[] {
  if (config === NO_CONFIG) return findings;
  return findings.flatMap((finding) => {
    const chosen = settingFor(config, finding).severity ?? finding.severity;
    if (chosen === "off" || config.ignores(finding.span.file.path)) return [];
    const severity = chosen === "warning" && config.warningsAsErrors ? "error" : chosen;
    return [severity === finding.severity ? finding : { ...finding, severity }];
  });
}
