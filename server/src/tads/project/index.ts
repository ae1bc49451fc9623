export { loadProject } from "./load";
export { findRoots } from "./roots";
export { adoptStrays, isSource } from "./strays";
export type * from "./types";
