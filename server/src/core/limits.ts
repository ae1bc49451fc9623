/** Past one of these a file gets one finding and the rest is linted. All are far above any real game. */
export const LIMITS = {
  /** Bytes in one file. */
  fileSize: 8 * 1024 * 1024,
  /** Blocks, brackets or expressions inside one another. */
  nesting: 200,
  /** Files that include one another in a chain. */
  includeDepth: 64,
  /** Includes followed for one story, repeats counted. */
  includes: 10_000,
  /** Tokens that one macro call in the source may expand to. */
  macroTokens: 200_000,
} as const;
