import type { Field } from "@storylint/shared/play";
import type { BardicStory } from "../../bardic/story";
import type { Finding } from "../../core/finding";
import { basename, dirname } from "../../core/paths";
import { createFinding } from "../../core/rule";
import { firstLineOf, lineNumberOf } from "../../core/text";
import { readFromDisk } from "../../workspace/disk";
import { endlessTurn } from "../../workspace/rules/playtest";
import { assetPath } from "../assets";
import { faultsOf, hostNameOf, refusalOf, type Report, type Shown } from "../bardic/turns";
import { noBardic, noPython } from "../missing";
import { findPython, pythonEnvironment } from "../programs";
import { Runaway, Tool, ToolProblem } from "../tool";
import { type Engine, type EngineSetup, lastScene, type Move, type Prompt, type Scene } from "./engine";
import { typesetMarkdown } from "./markdown";

interface LiveShown extends Shown {
  readonly fields: readonly Field[];
  /** The names of its `@render`s. */
  readonly drawn: readonly string[];
  readonly state: readonly (readonly [string, string])[];
}

type Message =
  | { readonly type: "ready" }
  | { readonly type: "no-bardic" | "refused"; readonly reason: string }
  | (Report & { readonly type: "turn"; readonly shown: LiveShown | null });

/** Seconds for Python to start and for Bardic to compile the story. */
const START_TIME_LIMIT = 120;
/** Seconds past the time limit in which Python may say where a turn hangs. */
const GRACE = 5;

/** A story in the `bardic` package of the author's Python, which keeps running between builds. */
export class BardicEngine implements Engine<BardicStory> {
  #tool: Tool | undefined;
  #story: BardicStory | undefined;
  #place: string | undefined;
  readonly typeset = typesetMarkdown;

  constructor(private readonly setup: EngineSetup) {}

  async load(story: BardicStory): Promise<Finding[]> {
    if (!this.#tool || this.#tool.ending) this.#tool = this.#startPython(story);
    const unsaved = story.files.filter(({ path, text }) => readFromDisk(path)?.text !== text);
    this.setup.control.progress("Compiling with Bardic");
    const texts = Object.fromEntries(unsaved.map(({ path, text }) => [path, text]));
    const reply = await this.#ask(["load", texts], START_TIME_LIMIT).catch((error: unknown) => {
      throw error instanceof Runaway ? new ToolProblem(`Bardic was stopped, because it ${error.message}.`) : error;
    });
    if (reply.type === "no-bardic") {
      await this.#tool.close();
      throw new ToolProblem(noBardic("Playing", this.#tool.program, reply.reason));
    }
    if (reply.type === "refused") return [refusalOf(reply.reason, story, this.setup.files)];
    this.#story = story;
    return [];
  }

  async start(seed: number): Promise<Scene> {
    // The last play may have hung.
    const errors = this.#tool?.ending ? await this.load(this.#loaded) : [];
    this.#place = this.#loaded.start;
    return errors.length > 0 ? lastScene(errors, undefined) : this.#turn(["start", seed]);
  }

  act(move: Move): Promise<Scene> {
    if (move.kind === "force") return this.#turn(["enter", move.place]);
    if (move.kind === "choose") return this.#turn(["fill_in", move.inputs, move.index ?? null]);
    throw new Error(`A Bardic story has no move '${move.kind}'`);
  }

  plainText(output: string): string {
    return output;
  }

  async close(): Promise<void> {
    await this.#tool?.close();
  }

  get #loaded(): BardicStory {
    if (!this.#story) throw new Error("No story has been loaded");
    return this.#story;
  }

  #startPython({ entry: { path } }: BardicStory): Tool {
    const { tools, control } = this.setup;
    const python = findPython(tools.python, dirname(path));
    if ("problem" in python) throw new ToolProblem(noPython("Playing", python.problem));
    // Without a fixed hash seed, a set has another order in each process.
    const env = { ...pythonEnvironment(), PYTHONHASHSEED: "0" };
    const args = [assetPath("storylint_live.py"), path, String(tools.timeLimit)];
    return new Tool(python.path, args, { cwd: dirname(path), env, signal: control.signal });
  }

  async #turn(request: readonly unknown[]): Promise<Scene> {
    const story = this.#loaded;
    const report = await this.#ask(request, this.setup.tools.timeLimit + GRACE).catch((error: unknown) => {
      if (!(error instanceof Runaway)) throw error;
    });
    if (report?.type !== "turn") {
      const span = story.passages.get(this.#place ?? "")?.name ?? firstLineOf(story.entry);
      const message = `The story hangs in or just after '${this.#place}': the turn ran past the time limit`;
      return lastScene([createFinding(endlessTurn, span, message)], this.#place);
    }
    const { entered } = report;
    const shown: LiveShown | null = report.shown;
    const prompt = promptOf(shown);
    const [needed] = report.faults.flatMap((failure) => hostNameOf(failure, story) ?? []);
    const lack = needed && `What needs '${needed}' cannot be played here, since only your own program supplies it.`;
    // An imported module stops Bardic's own players on every route alike, so nothing at all could be played or tested.
    const [ofUndo, others] = [true, false].map((wanted) =>
      report.faults.filter(({ effect, site }) => (effect === "undo" && !site) === wanted),
    );
    const findingsOf = (part: Report, stuck: boolean): Finding[] =>
      faultsOf(part, stuck, story, this.setup.files).map(({ finding }) => finding);
    const warnings = findingsOf({ entered, shown: null, faults: ofUndo ?? [] }, false);
    this.#place = shown?.passage ?? entered.at(-1) ?? this.#place;
    return {
      output: shown?.text ?? "",
      place: this.#place,
      entered,
      prompt,
      state: new Map(shown?.state),
      faults: findingsOf({ ...report, faults: others ?? [] }, prompt.kind === "end"),
      notes: [
        ...(shown && lack ? [lack] : []),
        ...warnings.map(
          ({ message, span }) =>
            `${message} (${basename(span.file.path)}:${lineNumberOf(span)}). That is so in Bardic's own players. Here there is no undo, and play goes on.`,
        ),
      ],
      drawn: shown?.drawn,
      obstacle: shown ? undefined : lack,
    };
  }

  async #ask(request: readonly unknown[], seconds: number): Promise<Message> {
    const tool = this.#tool;
    if (!tool) throw new Error("Python has not been started");
    tool.send(JSON.stringify(request));
    // Python's start-up files may print before the player takes over.
    for await (const line of tool.lines(seconds)) if (line.startsWith('{"type":')) return JSON.parse(line) as Message;
    throw new ToolProblem(`Play stopped, because ${tool.lastWords}`);
  }
}

function promptOf(shown: LiveShown | null): Prompt {
  if (!shown) return { kind: "none" };
  const choices = shown.choices.map(({ text, site }) => ({ text, to: site.text }));
  const submits = shown.fields.length > 0 && !shown.takesArguments;
  return choices.length > 0 || submits
    ? { kind: "choice", choices, fields: shown.fields, submits, samples: shown.answers }
    : { kind: "end" };
}
