import { dirname } from "../../core/paths";
import type { TadsStory } from "../../tads/story";

export const GAME_FILE = "game.t3";

/**
 * A makefile for a temporary folder that builds what the author's does. t3make lets a makefile's options beat the
 * command line's, so that is the only way to keep its output out of the project, whose `obj/` may not even exist.
 * With `play`, the game is built to be played.
 */
export function makefileFor(
  { project, world }: TadsStory,
  play: { driver: string; readsFiles: boolean } | undefined,
): string {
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
  const lines = [
    ["-q", "-quotefname", "-errnum", "-Fy", ".", "-Fo", ".", "-o", GAME_FILE],
    // Pre-initialisation runs the author's code. It is left to frob, unless it may need files, which frob denies it.
    [play?.readsFiles ? "-pre" : "-nopre", ...(debug ? ["-d"] : []), ...(makefile.noDefaults ? ["-nodef"] : [])],
    makefile.compilerOptions.filter((option) => !driver || !option.startsWith("-we")),
    makefile.charset ? ["-cs", makefile.charset] : [],
    systemFolder ? ["-FL", systemFolder] : [],
    ...[...defines].map(([name, value]) => ["-D", `${name}=${value}`]),
    ...[...includeFolders, dirname(project.entry.path)].map((folder) => ["-I", folder]),
    ...makefile.items.map(({ kind, text, excluded }, at) => [
      kind === "library" ? "-lib" : "-source",
      paths[at] ?? text,
      ...excluded.flatMap((member) => ["-x", member]),
    ]),
    ...loose.map(({ file }) => ["-source", file.path]),
    driver ? ["-source", driver] : [],
  ];
  return lines.map((words) => `${words.map(quoted).join(" ")}\n`).join("");
}

const quoted = (word: string): string => (/[\s"]/.test(word) ? `"${word.replaceAll('"', '""')}"` : word);

/** Whether the game has objects of the TADS linter module's class. */
export function usesLinter({ world }: Pick<TadsStory, "world">): boolean {
  const linter = world.object("Linter");
  const isTheModules = ["lint", "error", "warning", "report"].every((method) => linter?.get(method));
  return isTheModules && world.instancesOf("Linter").length > 0;
}
