export { circularClass } from "./circular-class";
export { circularLocation } from "./circular-location";
export { mixInOrder } from "./mix-in-order";
export { noMatchingTemplate } from "./no-matching-template";
export { plusWithoutContainer } from "./plus-without-container";
export { unknownLocation } from "./unknown-location";
