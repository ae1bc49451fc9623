import type { RuleInfo } from "../../core/rule";
import type { LanguageId } from "../../core/story";
import { LANGUAGE_IDS, loadLanguage } from "../languages";
import { commonRules } from "./index";

export interface CatalogueEntry extends RuleInfo {
  /** `undefined` for a rule of no one language. */
  readonly language?: LanguageId;
}

/** Every built-in rule: by language, then by number. */
export async function allRules(): Promise<CatalogueEntry[]> {
  const byNumber = (rules: readonly RuleInfo[]): RuleInfo[] => [...rules].sort((a, b) => rankOf(a) - rankOf(b));
  const languages = await Promise.all(LANGUAGE_IDS.map(loadLanguage));
  return [
    ...languages.flatMap(({ id, rules }) => byNumber(rules).map((rule) => ({ ...rule, language: id }))),
    ...byNumber(commonRules),
  ];
}

/** Bardic's own ten codes are numbered for each severity apart. */
function rankOf({ code }: RuleInfo): number {
  const number = Number(code.slice(1));
  return number < 100 ? "EWIP".indexOf(code.charAt(0)) * 10 + number : number;
}
