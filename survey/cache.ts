import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// Outside the checkout, so that no game's text can be committed.
const CACHE = join(tmpdir(), "storylint-survey");

export function hashOf(...contents: readonly (string | Buffer)[]): string {
  return contents.reduce((hash, each) => hash.update(each), createHash("sha1")).digest("hex");
}

/** The folder kept under `key`. It appears whole or not at all, so a survey may be stopped, or run beside another. */
export function cachedFolder(key: string, fill: (folder: string) => void): string {
  const folder = join(CACHE, key);
  if (existsSync(folder)) return folder;
  mkdirSync(CACHE, { recursive: true });
  const draft = mkdtempSync(join(CACHE, "draft-"));
  try {
    fill(draft);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}
