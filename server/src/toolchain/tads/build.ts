import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Finding } from "../../core/finding";
import { dirname, isWithin, resolvePath } from "../../core/paths";
import { createFinding } from "../../core/rule";
import { firstLineOf } from "../../core/text";
import type { TadsStory } from "../../tads/story";
import { enginePath } from "../../workspace/disk";
import { compilerError } from "../../workspace/rules/compiler";
import { assetPath } from "../assets";
import { tadsProduct } from "../missing";
import { findProgram } from "../programs";
import type { Tools } from "../settings";
import { type Control, Runaway, Tool, ToolProblem } from "../tool";
import { findingOf, readCompilerLine } from "./compiler-output";
import { EventReader, type GameEvent } from "./events";
import { withExactLines } from "./line-records";
import { compilerArguments, type Extras, GAME_FILE } from "./makefile";
import type { Sources } from "./sources";

/** A build may take as long as this many turns. */
const TURNS_PER_BUILD = 30;

export interface Build {
  /** The temporary folder. It holds `GAME_FILE` if `succeeded`. */
  readonly folder: string;
  readonly succeeded: boolean;
  readonly findings: readonly Finding[];
  /** From the game's pre-initialisation. */
  readonly events: readonly GameEvent[];
}

const PROGRAMS = {
  t3make: { purpose: "Building a TADS 3 game", setting: "tads.compiler", inWorkbench: "t3make" },
  frob: { purpose: "Running a TADS 3 game", setting: "tads.interpreter", inWorkbench: "t3run" },
} as const;

/** From an installation, its `lib` or a library in that: Workbench keeps its programs beside `lib`, FrobTADS in `bin`. */
const PROGRAM_FOLDERS = [".", "..", "../..", "../../../bin"];

export function findTadsProgram(name: keyof typeof PROGRAMS, { entry, options }: TadsStory, tools: Tools): string {
  const folder = dirname(entry.path);
  const installed = [...options.libraries, ...options.installations].flatMap((place) =>
    PROGRAM_FOLDERS.map((path) => resolvePath(place, path)),
  );
  const compiler = findProgram(["t3make"], tools.t3make, folder, installed);
  const found =
    name === "t3make"
      ? compiler
      : findProgram(["frob", "t3run"], tools.frob, folder, compiler ? [dirname(compiler), ...installed] : installed);
  if (found) return found;
  const { purpose, setting, inWorkbench } = PROGRAMS[name];
  const state = tools[name] ? `and there is no program '${tools[name]}'` : "which was not found";
  const program = process.platform === "win32" ? inWorkbench : name;
  throw new ToolProblem(
    `${purpose} needs ${program}, ${state}. Install ${tadsProduct()}, or give its place with --${name} or the setting '${setting}'.`,
  );
}

interface Job {
  readonly tools: Tools;
  readonly control: Control;
  /** Links in the driver. */
  readonly toPlay: boolean;
  readonly extras?: Extras;
}

/** A temporary folder. A second build in it compiles only what has changed. */
export class BuildFolder {
  readonly path = enginePath(mkdtempSync(join(tmpdir(), "storylint-build-")));

  constructor() {
    process.once("exit", this.remove);
  }

  async build(sources: Sources, { tools, control, toPlay, extras }: Job): Promise<Build> {
    const { story } = sources;
    const compiler = findTadsProgram("t3make", story, tools);
    const image = join(this.path, GAME_FILE);
    rmSync(image, { force: true });
    const play = toPlay
      ? { driver: assetPath("storylint_driver.t"), readsFiles: copyDataFiles(story, this.path), ...extras }
      : undefined;
    control.progress("Building with t3make");
    const tool = new Tool(compiler, compilerArguments(story, play), { cwd: this.path, signal: control.signal });
    const build = await follow(tool, this.path, sources, tools.timeLimit * TURNS_PER_BUILD);
    if (toPlay && build.succeeded) writeFileSync(image, withExactLines(readFileSync(image)));
    return build;
  }

  readonly remove = (): void => {
    process.off("exit", this.remove);
    rmSync(this.path, { recursive: true, force: true, maxRetries: 10 });
  };
}

/** Builds the game in a folder that lasts as long as `use` does. */
export async function withBuild<T>(sources: Sources, job: Job, use: (build: Build) => Promise<T> | T): Promise<T> {
  const folder = new BuildFolder();
  try {
    return await use(await folder.build(sources, job));
  } finally {
    folder.remove();
  }
}

async function follow(tool: Tool, folder: string, sources: Sources, seconds: number): Promise<Build> {
  const reader = new EventReader();
  const events: GameEvent[] = [];
  const lines: string[] = [];
  try {
    for await (const line of tool.lines(seconds)) {
      const read = reader.read(line);
      if (typeof read === "string") lines.push(read);
      else if (read) events.push(read);
    }
  } catch (error) {
    throw error instanceof Runaway ? new ToolProblem(`t3make was stopped, because it ${error.message}.`) : error;
  } finally {
    await tool.close();
  }
  lines.push(...tool.errors.split(/\r?\n/));
  const findings = lines
    .flatMap((line) => readCompilerLine(line) ?? [])
    .flatMap((each) => findingOf(each, sources) ?? []);
  // The exit status is 0 after some failures, so the game file is the proof.
  const exitedWell = tool.ending && "exitCode" in tool.ending && tool.ending.exitCode === 0;
  const succeeded = exitedWell === true && existsSync(join(folder, GAME_FILE));
  const isExplained =
    findings.some(({ severity }) => severity === "error") || events.some(({ type }) => type === "fault");
  if (!succeeded && !isExplained) {
    const said = lines.filter((line) => line.trim() && !/^(?:Errors|Warnings):/.test(line)).at(-1) ?? tool.lastWords;
    const message = `t3make did not build the game: ${said.trim().slice(0, 300)}`;
    findings.push(createFinding(compilerError, firstLineOf(sources.story.entry), message));
  }
  return { folder, succeeded, findings, events };
}

/** A game that reads a file while it is built looks for it beside the game file. Says whether there are any. */
function copyDataFiles({ files, project }: TadsStory, folder: string): boolean {
  let copied = false;
  const names = files.flatMap(({ text }) =>
    [...text.matchAll(/'([\w ./-]{1,200}\.\w{1,8})'/g)].map(([, name = ""]) => name),
  );
  for (const name of new Set(names)) {
    const copy = resolvePath(folder, name);
    const original = isWithin(folder, copy) && name !== GAME_FILE ? project.dataFile(name) : undefined;
    if (!original) continue;
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(original.path, copy);
    copied = true;
  }
  return copied;
}
