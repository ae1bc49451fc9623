import type { Finding, Fix, RelatedPlace, Severity } from "./finding";
import type { Sliced } from "./slices";
import type { Story } from "./story";
import type { Span } from "./text";

/** The one text behind the hover, `explain` and the rule pages. `finds` and `why` are Markdown. */
export interface RuleHelp {
  readonly finds: string;
  readonly why: string;
  /**
   * Run as tests: `wrong` must get this rule's finding, and `right` no error, no warning and none of this rule's.
   * A line `--- name` starts another file.
   */
  readonly wrong: string;
  readonly right: string;
}

export interface RuleInfo {
  readonly code: string;
  readonly name: string;
  readonly severity: Severity;
  readonly help: RuleHelp;
  /** The title of its family, under which the rule pages list it. */
  readonly family?: string;
  /** In a file that several stories share, a finding counts only if each of them has it. */
  readonly needsEveryStory?: boolean;
  /** The numbers that `storylint.json` may set for this rule. */
  readonly options?: Readonly<Record<string, { readonly default: number; readonly description: string }>>;
}

export interface Details extends Pick<Finding, "moreFixes" | "exemption"> {
  /** For a case that is milder than the rule's usual one. The author's own setting still wins. */
  readonly severity?: Severity;
  readonly hint?: string;
  /** Names to offer, best first. They become "Did you mean" in the hint, and a fix each. */
  readonly suggestions?: readonly string[];
  /** What a suggestion replaces, where that is not the whole reported span. */
  readonly replaces?: Span;
  readonly fixes?: readonly Fix[];
  readonly related?: readonly RelatedPlace[];
  readonly help?: string;
}

export type Report = (span: Span, message: string, details?: Details) => void;

export interface RuleContext {
  readonly report: Report;
  /** The value of one of the rule's `options`. */
  readonly option: (name: string) => number;
}

/**
 * In the order of the waves.
 * - `names`: `parts`, and the story's index of names. On a key, `parts` is a draft and `story` the one before that key.
 * - `code`: the whole story but for the wording of its prose, so it is not run again when only that has changed.
 * - `prose`: the wording too.
 */
export const WAVES = ["names", "code", "prose"] as const;
export type Reads = (typeof WAVES)[number];

export function waveOf(rule: Rule): Reads {
  return rule.reads ?? (rule.check ? "code" : "names");
}

export interface Rule<S extends Story = Story> extends RuleInfo {
  /** What `check` looks at, from which its wave follows. The default is `code`. */
  readonly reads?: Reads;
  /** Reports on `parts`, which are the story's own unless the rule reads `names`. A long check is a generator. */
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- `undefined` would need a `return` in each rule.
  check?(context: RuleContext & { readonly story: S; readonly parts: S["parts"] }): void | Sliced;
  /** Runs in the first wave, on each part that is new and on each draft. It must look at nothing else. */
  checkPart?(context: RuleContext & { readonly part: S["parts"][number] }): void;
}

/** One list of the rules that each family's `index.ts` exports, by the family's title. */
export function inFamilies<R extends RuleInfo>(families: Readonly<Record<string, Readonly<Record<string, R>>>>): R[] {
  return Object.entries(families).flatMap(([family, rules]) =>
    Object.values(rules).map((rule) => ({ ...rule, family })),
  );
}

export function createFinding(
  { code, name, severity }: Pick<Finding, "code" | "name" | "severity">,
  span: Span,
  message: string,
  {
    severity: milder,
    hint,
    suggestions = [],
    replaces = span,
    fixes = [],
    related = [],
    help,
    moreFixes,
    exemption,
  }: Details = {},
): Finding {
  const question = suggestions.length > 0 ? `Did you mean ${suggestions.map((name) => `'${name}'`).join(" or ")}?` : "";
  const replacements = suggestions.map((text) => ({
    title: `Did you mean '${text}'?`,
    safe: false,
    edits: [{ span: replaces, text }],
  }));
  return {
    code,
    ...(name ? { name } : {}),
    severity: milder ?? severity,
    span,
    message,
    hint: [question, hint].filter(Boolean).join(" "),
    fixes: [...replacements, ...fixes],
    related,
    ...(help ? { help } : {}),
    ...(moreFixes ? { moreFixes } : {}),
    ...(exemption ? { exemption } : {}),
  };
}
