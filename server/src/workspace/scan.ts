import { ancestorsOf, dirname, isWithin } from "../core/paths";
import { realPathOf } from "./disk";
import type { FileStore } from "./file-store";
import { languageOf } from "./languages";

const NOT_THE_AUTHORS = new Set(["node_modules", "site-packages", "__pycache__"]);
const SIGNS_OF_AN_ENVIRONMENT = new Set(["pyvenv.cfg", "conda-meta"]);

/** How far above a fragment its story's root file may be. */
const LEVELS_ABOVE = 4;

const childOf = (folder: string, name: string): string => `${folder === "/" ? "" : folder}/${name}`;

/** The story files in and below `folders`, less those in hidden folders, packages and virtual environments. */
function storyFilesBelow(folders: readonly string[], files: FileStore): string[] {
  const found = new Set<string>();
  const pending = new Set(folders);
  const entered = folders.map((folder) => realPathOf(folder) ?? folder);

  /** A link is followed only to somewhere new, and never to above where we are. */
  const leadsSomewhereNew = (link: string): boolean => {
    const real = realPathOf(link);
    if (!real || entered.some((other) => isWithin(other, real) || isWithin(real, other))) return false;
    entered.push(real);
    return true;
  };

  for (const folder of pending) {
    const entries = files.list(folder) ?? [];
    if (!folders.includes(folder) && entries.some(({ name }) => SIGNS_OF_AN_ENVIRONMENT.has(name))) continue;
    for (const { name, kind, link } of entries) {
      if (name.startsWith(".") || NOT_THE_AUTHORS.has(name)) continue;
      const path = childOf(folder, name);
      if (kind === "folder" && (!link || leadsSomewhereNew(path))) pending.add(path);
      else if (kind === "file" && languageOf(name)) found.add(link ? files.mainPathOf(path) : path);
    }
  }
  return [...found];
}

/** The story files in `folder` and a few levels above it, within its repository. One of them may include a fragment. */
function storyFilesAround(folder: string, files: FileStore): string[] {
  const found: string[] = [];
  for (const level of ancestorsOf(folder).slice(0, LEVELS_ABOVE + 1)) {
    const entries = files.list(level) ?? [];
    for (const { name, kind } of entries)
      if (kind === "file" && !name.startsWith(".") && languageOf(name))
        found.push(files.mainPathOf(childOf(level, name)));
    if (entries.some(({ name }) => name === ".git")) break;
  }
  return found;
}

/** What the author asked us to look at. */
export interface Scope {
  readonly folders: readonly string[];
  /** Files named on the command line or open in the editor. */
  readonly files: readonly string[];
}

export interface Sources {
  readonly wanted: readonly string[];
  /** Outside the scope. They matter only as the rest of a wanted file's story. */
  readonly nearby: readonly string[];
}

export function sourcesIn(scope: Scope, files: FileStore): Sources {
  const wanted = new Set(storyFilesBelow(scope.folders, files));
  const apart = scope.files
    .map((path) => files.mainPathOf(path))
    .filter((path) => languageOf(path) && !wanted.has(path));
  const places = new Set([...scope.folders, ...apart.map(dirname)]);
  for (const path of apart) wanted.add(path);
  const nearby = new Set([...places].flatMap((folder) => storyFilesAround(folder, files)));
  return { wanted: [...wanted].sort(), nearby: [...nearby].filter((path) => !wanted.has(path)).sort() };
}
