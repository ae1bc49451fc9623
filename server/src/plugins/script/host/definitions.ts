import type * as api from "@storylint/shared/plugin-api";
import { didYouMean } from "../../../core/suggest";
import { Misuse } from "./failures";

/** Every form of rule in one. */
export interface RuleDefinition extends api.Rule {
  readonly language?: string;
  readonly active?: boolean | ((context: api.Context) => boolean);
  readonly when?: readonly string[];
  readonly each?: string;
  check(context: api.Context & { readonly object?: api.TadsObject }): unknown;
}

type Expectation = readonly [test: (value: unknown) => boolean, wanted: string];

const isText = (value: unknown): value is string => typeof value === "string";
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const TEXT: Expectation = [isText, "a string"];
const LIST: Expectation = [Array.isArray, "a list"];
const SEVERITY: Expectation = [
  (value) => value === "error" || value === "warning" || value === "info",
  '"error", "warning" or "info"',
];

const RULE: Record<keyof RuleDefinition, Expectation> = {
  code: [
    (value) => isText(value) && /^\S+$/.test(value) && !/^([EWI]\d{3}|P000)$/.test(value),
    'a word such as "GW001", and not like storylint\'s own codes',
  ],
  name: TEXT,
  severity: SEVERITY,
  help: [(value) => isText(value) || isText((value as api.RuleHelp | null)?.finds), "a string, or { finds, why }"],
  language: [(value) => value === "bardic" || value === "tads3", '"bardic" or "tads3"'],
  active: [(value) => typeof value === "boolean" || typeof value === "function", "true, false or a function"],
  when: [isTexts, "a list of flags"],
  each: [isText, "the name of a class, in quotes"],
  check: [(value) => typeof value === "function", "a function"],
};

const DETAILS: Record<keyof api.Details, Expectation> = {
  hint: TEXT,
  help: TEXT,
  severity: SEVERITY,
  suggestions: [isTexts, "a list of strings"],
  replaces: [(value) => typeof value === "object", "a span"],
  fixes: LIST,
  related: LIST,
};

// Plugins run with no type check, and a mistyped key would otherwise be passed over in silence.

export function checkDefinition(rule: unknown): RuleDefinition {
  checkShape(rule, RULE, "a rule", ["code", "check"]);
  return rule as RuleDefinition;
}

export function checkDetails(details: unknown): api.Details {
  checkShape(details, DETAILS, "a finding's details", []);
  return details as api.Details;
}

function checkShape(value: unknown, shape: Record<string, Expectation>, what: string, required: string[]): void {
  if (typeof value !== "object" || value === null) throw new Misuse(`${what} must be written { … }`);
  for (const key of Object.keys(value).filter((key) => !Object.hasOwn(shape, key))) {
    const [close] = didYouMean(key, Object.keys(shape)).suggestions;
    throw new Misuse(`'${key}' has no meaning in ${what}${close ? `. Did you mean '${close}'?` : ""}`);
  }
  for (const [key, [test, wanted]] of Object.entries(shape)) {
    const given = (value as Record<string, unknown>)[key];
    if ((given !== undefined || required.includes(key)) && !test(given))
      throw new Misuse(`'${key}' in ${what} must be ${wanted}`);
  }
}
