export { misspeltValue } from "./misspelt-value";
export { fixedCondition } from "./fixed-condition";
export { flagNeverTrue } from "./flag-never-true";
export { noChoiceLeft } from "./no-choice-left";
