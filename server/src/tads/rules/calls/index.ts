export { missingMember } from "./missing-member";
export { pointerExpected } from "./pointer-expected";
export { strayPointer } from "./stray-pointer";
export { wrongArgumentCount } from "./wrong-argument-count";
