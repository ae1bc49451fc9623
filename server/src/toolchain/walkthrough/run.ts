import type { MapCoverage } from "@storylint/shared/map";
import type { Finding } from "../../core/finding";
import type { Place } from "../../core/graph";
import { basename } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import type { Project } from "../../workspace/project";
import { type Engine, engineFor, type Scene } from "../live/engine";
import { heeded } from "../live/heeded";
import { Playthrough } from "../live/playthrough";
import type { Tools } from "../settings";
import type { Control } from "../tool";
import { formatAction } from "./action";
import { isSameText } from "./compare";
import { readWalkthrough, rewrite } from "./files";
import { withAnswers } from "./record";
import { parseScript, type Script, type ScriptStep, USUAL_SEED } from "./script";

export interface Failure {
  /** `differs` and `unrecorded` are mended by recording. With `invalid`, the file could not be played or written. */
  readonly kind: "differs" | "unrecorded" | "impossible" | "fault" | "invalid";
  /** 0 for the opening. */
  readonly step: number;
  /** In the walkthrough, counted from 0. */
  readonly line: number;
  readonly message: string;
  readonly texts?: { readonly expected: string; readonly actual: string };
  /** The run-time error, on its line of the story. */
  readonly fault?: Finding;
}

export interface Outcome {
  readonly path: string;
  readonly status: "passed" | "failed" | "updated" | "invalid";
  readonly steps: number;
  /** In the order of play. Only the first difference is among them, since the others may follow from it. */
  readonly failures: readonly Failure[];
  readonly seconds: number;
}

export interface Tested {
  /** Why the story does not build. With any, nothing was played. */
  readonly errors: readonly Finding[];
  readonly outcomes: readonly Outcome[];
  readonly notes: readonly string[];
  readonly unvisited: readonly Place[];
  readonly coverage: MapCoverage;
}

export interface Request {
  readonly paths: readonly string[];
  /** Records what the game answers now. */
  readonly update: boolean;
}

/** Builds a story once, and plays each walkthrough in it. The caller checks trust. */
export async function testStory(project: Project, request: Request, tools: Tools, control: Control): Promise<Tested> {
  const { story, files } = project;
  const visits = new Map([...story.graph.places.keys()].map((id) => [id, 0]));
  const outcomes: Outcome[] = [];
  const notes = new Set<string>();
  const engine = await engineFor(story, { files, tools, control });
  try {
    const errors = await engine.load(story);
    for (const [at, path] of errors.length > 0 ? [] : request.paths.entries()) {
      control.progress(`Playing ${basename(path)}`, at / request.paths.length);
      const started = performance.now();
      const { scenes, ...outcome } = await testOne(readWalkthrough(path), engine, project, request.update);
      outcomes.push({ ...outcome, path, seconds: (performance.now() - started) / 1000 });
      for (const note of scenes.flatMap(({ notes }) => notes)) notes.add(note);
      for (const id of scenes.flatMap(({ entered }) => entered))
        if (visits.has(id)) visits.set(id, (visits.get(id) ?? 0) + 1);
    }
    const unvisited = [...story.graph.places.values()].filter(({ id }) => visits.get(id) === 0);
    return {
      errors,
      outcomes,
      notes: [...notes],
      unvisited,
      coverage: { visits: Object.fromEntries(visits), untaken: [] },
    };
  } finally {
    await engine.close();
  }
}

type Result = Pick<Outcome, "status" | "steps" | "failures"> & { readonly scenes: readonly Scene[] };

async function testOne(file: SourceFile, engine: Engine, project: Project, update: boolean): Promise<Result> {
  const script = parseScript(file.text);
  const steps = script.steps.length;
  const invalid = (message: string, line = 0): Result => {
    return { status: "invalid", steps, scenes: [], failures: [{ kind: "invalid", step: 0, line, message }] };
  };
  if (file.storage.unreadable) return invalid(`The file cannot be read, because ${file.storage.unreadable}.`);
  if (script.problems[0]) return invalid(script.problems[0].message, script.problems[0].line);
  // Recording would turn somebody's notes into comments, for a test of nothing but the opening.
  if (steps === 0 && script.seed === undefined && update && script.opening.answer)
    return invalid("The file has no steps. A step is a line that starts with '>'.");

  const { play, stops } = await playScript(script, engine, project);
  const scenes = play.turns.map(({ scene }) => scene);
  const answers = scenes.map(({ output }) => engine.plainText(output));
  // The text of a turn that failed is only the failure again.
  const firstFault = stops.find(({ kind }) => kind === "fault")?.step;
  const differences = differenceIn(script, answers.slice(0, firstFault));
  if (stops.length > 0 || !update) {
    const isNews = ({ kind }: Failure): boolean => stops.length === 0 || (kind === "differs" && !update);
    const failures = [...differences.filter(isNews), ...stops];
    return { status: failures.length > 0 ? "failed" : "passed", steps, failures, scenes };
  }
  if (differences.length === 0) return { status: "passed", steps, failures: [], scenes };
  const refusal = rewrite(file, withAnswers(script, answers));
  return refusal
    ? invalid(`The file was left as it is, because ${refusal}.`)
    : { status: "updated", steps, failures: [], scenes };
}

/** Plays to the end, or to the first step that is not possible or that meets an error. */
export async function playScript(
  { seed = USUAL_SEED, steps }: { seed: number | undefined; steps: readonly Pick<ScriptStep, "action" | "line">[] },
  engine: Engine,
  project: Project,
): Promise<{ play: Playthrough; stops: Failure[] }> {
  const play = await Playthrough.begin(engine, project.story.graph, seed);
  const at = (step: number): Pick<Failure, "step" | "line"> => ({ step, line: steps[step - 1]?.line ?? 0 });
  const stopsIn = (step: number): Failure[] => {
    const { faults = [], obstacle } = play.turns[step]?.scene ?? {};
    const errors = heeded(project, faults).filter(({ severity }) => severity === "error");
    if (obstacle) return [{ kind: "impossible", ...at(step), message: obstacle }];
    return errors.map((fault) => ({ kind: "fault", ...at(step), message: fault.message, fault }));
  };
  let stops = stopsIn(0);
  for (const [done, { action }] of steps.entries()) {
    if (stops.length > 0) break;
    const refusal = await play.take(action);
    // Keys that were pressed to get here have added to the turn before.
    stops = [...stopsIn(done), ...stopsIn(done + 1)];
    if (refusal && stops.length === 0) stops = [{ kind: "impossible", ...at(done + 1), message: refusal }];
  }
  return { play, stops };
}

function differenceIn({ opening, steps }: Script, answers: readonly string[]): Failure[] {
  const sections = [opening, ...steps];
  const wrong = answers.flatMap((answer, at) => (isSameText(sections[at]?.answer ?? "", answer) ? [] : [at]));
  const [step] = wrong;
  if (step === undefined) return [];
  const { line, answer: expected } = sections[step] ?? opening;
  const action = steps[step - 1]?.action;
  const what = action ? `The answer to '${formatAction(action)}'` : "The opening";
  const texts = { expected, actual: answers[step] ?? "" };
  if (sections.every(({ answer }) => !answer))
    return [{ kind: "unrecorded", step, line, texts, message: "The game's answers have not been recorded yet." }];
  const later =
    wrong.length > 2 ? `, as do ${wrong.length - 1} later ones` : wrong.length > 1 ? ", as does a later one" : "";
  return [{ kind: "differs", step, line, texts, message: `${what} differs${later}.` }];
}
