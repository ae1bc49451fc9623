import { normalize } from "node:path";
import { dirname } from "../../core/paths";
import type { TadsStory } from "../../tads/story";

export const GAME_FILE = "game.t3";

/** What one way of playing adds to a build. */
export interface Extras {
  /** Linked after the driver. */
  readonly modules?: readonly string[];
  /** The game asks its own question at an ending, where it would otherwise stop. */
  readonly keepsEndings?: boolean;
  readonly copies?: Copies | undefined;
}

/** The author's files, as they are to be built, somewhere else. */
export interface Copies {
  /** The copy of a file or folder, or the path itself where it has none. */
  copyOf(path: string): string;
  originalOf(path: string): string;
  /** Where the originals are, for the includes that have no copy. */
  readonly folders: readonly string[];
}

/**
 * The command line that builds, in the current folder, what the author's makefile does. That file's options would beat
 * ours and put the output in the project. Nor will a makefile of our own do: Workbench's t3make mangles its paths where
 * they have accents or marks such as `&`. With `play`, the game is built to be played.
 */
export function compilerArguments(
  { project, world }: TadsStory,
  play: (Extras & { driver: string; readsFiles: boolean }) | undefined,
): string[] {
  const driver = play?.driver;
  const { makefile, paths, includeFolders, systemFolder } = project.recipe;
  const defines = new Map(project.defines);
  const debug = defines.delete("__DEBUG") || driver !== undefined;
  if (driver) {
    if (project.library === "adv3") defines.set("STORYLINT_ADV3", "1");
    if (world.kindOf("processOptions") === "function" && !play.keepsEndings) defines.set("STORYLINT_ENDINGS", "1");
    if (world.object("autoTestManager")?.get("executeTurn")) defines.set("STORYLINT_AUTOTEST", "1");
    if (project.library !== "adv3" && world.object("Actor")?.get("findBestResponse"))
      defines.set("STORYLINT_RESPONSES", "1");
    defines.delete(WEB_UI);
    if (usesLinter({ world })) defines.set("STORYLINT_LINTER", "1");
  }
  const loose = project.loose ? project.modules.filter(({ origin }) => origin === "author") : [];
  const built = (path: string): string => play?.copies?.copyOf(path) ?? path;
  const folders = [...includeFolders, dirname(project.entry.path)].flatMap((folder) => [built(folder), folder]);
  return [
    ["-q", "-quotefname", "-errnum", "-Fy", ".", "-Fo", ".", "-o", GAME_FILE],
    // Pre-initialisation runs the author's code. It is left to the interpreter, unless it may need files, which that denies it.
    [play?.readsFiles ? "-pre" : "-nopre", ...(debug ? ["-d"] : []), ...(makefile.noDefaults ? ["-nodef"] : [])],
    makefile.compilerOptions.filter((option) => !driver || !option.startsWith("-we")),
    makefile.charset ? ["-cs", makefile.charset] : [],
    systemFolder ? ["-FL", normalize(systemFolder)] : [],
    ...[...defines].map(([name, value]) => ["-D", `${name}=${value}`]),
    ...[...new Set([...folders, ...(play?.copies?.folders ?? [])])].map((folder) => ["-I", normalize(folder)]),
    ...makefile.items.map(({ kind, text, excluded }, at) => {
      const path = driver && isForWeb({ project }) ? forConsole(paths[at] ?? text) : (paths[at] ?? text);
      if (path === undefined) return [];
      return [
        kind === "library" ? "-lib" : "-source",
        normalize(built(path)),
        ...excluded.flatMap((member) => ["-x", member]),
      ];
    }),
    ...loose.map(({ file }) => ["-source", normalize(built(file.path))]),
    ...(driver ? [driver, ...(play.modules ?? [])] : []).map((path) => ["-source", normalize(path)]),
  ].flat();
}

const WEB_UI = "TADS_INCLUDE_NET";

/** Such a game serves its own web page. It is built for a console to be played, since the network is off. */
export const isForWeb = ({ project }: Pick<TadsStory, "project">): boolean => project.defines.has(WEB_UI);

function forConsole(path: string): string | undefined {
  if (/(?:^|\/)(?:webui|tadsnet)(?:\.tl?)?$/i.test(path)) return undefined;
  return path.replace(/(adv3(?:lite)?)web(?=(?:\.tl)?$)/i, "$1");
}

/** Whether the game has objects of the TADS linter module's class. */
export function usesLinter({ world }: Pick<TadsStory, "world">): boolean {
  const linter = world.object("Linter");
  const isTheModules = ["lint", "error", "warning", "report"].every((method) => linter?.get(method));
  return isTheModules && world.instancesOf("Linter").length > 0;
}
