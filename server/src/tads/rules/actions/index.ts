export { checkWithoutExit } from "./check-without-exit";
export { unknownAction } from "./unknown-action";
export { unknownPhase } from "./unknown-phase";
export { verifySideEffect } from "./verify-side-effect";
