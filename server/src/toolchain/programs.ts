import { accessSync, constants, lstatSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { ancestorsOf, isAbsolute, resolvePath } from "../core/paths";

/** What the search needs to know of this computer. */
export interface Machine {
  readonly windows: boolean;
  readonly mac?: boolean;
  readonly home: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  isProgram(path: string): boolean;
}

/** The program to run, or a sentence for the author on why there is none. */
export type FoundProgram = { readonly path: string } | { readonly problem: string };

const ENVIRONMENT_FOLDERS = [".venv", "venv", "env", ".env"];

/** Those of Homebrew, python.org's installer, FrobTADS's `make install` and MacPorts. */
const MAC_FOLDERS = [
  "/opt/homebrew/bin",
  "/Library/Frameworks/Python.framework/Versions/Current/bin",
  "/usr/local/bin",
  "/opt/local/bin",
];

/** How far above a story its project's folder may lie. */
const LEVELS = 6;

/**
 * The author's Python: the one that `setting` names, else a virtual environment's in or above `folder`, else the one on
 * PATH. A relative setting is looked for from `folder` upwards. Nothing is run, so the caller must check trust.
 */
export function findPython(setting: string, folder: string, machine: Machine = THIS_MACHINE): FoundProgram {
  const folders = ancestorsOf(folder).slice(0, LEVELS);
  const named = setting.trim();
  const candidates = named ? namedBy(named, folders, machine) : usualPlaces(folders, machine);
  const path = candidates.find((candidate) => machine.isProgram(candidate));
  if (path) return { path };
  return {
    problem: named
      ? `--python or the setting 'python.path' names '${named}', and there is no such program`
      : "no Python was found. Install Python 3, or give its place in the setting 'python.path'",
  };
}

/** The program that `setting` names, else one of `names` on PATH, else one in the `likely` folders. */
export function findProgram(
  names: readonly string[],
  setting: string,
  folder: string,
  likely: readonly string[],
  machine: Machine = THIS_MACHINE,
): string | undefined {
  const named = setting.trim();
  const candidates = named
    ? placesOf(named, ancestorsOf(folder).slice(0, LEVELS), machine).programs
    : [...searchPath(machine), ...likely].flatMap((place) =>
        names.flatMap((name) => spellings(resolvePath(place, name), machine)),
      );
  return candidates.find((candidate) => machine.isProgram(candidate));
}

/** What a setting may mean: as a program, and as a folder. */
function placesOf(
  setting: string,
  folders: readonly string[],
  machine: Machine,
): Record<"programs" | "places", string[]> {
  const written = setting.replaceAll("\\", "/").replace(/^~(?=\/)/, () => machine.home);
  const places = folders.map((folder) => resolvePath(folder, written.replace(/^\$\{workspaceFolder\}/, ".")));
  const programs = written.includes("/")
    ? places.flatMap((place) => spellings(place, machine))
    : onPath(written, machine);
  return { programs, places };
}

function namedBy(setting: string, folders: readonly string[], machine: Machine): string[] {
  const { programs, places } = placesOf(setting, folders, machine);
  return [...programs, ...places.flatMap((place) => inEnvironment(place, machine))];
}

function usualPlaces(folders: readonly string[], machine: Machine): string[] {
  const own = folders.flatMap((folder) => ENVIRONMENT_FOLDERS.map((name) => resolvePath(folder, name)));
  const active = absoluteOnly([machine.env.VIRTUAL_ENV ?? ""]);
  const commands = machine.windows ? ["python", "python3", "py"] : ["python3", "python"];
  const installed = commands.flatMap((command) => onPath(command, machine));
  // The system's own may do no more than offer to install Python, and is seldom the one that has Bardic.
  const isAlias = (path: string): number => Number((machine.mac ? /^\/usr\/bin\// : /\/WindowsApps\//i).test(path));
  return [
    ...[...own, ...active].flatMap((environment) => inEnvironment(environment, machine)),
    ...installed.sort((a, b) => isAlias(a) - isAlias(b)),
  ];
}

function inEnvironment(folder: string, { windows }: Machine): string[] {
  const programs = windows ? ["Scripts/python.exe", "python.exe"] : ["bin/python3", "bin/python"];
  return programs.map((program) => resolvePath(folder, program));
}

function onPath(command: string, machine: Machine): string[] {
  return searchPath(machine).flatMap((folder) => spellings(resolvePath(folder, command), machine));
}

/** PATH, and then what it often lacks: an editor that is started from the Dock has only the system's folders on it. */
function searchPath({ env, windows, mac, home }: Machine): string[] {
  const listed = (env.PATH ?? "").replaceAll('"', "").split(windows ? ";" : ":");
  const launchers = [env.LOCALAPPDATA && `${env.LOCALAPPDATA}/Programs/Python/Launcher`, env.SystemRoot];
  const usual = windows ? launchers : mac ? [`${home}/.pyenv/shims`, ...MAC_FOLDERS, `${home}/.local/bin`] : [];
  return absoluteOnly([...listed, ...usual.map((folder) => folder ?? "")]);
}

/** A relative entry would pick up a program from whichever folder happens to be current. */
function absoluteOnly(paths: readonly string[]): string[] {
  return paths.map((path) => path.replaceAll("\\", "/")).filter(isAbsolute);
}

function spellings(path: string, { windows }: Machine): string[] {
  return windows && !/\.(?:exe|bat|cmd)$/i.test(path) ? [`${path}.exe`, `${path}.bat`, `${path}.cmd`] : [path];
}

const THIS_MACHINE: Machine = {
  windows: process.platform === "win32",
  mac: process.platform === "darwin",
  home: homedir(),
  env: process.env,
  isProgram(path) {
    try {
      // `stat` fails on the aliases through which Windows starts Store programs.
      if (this.windows) return !lstatSync(path).isDirectory();
      accessSync(path, constants.X_OK);
      return statSync(path).isFile();
    } catch {
      return false;
    }
  },
};

/** The environment for running Python in an author's project: UTF-8 on every system, and no `__pycache__`. */
export function pythonEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, PYTHONDONTWRITEBYTECODE: "1", PYTHONUTF8: "1", PYTHONIOENCODING: "utf-8:backslashreplace" };
}
