import { ancestorsOf, basename, childOf, dirname, extensionOf, foldName, isWithin } from "../core/paths";
import { enginePath, realPathOf } from "./disk";
import type { FileStore } from "./file-store";
import { languageOf } from "./languages";

const NOT_THE_AUTHORS = new Set(["node_modules", "site-packages", "__pycache__"]);
const SIGNS_OF_AN_ENVIRONMENT = new Set(["pyvenv.cfg", "conda-meta"]);

/** How far above a fragment its story's root file may be. */
const LEVELS_ABOVE = 4;

/** What lies side by side in these belongs to the system, or to different people. */
const SYSTEM_FOLDER = /^(?:\/|\/home|(?:[A-Z]:)?\/Users)$/;

/** A folder with more subfolders than this is no game's own. */
const MOST_SIBLINGS = 50;

/** The story files in and below `folders`, less those in hidden folders, packages and virtual environments. */
function storyFilesBelow(folders: readonly string[], files: FileStore): { found: string[]; links: string[] } {
  const found: string[] = [];
  const links: string[] = [];
  const pending = new Set(folders);
  const entered = folders.map((folder) => realPathOf(folder) ?? folder);

  /** A link is followed only to somewhere new, and never to above where we are. */
  const leadsSomewhereNew = (link: string): boolean => {
    const real = realPathOf(link);
    if (!real || entered.some((other) => isWithin(other, real) || isWithin(real, other))) return false;
    entered.push(real);
    links.unshift(link);
    return true;
  };

  for (const folder of pending) {
    const entries = files.list(folder) ?? [];
    if (!folders.includes(folder) && entries.some(({ name }) => SIGNS_OF_AN_ENVIRONMENT.has(name))) continue;
    for (const { name, kind, link } of entries) {
      if (name.startsWith(".") || NOT_THE_AUTHORS.has(name)) continue;
      const path = childOf(folder, name);
      if (kind === "folder" && (!link || leadsSomewhereNew(path))) pending.add(path);
      if (kind !== "file" || !languageOf(name)) continue;
      found.push(path);
      if (link) links.push(path);
    }
  }
  return { found, links };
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

/** The makefiles that name `folder` or its parent from the folder next door, as `build/` does `../src`. */
function makefilesBeside(folder: string, files: FileStore): string[] {
  const found: string[] = [];
  for (const level of ancestorsOf(folder).slice(0, 2)) {
    const parent = dirname(level);
    // macOS asks the author's leave before a program looks into the folders of their home.
    const isPrivate = process.platform === "darwin" && parent === enginePath("~");
    if (parent === level || SYSTEM_FOLDER.test(parent) || isPrivate) break;
    if (files.list(level)?.some(({ name }) => name === ".git")) break;
    const siblings = files.list(parent)?.filter(({ name, kind }) => kind === "folder" && !name.startsWith(".")) ?? [];
    for (const sibling of siblings.length > MOST_SIBLINGS ? [] : siblings.map(({ name }) => childOf(parent, name))) {
      const paths = files.list(sibling)?.map(({ name }) => childOf(sibling, name)) ?? [];
      const namesLevel = (path: string): boolean => mentions(files.read(path)?.text ?? "", level);
      // The makefile may leave the naming of its sources to a library file.
      const isListed = (): boolean => paths.some((path) => extensionOf(path) === ".tl" && namesLevel(path));
      for (const path of paths.filter(isMakefile))
        if (namesLevel(path) || isListed()) found.push(files.mainPathOf(path));
    }
  }
  return found;
}

/** Whether a text has a path from next door, or from the root, to `folder` or into it. */
function mentions(text: string, folder: string): boolean {
  const folded = foldName(text).replaceAll("\\", "/");
  return [`../${basename(folder)}`, folder]
    .flatMap((path) => folded.split(foldName(path)).slice(1))
    .some((rest) => /^(?:[/"\s]|$)/.test(rest));
}

const isMakefile = (path: string): boolean => extensionOf(path) === ".t3m";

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
  const { found, links } = storyFilesBelow(scope.folders, files);
  files.paths.setLinks([...links, ...scope.files]);
  const wanted = new Set(found.map((path) => files.mainPathOf(path)));
  const apart = scope.files
    .map((path) => files.mainPathOf(path))
    .filter((path) => files.languageOf(path) && !wanted.has(path));
  const places = new Set([...scope.folders, ...apart.map(dirname)]);
  for (const path of apart) wanted.add(path);
  const nearby = new Set([...places].flatMap((folder) => storyFilesAround(folder, files)));
  const makefileFolders = [...wanted, ...nearby].filter(isMakefile).map(dirname);
  const unbuilt = [...wanted].filter(
    (path) => languageOf(path) === "tads3" && !makefileFolders.some((folder) => isWithin(folder, path)),
  );
  for (const place of places)
    if (unbuilt.some((path) => isWithin(place, path)))
      for (const path of makefilesBeside(place, files)) nearby.add(path);
  return { wanted: [...wanted].sort(), nearby: [...nearby].filter((path) => !wanted.has(path)).sort() };
}
