import { accessSync, constants, lstatSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { ancestorsOf, isAbsolute, resolvePath } from "../core/paths";

/** What the search needs to know of this computer. */
export interface Machine {
  readonly windows: boolean;
  readonly home: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  isProgram(path: string): boolean;
}

/** The program to run, or a sentence for the author on why there is none. */
export type FoundProgram = { readonly path: string } | { readonly problem: string };

const ENVIRONMENT_FOLDERS = [".venv", "venv", "env", ".env"];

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
      ? `the setting 'python.path' names '${named}', and there is no such program`
      : "no Python was found. Install Python 3, or give its place in the setting 'python.path'",
  };
}

/** `t3make` or `frob`: the one that `setting` names, else the one on PATH, else one in the `likely` folders. */
export function findProgram(
  name: string,
  setting: string,
  folder: string,
  likely: readonly string[],
  machine: Machine = THIS_MACHINE,
): string | undefined {
  const named = setting.trim();
  const candidates = named
    ? placesOf(named, ancestorsOf(folder).slice(0, LEVELS), machine).programs
    : [...onPath(name, machine), ...likely.flatMap((place) => spellings(resolvePath(place, name), machine))];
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
  // Windows puts a python.exe there that only opens its Store, unless Python came from the Store.
  const isAlias = (path: string): number => Number(/\/WindowsApps\//i.test(path));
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
  const folders = (machine.env.PATH ?? "").replaceAll('"', "").split(machine.windows ? ";" : ":");
  return absoluteOnly(folders).flatMap((folder) => spellings(resolvePath(folder, command), machine));
}

/** A relative entry would pick up a program from whichever folder happens to be current. */
function absoluteOnly(paths: readonly string[]): string[] {
  return paths.map((path) => path.replaceAll("\\", "/")).filter(isAbsolute);
}

function spellings(path: string, { windows }: Machine): string[] {
  return windows && !/\.exe$/i.test(path) ? [`${path}.exe`] : [path];
}

const THIS_MACHINE: Machine = {
  windows: process.platform === "win32",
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
