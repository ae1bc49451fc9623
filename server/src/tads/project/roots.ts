import { addTo, groupBy } from "../../core/collections";
import type { Files } from "../../core/files";
import { ancestorsOf, basename, dirname, extensionOf, isWithin, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import { Disk } from "./disk";
import { type Makefile, parseMakefile } from "./makefile";
import { withExtension } from "./search";
import { type Signs, signsOf } from "./sniff";
import { isLibraryFolder, isStandardItem, stemOf } from "./standard";
import type { TadsRoot } from "./types";

interface Candidate {
  readonly path: string;
  readonly web: boolean;
  /** What it builds besides the standard libraries. */
  readonly own: readonly string[];
}

/** One root for each game that has a makefile. */
export function findRoots(paths: readonly string[], files: Files): TadsRoot[] {
  const disk = new Disk(files);
  const makefiles = paths.filter(isMakefile);
  // A library's templates and examples are games only to someone who opens nothing else.
  const games = makefiles.filter((path) => !inLibrary(disk, dirname(dirname(path))));
  const others = games.length > 0 || paths.some((path) => !inLibrary(disk, dirname(path)));
  const roots: string[] = [];
  for (const siblings of groupBy(others ? games : makefiles, dirname).values()) {
    for (const { path } of distinctGames(siblings, files)) roots.push(path);
  }
  return roots.sort().map((entry) => ({ entry }));
}

function distinctGames(siblings: readonly string[], files: Files): Candidate[] {
  const candidates = siblings.flatMap((path) => {
    const file = files.read(path);
    return file ? [describe(path, parseMakefile(file))] : [];
  });
  const isDefault = ({ path }: Candidate): number => Number(basename(path).toLowerCase() === "makefile.t3m");
  candidates.sort(
    (a, b) => Number(a.web) - Number(b.web) || b.own.length - a.own.length || isDefault(b) - isDefault(a),
  );
  const games: Candidate[] = [];
  for (const candidate of candidates) if (!games.some((game) => sameGame(game, candidate))) games.push(candidate);
  return games;
}

function describe(path: string, { items, defines }: Makefile): Candidate {
  const own = items.filter((item) => !isStandardItem(item));
  return {
    path,
    web: defines.has("TADS_INCLUDE_NET") || items.some(({ text }) => /^(?:webui|adv3\w*web)$/.test(stemOf(text))),
    own: own.map(({ kind, text }) => resolvePath(dirname(path), withExtension(text, kind)).toLowerCase()),
  };
}

/** Demos that share a library or a helper are games of their own; a Web UI build may add files to its game. */
function sameGame(kept: Candidate, other: Candidate): boolean {
  const covers = (a: Candidate, b: Candidate): boolean =>
    b.own.length > 0 && b.own.every((name) => a.own.includes(name));
  return covers(kept, other) || (other.web && covers(other, kept));
}

/** Games, or pieces of games, for the sources that no makefile builds. */
export function adoptStrays(strays: readonly string[], files: Files): TadsRoot[] {
  const disk = new Disk(files);
  const sources = new Map<string, Signs>();
  // As with makefiles, a library's examples are games only to someone who opens nothing else.
  const onlyExamples = strays.every(
    (path) => inLibrary(disk, dirname(dirname(path))) && !isLibraryFolder(disk, dirname(path)),
  );
  for (const path of strays) {
    const shipped = inLibrary(disk, dirname(path));
    const file = extensionOf(path) === ".t" && (onlyExamples || !shipped) ? files.read(path) : undefined;
    if (file && signsOf(file).tads && (!shipped || signsOf(file).main)) sources.set(path, signsOf(file));
  }

  const roots: TadsRoot[] = [];
  const included = includedBy(sources, disk);
  const loose = new Map<string, Signs>();
  for (const [path, signs] of sources) {
    if (included.has(path)) continue;
    const beside = makefileAbove(disk, path);
    // A file with no includes relies on the macros of whatever includes it, and would be misread alone.
    if (!beside) loose.set(path, signs);
    else if (signs.includes.length > 0) roots.push({ entry: path, looseSources: [path], partial: true, beside });
  }
  return [...roots, ...looseGames(loose)];
}

/** Each source joins the nearest game; where that is not one game, it is a piece of something. */
function looseGames(sources: ReadonlyMap<string, Signs>): TadsRoot[] {
  const paths = [...sources.keys()];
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

/** The sources that another of them includes, which are no modules of their own. */
function includedBy(sources: ReadonlyMap<string, Signs>, disk: Disk): Set<string> {
  const included = new Set<string>();
  for (const [path, { includes }] of sources) {
    for (const name of includes) {
      const target = /\.t$/i.test(name) ? disk.find(dirname(path), name) : undefined;
      if (target && target !== path) included.add(target);
    }
  }
  // Of files that only include one another, the first stays a module.
  const [first] = sources.keys();
  if (first && [...sources.keys()].every((path) => included.has(path))) included.delete(first);
  return included;
}

/** The nearest makefile; of several, one that builds the source, as a game's Web UI makefile may. */
function makefileAbove(disk: Disk, path: string): string | undefined {
  for (const folder of ancestorsOf(dirname(path))) {
    const makefiles = (disk.list(folder) ?? [])
      .filter(({ name, kind }) => kind === "file" && isMakefile(name))
      .flatMap(({ name }) => disk.read(resolvePath(folder, name)) ?? []);
    if (makefiles.length > 0) return (makefiles.find((file) => lists(file, path)) ?? makefiles[0])?.path;
  }
  return undefined;
}

/** Whether the makefile itself names the source. */
export function lists(makefile: SourceFile, source: string): boolean {
  return describe(makefile.path, parseMakefile(makefile)).own.includes(source.toLowerCase());
}

function inLibrary(disk: Disk, folder: string): boolean {
  return ancestorsOf(folder).some((ancestor) => isLibraryFolder(disk, ancestor));
}

function isMakefile(path: string): boolean {
  return extensionOf(path) === ".t3m";
}
