import type { Rule } from "../../core/rule";
import type { TadsStory } from "../story";

export type TadsRule = Rule<TadsStory>;

/** `check` gets the story and its `world`; `checkPart` gets one chunk of the author's own files. */
export function defineRule(rule: TadsRule): TadsRule {
  return rule;
}
