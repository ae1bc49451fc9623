export { loadProject } from "./load";
export { adoptStrays, findRoots } from "./roots";
export type * from "./types";
