import type { Files } from "../../core/files";
import { closure } from "../../core/graph";
import type { StoryRoot } from "../../core/language";
import { includesOf } from "../syntax/includes";

function includedBy(path: string, files: Files): string[] {
  const file = files.read(path);
  return file
    ? includesOf(file).flatMap((include) => (include.path === undefined ? [] : (files.read(include.path)?.path ?? [])))
    : [];
}

/** A file that no other includes is the root of a story. */
export function findRoots(paths: readonly string[], files: Files): StoryRoot[] {
  const included = new Set<string>();
  // An included file can have any extension, and can itself include more.
  closure(paths, (path) => {
    const others = includedBy(path, files).filter((other) => other !== path);
    for (const other of others) included.add(other);
    return others;
  });
  return paths.filter((path) => !included.has(path)).map((entry) => ({ entry }));
}

/** Files that include one another have no root. The one that looks most like the top of the story stands in. */
export function adoptStrays(strays: readonly string[], files: Files): StoryRoot[] {
  const opens = (path: string): number => Number(/^(?:@start |:: Start\s)/m.test(files.read(path)?.text ?? ""));
  const covered = new Set<string>();
  const entries = new Set<string>();
  for (const path of strays.toSorted((a, b) => opens(b) - opens(a))) {
    if (covered.has(path)) continue;
    for (const other of closure([path], (own) => includedBy(own, files))) {
      covered.add(other);
      entries.delete(other);
    }
    entries.add(path);
  }
  return [...entries].map((entry) => ({ entry }));
}
