export { hiddenVariable } from "./hidden-variable";
export { outOfScope } from "./out-of-scope";
export { undefinedName } from "./undefined-name";
export { unknownAttribute } from "./unknown-attribute";
export { unknownKey } from "./unknown-key";
export { unsavedAssignment } from "./unsaved-assignment";
export { usedBeforeSet } from "./used-before-set";
