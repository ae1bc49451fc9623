import type { TadsRule } from "./define";

/** In the order of their codes. */
export const rules: readonly TadsRule[] = [];
