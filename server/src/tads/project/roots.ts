import { groupBy } from "../../core/collections";
import type { Files } from "../../core/files";
import { ancestorsOf, basename, dirname, extensionOf, isWithin, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import { Disk } from "./disk";
import { type Makefile, parseMakefile } from "./makefile";
import { withExtension } from "./search";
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
  const servesSources = (path: string): boolean => {
    const file = files.read(path);
    const isBelow = (other: string): boolean => extensionOf(other) === ".t" && isWithin(dirname(path), other);
    return file !== undefined && holdsOnlyOptions(file) && paths.some(isBelow);
  };
  const makefiles = paths.filter((path) => isMakefile(path) && !servesSources(path));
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

/** Whether it names nothing of a game's, which a script or the command line then does. */
export function holdsOnlyOptions(makefile: SourceFile): boolean {
  return !makefile.storage.unreadable && parseMakefile(makefile).items.every(isStandardItem);
}

/** Whether the makefile itself names the source. */
export function lists(makefile: SourceFile, source: string): boolean {
  return describe(makefile.path, parseMakefile(makefile)).own.includes(source.toLowerCase());
}

export function inLibrary(disk: Disk, folder: string): boolean {
  return ancestorsOf(folder).some((ancestor) => isLibraryFolder(disk, ancestor));
}

export function isMakefile(path: string): boolean {
  return extensionOf(path) === ".t3m";
}
