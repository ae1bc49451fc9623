export { indentedPython } from "./indented-python";
export { lateImport } from "./late-import";
export { missingBuiltin } from "./missing-builtin";
export { missingImport } from "./missing-import";
export { pythonSyntax } from "./python-syntax";
export { pythonWarning } from "./python-warning";
export { newerPython } from "./newer-python";
