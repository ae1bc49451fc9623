import { addTo, groupBy } from "../../core/collections";
import type { Files } from "../../core/files";
import { closure } from "../../core/graph";
import { ancestorsOf, basename, dirname, extensionOf, isWithin, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import { Disk } from "./disk";
import { libraryOfMakefile } from "./loose";
import { holdsOnlyOptions, inLibrary, isMakefile, lists } from "./roots";
import { type Signs, signsOf } from "./sniff";
import { isLibraryFolder } from "./standard";
import type { TadsRoot } from "./types";

/** A source that no other includes. Its signs take in those of the sources that it includes. */
interface Module extends Signs {
  /** Where the sources lie that it includes by a bare name, as `-I` lets it. */
  readonly includeFolders: readonly string[];
}

/** Games, or pieces of games, for the sources that no makefile builds. */
export function adoptStrays(strays: readonly string[], files: Files): TadsRoot[] {
  const disk = new Disk(files);
  const roots: TadsRoot[] = [];
  const modules = modulesAmong(sourcesAmong(strays, disk), disk);
  /** By the makefile that gives their options, or else by library. */
  const loose = new Map<string, string[]>();
  const libraries = new Set([...modules.values()].map(({ library }) => library));
  for (const [path, { library, includes }] of modules) {
    const makefiles = makefilesAbove(disk, path);
    const games = makefiles.filter((file) => !holdsOnlyOptions(file));
    const suits = (file: SourceFile): boolean => library === "none" || libraryOfMakefile(file) === library;
    const beside = (games.find((file) => lists(file, path)) ?? games.find(suits) ?? games[0])?.path;
    const family = library === "adv3Lite" && libraries.has("adv3") ? library : "";
    if (!beside) addTo(loose, makefiles.find(suits)?.path ?? family, path);
    // A file with no includes relies on the macros of whatever includes it, and would be misread alone.
    else if (includes.length > 0) roots.push({ entry: path, looseSources: [path], partial: true, beside });
  }
  for (const [key, paths] of loose) {
    for (const root of looseGames(paths, modules)) {
      const includeFolders = [
        ...new Set(root.looseSources?.flatMap((path) => modules.get(path)?.includeFolders ?? [])),
      ];
      roots.push({
        ...root,
        ...(isMakefile(key) && { beside: key }),
        ...(includeFolders.length > 0 && { includeFolders }),
      });
    }
  }
  return roots;
}

/** Whether an author would expect the file to be built into a game. */
export function isSource(path: string, files: Files): boolean {
  const disk = new Disk(files);
  return !inLibrary(disk, dirname(path)) && sourcesAmong([path], disk).size > 0;
}

function sourcesAmong(paths: readonly string[], disk: Disk): Map<string, Signs> {
  // As with makefiles, a library's examples are games only to someone who opens nothing else.
  const onlyExamples = paths.every(
    (path) => inLibrary(disk, dirname(dirname(path))) && !isLibraryFolder(disk, dirname(path)),
  );
  const candidates = paths.flatMap((path) => {
    const shipped = inLibrary(disk, dirname(path));
    const file = extensionOf(path) !== ".t3m" && (onlyExamples || !shipped) ? disk.read(path) : undefined;
    return file && (!shipped || signsOf(file).main) ? [file] : [];
  });
  const homes = new Set(candidates.filter((file) => signsOf(file).tads).map(({ path }) => dirname(path)));
  // A file of functions shows no sign of its language, and is known by the company that it keeps.
  const keepsCompany = ({ path, text }: SourceFile): boolean =>
    /\S/.test(text) && (homes.has(dirname(path)) || makefilesAbove(disk, path).length > 0);
  const sources = candidates.filter((file) => signsOf(file).tads ?? keepsCompany(file));
  return new Map(sources.map((file) => [file.path, signsOf(file)]));
}

function modulesAmong(sources: ReadonlyMap<string, Signs>, disk: Disk): Map<string, Module> {
  const byName = groupBy([...sources.keys()], (path) => basename(path).toLowerCase());
  const includesOf = (path: string): { path: string; far: boolean }[] =>
    (sources.get(path)?.includes ?? []).flatMap((name) => {
      const near = /\.t$/i.test(name) ? disk.find(dirname(path), name) : undefined;
      const namesakes = byName.get(name.toLowerCase()) ?? [];
      const target = near ?? (namesakes.length === 1 ? namesakes[0] : undefined);
      return target && target !== path ? [{ path: target, far: !near }] : [];
    });
  const included = new Set([...sources.keys()].flatMap(includesOf).map(({ path }) => path));
  // Of files that only include one another, the first stays a module.
  const [first] = sources.keys();
  if (first && [...sources.keys()].every((path) => included.has(path))) included.delete(first);

  const modules = new Map<string, Module>();
  for (const [path, own] of sources) {
    if (included.has(path)) continue;
    const reached = [...closure([path], (from) => includesOf(from).map((include) => include.path))];
    const signs = reached.flatMap((other) => sources.get(other) ?? []);
    modules.set(path, {
      ...own,
      main: signs.some(({ main }) => main),
      library: signs.find(({ library }) => library !== "none")?.library ?? "none",
      includeFolders: reached.flatMap(includesOf).flatMap((include) => (include.far ? dirname(include.path) : [])),
    });
  }
  return modules;
}

/** Each source joins the nearest game; where that is not one game, it is a piece of something. */
function looseGames(paths: readonly string[], sources: ReadonlyMap<string, Signs>): TadsRoot[] {
  const mains = paths.filter((path) => sources.get(path)?.main);
  const games = new Map(mains.map((main) => [main, [main]]));
  const shared = new Set<string>();
  const pieces = new Map<string, string[]>();
  for (const [folder, others] of groupBy(
    paths.filter((path) => !games.has(path)),
    dirname,
  )) {
    const near = nearestTo(folder, mains);
    if (near.length === 1) for (const path of others) addTo(games, near[0] ?? "", path);
    else pieces.set(folder, others);
    if (near.length > 1) for (const main of near) if (isWithin(dirname(main), folder)) shared.add(main);
  }
  const root = ([entry = "", ...rest]: readonly string[], partial: boolean): TadsRoot => ({
    entry,
    looseSources: [entry, ...rest],
    partial,
  });
  if (mains.length === 0 && paths.some((path) => sources.get(path)?.rooms)) return [root(paths, false)];
  return [
    ...Array.from(games, ([main, members]) => root(members, shared.has(main))),
    ...Array.from(pieces.values(), (members) => root(members, true)),
  ];
}

function nearestTo(folder: string, mains: readonly string[]): string[] {
  for (const ancestor of ancestorsOf(folder)) {
    const direct = mains.filter((main) => dirname(main) === ancestor);
    const near = direct.length > 0 ? direct : mains.filter((main) => isWithin(ancestor, main));
    if (near.length > 0) return near;
  }
  return [];
}

/** Those of the nearest folder that has any. */
function makefilesAbove(disk: Disk, path: string): SourceFile[] {
  for (const folder of ancestorsOf(dirname(path))) {
    const makefiles = (disk.list(folder) ?? [])
      .filter(({ name, kind }) => kind === "file" && !name.startsWith(".") && isMakefile(name))
      .flatMap(({ name }) => disk.read(resolvePath(folder, name)) ?? []);
    if (makefiles.length > 0) return makefiles;
  }
  return [];
}
