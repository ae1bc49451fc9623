export { misreadTag } from "./misread-tag";
export { unknownConversationNode } from "./unknown-conversation-node";
export { unknownTagName } from "./unknown-tag-name";
export { unrevealedKey } from "./unrevealed-key";
