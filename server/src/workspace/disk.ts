import { type Dirent, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { resolve } from "node:path";
import type { FolderEntry } from "../core/files";
import { LIMITS } from "../core/limits";
import { childOf, resolvePath } from "../core/paths";
import { PLAIN_UTF8 } from "../core/text";
import { decode, type Decoded } from "./encoding";

/** The engine's form of a path that an author typed, perhaps relative to `folder` or to their home. */
export function enginePath(path: string, folder = process.cwd()): string {
  // `D:story` starts at the current folder of that drive.
  const written = path.replace(/^~(?=$|[/\\])/, homedir).replace(/^[a-z]:(?![/\\]).*/i, (path) => resolve(path));
  return resolvePath(resolvePath("/", folder), written);
}

export const TOO_LARGE = `it is larger than ${LIMITS.fileSize / 2 ** 20} MB`;

export function unreadable(reason: string): Decoded {
  return { text: "", storage: { ...PLAIN_UTF8, unreadable: reason } };
}

/** `undefined` where there is no such file. */
export function readFromDisk(path: string): Decoded | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats || stats.isDirectory()) return undefined;
    // Reading a pipe or a device might never end.
    if (!stats.isFile()) return unreadable("it is not an ordinary file");
    if (stats.size > LIMITS.fileSize) return unreadable(TOO_LARGE);
    return decode(readFileSync(path)) ?? unreadable("it holds binary data, not text");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ELOOP") return unreadable("it is a link that leads back to itself");
    if (code === "EACCES" || code === "EPERM") return unreadable("you have no permission to read it");
    return ABSENT.includes(code ?? "") ? undefined : unreadable(`the system could not open it (${code})`);
  }
}

const ABSENT = ["ENOENT", "ENOTDIR", "ENAMETOOLONG", "EINVAL", "ERR_INVALID_ARG_VALUE"];

export interface DiskEntry extends FolderEntry {
  readonly link?: boolean;
}

/** `undefined` where there is no such folder, or it cannot be listed. */
export function listOnDisk(folder: string): DiskEntry[] | undefined {
  return attempt(() => readdirSync(folder, { withFileTypes: true }))?.flatMap((entry) => describe(folder, entry) ?? []);
}

function describe(folder: string, entry: Dirent): DiskEntry | undefined {
  const link = entry.isSymbolicLink();
  const target = link ? attempt(() => statSync(childOf(folder, entry.name))) : entry;
  return target && { name: entry.name, kind: target.isDirectory() ? "folder" : "file", link };
}

/** With links followed. `undefined` where nothing is there. */
export function realPathOf(path: string): string | undefined {
  return attempt(() => resolvePath("/", realpathSync.native(path)));
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
