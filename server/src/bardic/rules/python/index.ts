export { importedModule } from "./imported-module";
export { indentedPython } from "./indented-python";
export { lateImport } from "./late-import";
export { missingBuiltin } from "./missing-builtin";
export { missingImport } from "./missing-import";
export { pythonSyntax } from "./python-syntax";
