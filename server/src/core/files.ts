import type { SourceFile } from "./text";

export interface FolderEntry {
  readonly name: string;
  readonly kind: "file" | "folder";
}

/**
 * The only way in which analysis sees the author's files, unsaved text included. Calls are cached and cheap.
 * Every path asked for is remembered, found or not, and a change to it has the story read again.
 */
export interface Files {
  /** `undefined` where no such file exists. One that exists but cannot be read has `storage.unreadable`. */
  read(path: string): SourceFile | undefined;
  /** Sorted by name; `undefined` where no such folder exists. */
  list(folder: string): readonly FolderEntry[] | undefined;
}
