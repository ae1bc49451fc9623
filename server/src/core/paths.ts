import { posix } from "node:path";

// Inside the engine every path is absolute, has forward slashes and, on Windows, an upper-case drive letter.

export const { basename } = posix;

/** A drive or a network share, which `..` cannot climb out of. */
const VOLUME = /^(?:[a-z]:|\/\/[^/]+\/[^/]+)(?=\/|$)/i;

function volumeOf(path: string): string {
  const volume = VOLUME.exec(path)?.[0] ?? "";
  return volume.length === 2 ? volume.toUpperCase() : volume;
}

export function isAbsolute(path: string): boolean {
  return path.startsWith("/") || VOLUME.test(path);
}

/** Resolves `path`, which an author may have written with backslashes, against an engine folder. */
export function resolvePath(folder: string, path: string): string {
  // Windows writes `\\?\` before a long path.
  const written = path.replaceAll("\\", "/").replace(/^\/\/\?\/(?:UNC(\/))?/, "$1$1");
  const joined = isAbsolute(written) ? written : childOf(folder, written);
  const volume = volumeOf(joined);
  return (volume || volumeOf(folder)) + posix.normalize(joined.slice(volume.length) || "/").replace(/(?<=.)\/$/, "");
}

/** `name` as it stands, below `folder`. Only a root ends in a slash. */
export function childOf(folder: string, name: string): string {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}

/** The same for all the spellings that Windows or macOS take for one name: any letter case, accents composed or not. */
export function foldName(name: string): string {
  return name.normalize().toLowerCase();
}

/** The folder that holds `path`. A root is its own parent. */
export function dirname(path: string): string {
  return resolvePath(path, "..");
}

/** The file's extension in lower case, with its dot. */
export function extensionOf(path: string): string {
  return posix.extname(path).toLowerCase();
}

/** `path` itself where it is on another drive. */
export function relativePath(folder: string, path: string): string {
  return volumeOf(folder) !== volumeOf(path) ? path : posix.relative(`/${folder}`, `/${path}`);
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  return (
    path.startsWith(folder) && (path.length === folder.length || path[folder.length] === "/" || folder.endsWith("/"))
  );
}

/** `folder`, then each folder above it. */
export function ancestorsOf(folder: string): string[] {
  const folders = [folder];
  for (let parent = dirname(folder); parent !== folders.at(-1); parent = dirname(parent)) folders.push(parent);
  return folders;
}
