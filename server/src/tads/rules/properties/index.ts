export { listTooLong } from "./list-too-long";
export { missingInherited } from "./missing-inherited";
export { misspeltProperty } from "./misspelt-property";
export { nameAsOtherTarget } from "./name-as-other-target";
export { wrongParameterCount } from "./wrong-parameter-count";
