/**
 * Bytes that outlast the process. A key lists everything that they were worked out from, such as a purpose and the
 * text of each file; storylint's own build is always part of it. Any entry may vanish, so it may only save time.
 */
export interface Cache {
  /** Exactly what was last written under this key, or else `undefined`. */
  read(key: readonly string[]): Uint8Array | undefined;
  /** Never fails. Not for a story's findings. */
  write(key: readonly string[], bytes: Uint8Array): void;
}

let inUse: Cache | undefined;

/** The user's cache. There is none until the command provides one, nor where the user has turned it off. */
export function userCache(): Cache | undefined {
  return inUse;
}

export function useCache(cache: Cache | undefined): void {
  inUse = cache;
}
