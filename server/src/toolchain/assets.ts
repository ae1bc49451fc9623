import { fileURLToPath } from "node:url";

/** A file that the build puts in dist/, beside every bundled file. */
export function assetPath(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
