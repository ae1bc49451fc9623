import { normalize } from "node:path";
import { dirname } from "../../core/paths";
import type { TadsStory } from "../../tads/story";

export const GAME_FILE = "game.t3";

/**
 * The command line that builds, in the current folder, what the author's makefile does. That file's options would beat
 * ours and put the output in the project. Nor will a makefile of our own do: Workbench's t3make mangles its paths where
 * they have accents or marks such as `&`. With `play`, the game is built to be played.
 */
export function compilerArguments(
  { project, world }: TadsStory,
  play: { driver: string; readsFiles: boolean } | undefined,
): string[] {
  const driver = play?.driver;
  const { makefile, paths, includeFolders, systemFolder } = project.recipe;
  const defines = new Map(project.defines);
  const debug = defines.delete("__DEBUG") || driver !== undefined;
  if (driver) {
    if (project.library === "adv3") defines.set("STORYLINT_ADV3", "1");
    if (world.kindOf("processOptions") === "function") defines.set("STORYLINT_ENDINGS", "1");
    if (usesLinter({ world })) defines.set("STORYLINT_LINTER", "1");
  }
  const loose = project.loose ? project.modules.filter(({ origin }) => origin === "author") : [];
  return [
    ["-q", "-quotefname", "-errnum", "-Fy", ".", "-Fo", ".", "-o", GAME_FILE],
    // Pre-initialisation runs the author's code. It is left to the interpreter, unless it may need files, which that denies it.
    [play?.readsFiles ? "-pre" : "-nopre", ...(debug ? ["-d"] : []), ...(makefile.noDefaults ? ["-nodef"] : [])],
    makefile.compilerOptions.filter((option) => !driver || !option.startsWith("-we")),
    makefile.charset ? ["-cs", makefile.charset] : [],
    systemFolder ? ["-FL", normalize(systemFolder)] : [],
    ...[...defines].map(([name, value]) => ["-D", `${name}=${value}`]),
    ...[...includeFolders, dirname(project.entry.path)].map((folder) => ["-I", normalize(folder)]),
    ...makefile.items.map(({ kind, text, excluded }, at) => [
      kind === "library" ? "-lib" : "-source",
      normalize(paths[at] ?? text),
      ...excluded.flatMap((member) => ["-x", member]),
    ]),
    ...loose.map(({ file }) => ["-source", normalize(file.path)]),
    driver ? ["-source", normalize(driver)] : [],
  ].flat();
}

/** Whether the game has objects of the TADS linter module's class. */
export function usesLinter({ world }: Pick<TadsStory, "world">): boolean {
  const linter = world.object("Linter");
  const isTheModules = ["lint", "error", "warning", "report"].every((method) => linter?.get(method));
  return isTheModules && world.instancesOf("Linter").length > 0;
}
