import { SETTINGS } from "@storylint/shared/settings";
import { closeSync, openSync, writeSync } from "node:fs";
import type { Finding } from "../../core/finding";
import type { Played } from "../../toolchain/play/play";
import { playtest, type Request, withRoute } from "../../toolchain/playtest";
import { enginePath } from "../../workspace/disk";
import { languageOf } from "../../workspace/languages";
import type { Project } from "../../workspace/project";
import { type Arguments, type Command, STATUS, UsageError } from "../command";
import { formatPlaytestJson, formatPlaytestText, type RoutedFinding } from "../formats/playtest";
import { openProject, PROJECT_FLAGS } from "../open-workspace";
import { print } from "../terminal";
import { scriptOf, supervised, TOOL_FLAGS, toolsOf } from "../tools";

const TURNS = SETTINGS["playtest.turns"].default;
const SEED = SETTINGS["playtest.seed"].default;
const FORCE_TIME = SETTINGS["playtest.forceTime"].default;

export const command: Command = {
  operands: "PATH",
  mostOperands: 1,
  flags: {
    turns: { value: "N", description: `The most turns in one run (default ${TURNS})` },
    runs: { value: "N", description: "How many times to start (default 50 for Bardic, 3 for TADS 3)" },
    seed: { value: "N", description: `The same seed gives the same play (default ${SEED})` },
    mode: {
      value: "MODE",
      choices: ["wait", "walk", "both"],
      description: "TADS 3: wait, walk the map, or wait in the first run only (default)",
    },
    force: { description: "Also go where play cannot: enter every passage or room, and try all that is there" },
    "force-time": {
      value: "N",
      description: `Seconds from the start after which forcing tries no more things; it always reaches all that it can (default ${FORCE_TIME})`,
    },
    script: { value: "FILE", description: "Begin each run with the commands or choices in this file" },
    "save-walkthroughs": { description: "Save each fault as a walkthrough, which fails until it is mended" },
    transcript: { value: "FILE", description: "Save the play" },
    checkpoint: { value: "N", description: "Put a checkpoint line in the transcript every N turns" },
    verbose: { short: "v", description: "List everything that was never reached" },
    "json-output": { description: "Print the result as JSON, which 'storylint map --coverage' reads" },
    ...TOOL_FLAGS,
    ...PROJECT_FLAGS,
  },
  async run(args) {
    const request = { ...requestOf(args), script: await scriptOf(args) };
    const tools = toolsOf(args);
    const checkpoint = args.integer("checkpoint", 0, 1);
    const project = await openProject(args.operands[0], args);
    const [script, transcriptPath] = [args.value("script"), args.value("transcript")];
    if (script && transcriptPath && enginePath(script) === enginePath(transcriptPath))
      throw new UsageError(`The transcript would overwrite the script '${script}'`);
    const file = openTranscript(transcriptPath, project);
    const transcript =
      file === undefined ? undefined : { checkpoint, write: (text: string) => void writeSync(file, text) };
    const played = await supervised((control) => playtest(project, { ...request, transcript }, tools, control)).finally(
      () => file !== undefined && closeSync(file),
    );

    const report = { story: project.story, played, seed: request.seed, faults: faultsOf(played, project) };
    if (args.has("save-walkthroughs") && report.faults.length > 0) {
      const { describeSaved, saveFaults } = await import("../../toolchain/walkthrough/from-faults");
      const faults = played.faults.filter(({ route }) => report.faults.some((kept) => kept.route === route));
      const saved = await supervised((control) => saveFaults(project, faults, tools, control));
      report.played = { ...played, notes: [...played.notes, describeSaved(saved)] };
    }
    print(args.has("json-output") ? formatPlaytestJson(report) : formatPlaytestText(report, args.has("verbose")));
    if (report.faults.some(({ severity, forced }) => severity === "error" && !forced)) return STATUS.errorsFound;
    if (!played.unplayed) return STATUS.clean;
    throw new UsageError(`The story was not played, because ${played.unplayed.reason}.`);
  },
};

function requestOf(args: Arguments): Request {
  if (args.has("checkpoint") && !args.has("transcript"))
    throw new UsageError("'--checkpoint' needs '--transcript FILE'");
  if (args.has("force-time") && !args.has("force")) throw new UsageError("'--force-time' needs '--force'");
  return {
    force: args.has("force") ? { seconds: args.integer("force-time", FORCE_TIME, 1) } : undefined,
    turns: args.integer("turns", TURNS, 1),
    runs: args.integer("runs", 0, 1),
    seed: args.integer("seed", SEED, 0, 2 ** 32 - 1),
    mode: (args.value("mode") ?? "both") as Request["mode"],
  };
}

function openTranscript(path: string | undefined, project: Project): number | undefined {
  if (path === undefined) return undefined;
  if (languageOf(path) || project.owns(enginePath(path)))
    throw new UsageError(`The transcript would overwrite the story's file '${path}'`);
  try {
    return openSync(path, "w");
  } catch (error) {
    throw new UsageError(`'${path}' cannot be written (${(error as NodeJS.ErrnoException).code})`);
  }
}

/** As the author has configured and silenced them, in source order. */
function faultsOf({ faults }: Played, project: Project): RoutedFinding[] {
  const routed = faults.map((fault) => ({ ...withRoute(fault, false), route: fault.route, forced: fault.forced }));
  project.setOutsideFindings("playtest", routed);
  const isRouted = (finding: Finding): finding is RoutedFinding => "route" in finding;
  const kept = routed.length > 0 ? project.findings().filter(isRouted) : [];
  return kept.sort(({ span: a }, { span: b }) => a.file.path.localeCompare(b.file.path, "en") || a.start - b.start);
}
