export { indexOutOfRange } from "./index-out-of-range";
export { listExpected } from "./list-expected";
export { locationAssigned } from "./location-assigned";
export { refusedOperand } from "./refused-operand";
