export { misreadTag } from "./misread-tag";
export { outsideActor } from "./outside-actor";
export { twinTopics } from "./twin-topics";
export { unknownConversationNode } from "./unknown-conversation-node";
export { unknownTagName } from "./unknown-tag-name";
export { unrevealedKey } from "./unrevealed-key";
