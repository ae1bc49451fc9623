export { type Analysis, fixedPoint } from "./fixed-point";
export { type Edge, type Flow, FlowGraph } from "./flow-graph";
export { type Avoiding, type Route, shortestRoutes } from "./route";
