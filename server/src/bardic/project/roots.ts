import type { Files } from "../../core/files";
import { closure } from "../../core/graph";
import type { StoryRoot } from "../../core/language";
import { basename, dirname, isWithin } from "../../core/paths";
import { NameIndex } from "../../core/suggest";
import { includesOf, misspeltIncludesOf } from "../syntax/includes";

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
  const all = closure(paths, (path) => {
    const others = includedBy(path, files).filter((other) => other !== path);
    for (const other of others) included.add(other);
    return others;
  });
  const roots = paths.filter((path) => !included.has(path));
  const cutOff = new Set(roots.length > 1 ? [...all].flatMap((path) => cutOffFrom(path, roots, files)) : []);
  const hasStart = (root: string): boolean =>
    [...closure([root], (own) => includedBy(own, files))].some((path) => opens(path, files));
  const started = roots.length > 1 ? roots.filter(hasStart) : roots;
  return roots.map((entry) => {
    if (cutOff.has(entry)) return { entry, cutOff: true };
    const spare = !started.includes(entry) && started.some((root) => isWithin(dirname(root), entry));
    return spare ? { entry, spare } : { entry };
  });
}

const stemOf = (path: string): string => basename(path).replace(/^["']|(?:\.\w*)?["']?$/g, "");

/** The roots that this file's mistyped includes may have meant: those of a like name, or else any without a start. */
function cutOffFrom(path: string, roots: readonly string[], files: Files): string[] {
  const file = files.read(path);
  if (!file) return [];
  const missing = includesOf(file).flatMap((include) =>
    include.path && !files.read(include.path) ? include.path : [],
  );
  const meant = [...missing, ...misspeltIncludesOf(file)];
  if (meant.length === 0) return [];
  const others = roots.filter((root) => !closure([root], (own) => includedBy(own, files)).has(path));
  const stems = new NameIndex(others.map(stemOf));
  return meant.flatMap((wanted) => {
    const close = [stemOf(wanted), ...stems.closestTo(stemOf(wanted))];
    const alike = others.filter((root) => close.includes(stemOf(root)));
    return alike.length > 0 ? alike : others.filter((root) => isWithin(dirname(path), root) && !opens(root, files));
  });
}

function opens(path: string, files: Files): boolean {
  return /^(?:@start |:: Start\s)/m.test(files.read(path)?.text ?? "");
}

/** Files that include one another have no root. The one that looks most like the top of the story stands in. */
export function adoptStrays(strays: readonly string[], files: Files): StoryRoot[] {
  const covered = new Set<string>();
  const entries = new Set<string>();
  for (const path of strays.toSorted((a, b) => Number(opens(b, files)) - Number(opens(a, files)))) {
    if (covered.has(path)) continue;
    for (const other of closure([path], (own) => includedBy(own, files))) {
      covered.add(other);
      entries.delete(other);
    }
    entries.add(path);
  }
  return [...entries].map((entry) => ({ entry }));
}
