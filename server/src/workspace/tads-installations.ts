import { realpathSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, resolvePath } from "../core/paths";

export interface Machine {
  readonly platform: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly home: string;
  /** Follows links; `undefined` where there is no such file. */
  realPath(path: string): string | undefined;
}

function thisMachine(): Machine {
  return {
    platform: process.platform,
    env: process.env,
    home: homedir(),
    realPath(path) {
      try {
        return realpathSync.native(path);
      } catch {
        return undefined;
      }
    },
  };
}

const UNIX_PREFIXES = ["/usr/local", "/usr", "/opt/homebrew", "/opt/local", "/home/linuxbrew/.linuxbrew"];

/** The folders in which TADS 3 and its add-on libraries may be installed, likeliest first. Runs no program. */
export function tadsInstallations(machine: Machine = thisMachine()): string[] {
  const { env, home, platform } = machine;
  const windows = platform === "win32";
  const listed = (value = ""): string[] =>
    value
      .split(windows ? ";" : ":")
      .map((folder) => folder.replaceAll('"', ""))
      .filter((folder) => isAbsolute(folder.replaceAll("\\", "/")));
  const below = (folders: readonly string[], ...names: string[]): string[] =>
    folders.flatMap((folder) => names.map((name) => `${folder}/${name}`));

  // The first t3make on PATH is the one that the author builds with.
  const compiler = below(listed(env.PATH ?? env.Path), windows ? "t3make.exe" : "t3make")
    .map((path) => machine.realPath(path))
    .find(Boolean);
  const beside = compiler ? [dirname(resolvePath("/", compiler))] : [];
  const programs = [env["ProgramFiles(x86)"], env.ProgramFiles].flatMap(listed);
  const folders = [
    // t3make's own overrides.
    ...[env.T3_USERLIBDIR, env.T3_LIBDIR, env.T3_INCDIR].flatMap(listed),
    ...(windows ? beside : below(beside, "../share/frobtads/tads3", "../share/tads3")),
    ...(windows
      ? below(programs, "TADS 3")
      : below([...UNIX_PREFIXES, `${home}/.local`], "share/frobtads/tads3", "share/tads3")),
    // Workbench's folder for add-ons, where adv3Lite's instructions put it, and its counterparts elsewhere.
    ...below([home, ...listed(env.OneDrive)], "Documents/TADS 3/extensions"),
    ...(windows ? [] : below([home], "tads/extensions", "TADS/extensions", "Library/TADS/extensions")),
  ];
  return [...new Set(folders.map((folder) => resolvePath("/", folder)))];
}
