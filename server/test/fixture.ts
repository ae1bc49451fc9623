import type { Files, FolderEntry } from "../src/core/files";
import { SourceFile } from "../src/core/text";

export const ROOT = "/story";

/** Files in memory, by path below ROOT or absolute. */
export class MemoryFiles implements Files {
  readonly #files = new Map<string, SourceFile>();

  constructor(texts: Record<string, string> = {}) {
    for (const [name, text] of Object.entries(texts)) this.write(name, text);
  }

  get paths() {
    return [...this.#files.keys()].sort();
  }

  write(name: string, text: string, storage?) {
    const file = new SourceFile(pathOf(name), text, storage);
    this.#files.set(file.path, file);
    return file;
  }

  delete(name: string) {
    this.#files.delete(pathOf(name));
  }

  read(path: string) {
    return this.#files.get(path);
  }

  list(folder: string) {
    const prefix = folder.replace(/\/?$/, "/");
    const entries = new Map<string, FolderEntry>();
    for (const path of this.paths.filter((path) => path.startsWith(prefix))) {
      const [name, ...below] = path.slice(prefix.length).split("/");
      entries.set(name, { name, kind: below.length > 0 ? "folder" : "file" });
    }
    return entries.size > 0 ? [...entries.values()] : undefined;
  }
}

export const pathOf = (name: string) => (name.startsWith("/") ? name : `${ROOT}/${name}`);

/**
 * Reads several files from one string. The indentation of its first line is removed from all, `--- name` starts a
 * file, `«LABEL:text»` or `«text»` marks a range, and `‸` is the cursor.
 */
export function parseFixture(fixture: string, defaultName: string) {
  const body = fixture.replace(/^\n/, "").replace(/\n[ ]+$/, "\n");
  const indent = /^ */.exec(body)[0];
  const [head, ...named] = body.replace(new RegExp(`^${indent}`, "gm"), "").split(/^--- (.+)\n/m);
  const sections = head || named.length === 0 ? [defaultName, head, ...named] : named;

  const texts: Record<string, string> = {};
  const marks: { path: string; label: string; start: number; end: number }[] = [];
  let cursor: { path: string; offset: number } | undefined;
  for (let at = 0; at < sections.length; at += 2) {
    const path = pathOf(sections[at]);
    const open = [];
    let text = "";
    for (const piece of sections[at + 1].split(/(«(?:[\w-]+:)?|»|‸)/)) {
      if (piece === "‸") cursor = { path, offset: text.length };
      else if (piece === "»") open.pop().end = text.length;
      else if (!piece.startsWith("«")) text += piece;
      else {
        marks.push({ path, label: piece.slice(1, -1), start: text.length, end: text.length });
        open.push(marks.at(-1));
      }
    }
    texts[sections[at]] = text;
  }
  return { texts, marks, cursor };
}
