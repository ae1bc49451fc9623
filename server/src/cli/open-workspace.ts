import { statSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { basename, dirname } from "../core/paths";
import { didYouMean } from "../core/suggest";
import { enginePath, listOnDisk } from "../workspace/disk";
import { languageOf } from "../workspace/languages";
import { describeFailure, type FailureLog } from "../workspace/log";
import type { Project } from "../workspace/project";
import { Workspace } from "../workspace/workspace";
import { type Arguments, type Command, STATUS, UsageError } from "./command";
import { printError, shownPath } from "./terminal";
import { expandWildcards } from "./wildcards";

/** The flags of every command that reads a project. */
export const PROJECT_FLAGS: Command["flags"] = {
  library: { value: "DIR", description: "A TADS 3 installation or library folder (repeatable)" },
};

export const logFailure: FailureLog = (during, error) => {
  printError(describeFailure(during, error));
  // Whatever else is found, the result is not whole.
  process.exitCode = STATUS.couldNotRun;
};

/** Reads the stories at `operands`, each of which must hold one. */
export async function openWorkspace(operands: readonly string[], args: Arguments): Promise<Workspace> {
  // A command is over before V8's inlining pays off: on a large game, compiling it takes a third of all the CPU time.
  setFlagsFromString("--no-turbo-inlining");
  const paths = operands.flatMap(expandWildcards);
  const folders = paths.filter(isFolder).map((path) => enginePath(path));
  const files = paths.map((path) => enginePath(path)).filter((path) => !folders.includes(path));
  const libraries = args
    .values("library")
    .flatMap(expandWildcards)
    .map((path) => {
      if (!isFolder(path)) throw new UsageError(`The library '${path}' is not a folder`);
      return enginePath(path);
    });
  const notAStory = files.find((path) => !languageOf(path));
  if (notAStory)
    throw new UsageError(`'${shownPath(notAStory)}' is not a story: give a folder, a .bard file or a .t3m makefile`);

  const workspace = new Workspace(logFailure);
  workspace.configure({ folders, files, libraries, named: true });
  const projects = await workspace.update();
  const empty = projects.length === 0 ? paths[0] : files.find((path) => !hasStory(workspace, path));
  if (empty !== undefined) throw new UsageError(`No Bardic or TADS 3 story in '${shownPath(enginePath(empty))}'`);
  return workspace;
}

const hasStory = (workspace: Workspace, path: string): boolean =>
  workspace.projectsOf(workspace.files.mainPathOf(path)).length > 0;

/** For a command that works on one story. */
export async function openProject(path: string | undefined, args: Arguments): Promise<Project> {
  if (path === undefined) throw new UsageError("Name a story: a folder, a .bard file or a .t3m makefile");
  const [project, ...others] = (await openWorkspace([path], args)).projects;
  if (project && others.length === 0) return project;
  const entries = [project, ...others].slice(0, 4).map((each) => `'${shownPath(each?.root.entry ?? "")}'`);
  const more = others.length >= entries.length ? ", …" : "";
  throw new UsageError(`'${path}' leads to ${others.length + 1} stories. Name one: ${entries.join(", ")}${more}`);
}

function isFolder(written: string): boolean {
  const path = enginePath(written);
  try {
    return statSync(path).isDirectory();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code !== "ENOENT" && code !== "ENOTDIR") throw new UsageError(`'${written}' cannot be opened (${code})`);
    const names = listOnDisk(dirname(path))?.map(({ name }) => name) ?? [];
    const [closest] = didYouMean(basename(path), names).suggestions;
    throw new UsageError(`'${written}' does not exist${closest ? `. Did you mean '${closest}'?` : ""}`);
  }
}
