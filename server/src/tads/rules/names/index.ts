export { assumedProperty } from "./assumed-property";
export { duplicateDefinition } from "./duplicate-definition";
export { misusedName } from "./misused-name";
export { undeclaredProperty } from "./undeclared-property";
export { undefinedSymbol } from "./undefined-symbol";
export { unknownClass } from "./unknown-class";
