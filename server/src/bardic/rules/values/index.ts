export { wrongCall } from "./wrong-call";
export { readOnlyAttribute } from "./read-only-attribute";
export { wrongKind } from "./wrong-kind";
export { overwrittenVariable } from "./overwritten-variable";
export { hiddenBuiltin } from "./hidden-builtin";
export { uncalledMethod } from "./uncalled-method";
export { idleStatement } from "./idle-statement";
export { misspeltKey } from "./misspelt-key";
