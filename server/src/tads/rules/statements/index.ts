export { duplicateCase } from "./duplicate-case";
export { embeddingCutShort } from "./embedding-cut-short";
export { straySemicolon } from "./stray-semicolon";
export { unusedResult } from "./unused-result";
