import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

/** Writes none of the files if any of them exists. Gives what went wrong, if anything. */
export function writeNewFiles(files: readonly { path: string; text: string }[]): string | undefined {
  try {
    const taken = files.find(({ path }) => lstatSync(path, { throwIfNoEntry: false }));
    if (taken) return `'${taken.path}' already exists, so nothing was written. Name another folder.`;
    for (const { path } of files) mkdirSync(dirname(path), { recursive: true });
    for (const { path, text } of files) writeFileSync(path, text, { flag: "wx" });
    return undefined;
  } catch (error) {
    const { code, path } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    return `'${path}' cannot be written (${code})`;
  }
}
