export { unknownMessageObject } from "./unknown-message-object";
export { unknownParameter } from "./unknown-parameter";
