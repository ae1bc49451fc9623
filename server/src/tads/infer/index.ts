// What rules and editor features ask about values, calls and paths.

export * from "./calls";
export { callsWhatIsHeld, codeIn, contains, isSelf, type NodeOf, pathOf, searchCode } from "./code";
export { type Guess, guess, receiversOf, valuesOf } from "./evaluate";
export { isAskedFirst, isTested, openWays, writesReaching } from "./paths";
export * from "./properties";
export { receiverOf } from "./receiver";
export { localsOf, scopeOf, type Variable } from "./scope";
export * from "./values";
