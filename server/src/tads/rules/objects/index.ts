export { circularClass } from "./circular-class";
export { circularLocation } from "./circular-location";
export { mixInOrder } from "./mix-in-order";
export { noMatchingTemplate } from "./no-matching-template";
export { playerStartsNowhere } from "./player-starts-nowhere";
export { plusWithoutContainer } from "./plus-without-container";
export { unknownLocation } from "./unknown-location";
export { wrongMaxScore } from "./wrong-max-score";
