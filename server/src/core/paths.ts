import { posix } from "node:path";

// Inside the engine every path is absolute, has forward slashes and, on Windows, an upper-case drive letter.

export const { basename } = posix;

const DRIVE = /^[a-z]:(?=\/|$)/i;

export function isAbsolute(path: string): boolean {
  return path.startsWith("/") || DRIVE.test(path);
}

/** Resolves `path`, which an author may have written with backslashes, against an engine folder. */
export function resolvePath(folder: string, path: string): string {
  const written = path.replaceAll("\\", "/");
  const joined = isAbsolute(written) ? written : `${folder.replace(/\/$/, "")}/${written}`;
  // A drive, or the extra slash of a network share, is not for `..` to climb out of.
  const prefix = DRIVE.exec(joined)?.[0].toUpperCase() ?? (/^\/\/[^/]/.test(joined) ? "/" : "");
  return prefix + posix.normalize(joined.slice(prefix.length) || "/").replace(/(?<=.)\/$/, "");
}

/** The folder that holds `path`. A root is its own parent. */
export function dirname(path: string): string {
  return resolvePath(path, "..");
}

/** The file's extension in lower case, with its dot. */
export function extensionOf(path: string): string {
  return posix.extname(path).toLowerCase();
}

export function relativePath(folder: string, path: string): string {
  return posix.relative(`/${folder}`, `/${path}`);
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
