export { badInclude } from "./bad-include";
export { misreadEncoding } from "./misread-encoding";
export { noPassages } from "./no-passages";
export { unportableInclude } from "./unportable-include";
