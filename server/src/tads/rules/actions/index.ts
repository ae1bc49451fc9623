export { checkWithoutExit } from "./check-without-exit";
export { grammarWordWithSpace } from "./grammar-word-with-space";
export { nilActionObject } from "./nil-action-object";
export { unknownAction } from "./unknown-action";
export { unknownPhase } from "./unknown-phase";
export { verbRuleSlots } from "./verb-rule-slots";
export { verifySideEffect } from "./verify-side-effect";
