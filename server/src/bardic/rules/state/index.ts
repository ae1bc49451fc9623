export { importedModule } from "./imported-module";
export { uncopyableValue } from "./uncopyable-value";
export { unsavedValue } from "./unsaved-value";
