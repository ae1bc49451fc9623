import type { Files, FolderEntry } from "../../../core/files";
import { SourceFile } from "../../../core/text";
import type { Question } from "../../messages";
import type { FileAnswer } from "../messages";
import { receive, send } from "./channel";

/** The author's files as the server sees them, unsaved text included. Each is asked for once, until it changes. */
export class RemoteFiles implements Files {
  readonly #files = new Map<string, SourceFile | undefined>();
  readonly #folders = new Map<string, readonly FolderEntry[] | undefined>();

  read(path: string): SourceFile | undefined {
    if (!this.#files.has(path)) {
      const answer = ask("file", path) as FileAnswer | null;
      const file = answer && (this.#files.get(answer.path) ?? new SourceFile(answer.path, answer.text, answer.storage));
      if (file) this.#files.set(file.path, file);
      this.#files.set(path, file ?? undefined);
    }
    return this.#files.get(path);
  }

  list(folder: string): readonly FolderEntry[] | undefined {
    if (!this.#folders.has(folder))
      this.#folders.set(folder, (ask("folder", folder) as FolderEntry[] | null) ?? undefined);
    return this.#folders.get(folder);
  }

  forget(paths: readonly string[]): void {
    for (const path of paths) {
      this.#files.delete(path);
      this.#folders.delete(path);
    }
  }
}

/** For what plugins read, as against the story's own files: the server must watch these for them. */
export function announcing(files: Files): Pick<Files, "read"> {
  const announced = new Set<string>();
  return {
    read(path) {
      if (announced.size < announced.add(path).size) send({ type: "read", path });
      return files.read(path);
    },
  };
}

function ask(about: Question["about"], path: string): unknown {
  send({ type: "ask", about, path });
  return receive();
}
