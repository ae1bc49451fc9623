import type { BardicStory } from "../../bardic/story";
import type { Files } from "../../core/files";
import { type Link, linksFrom } from "../../core/graph";
import { dirname } from "../../core/paths";
import { createFinding } from "../../core/rule";
import { firstLineOf } from "../../core/text";
import { endlessTurn } from "../../workspace/rules/playtest";
import { assetPath } from "../assets";
import { faultOf, type Game, lastTurn, type Move, type Turn } from "../play/game";
import { findPython, pythonEnvironment } from "../programs";
import type { Tools } from "../settings";
import { type Control, Runaway, Tool, ToolProblem } from "../tool";
import { sourceOf } from "./place";
import { faultsOf, hostNameOf, refusalOf, type Report, type Shown } from "./turns";

type Message =
  | { readonly type: "ready" }
  | { readonly type: "no-bardic" | "refused"; readonly reason: string }
  | ({ readonly type: "turn" } & Report);

type Request = readonly ["start", seed: number] | readonly ["choose", index: number] | readonly ["submit"];

/** Seconds for Python to start and for Bardic to compile the story. */
const START_TIME_LIMIT = 120;
/** Seconds past the time limit in which Python may say where a turn hangs. */
const GRACE = 5;

/** A story in the `bardic` package of the author's Python. */
export class BardicGame implements Game {
  readonly links: readonly Link[];
  readonly replays = true;
  readonly #tool: Tool;
  #ready = false;
  #place: string | undefined;
  #offers = new Map<string, { readonly request: Request; link(): Link | undefined }>();

  constructor(
    private readonly story: BardicStory,
    private readonly files: Files,
    private readonly tools: Tools,
    { signal }: Control,
  ) {
    const { path } = story.entry;
    const python = findPython(tools.python, dirname(path));
    if ("problem" in python) throw new ToolProblem(`A playtest needs Python and Bardic, but ${python.problem}.`);
    this.links = story.graph.links.filter(({ kind }) => kind === "choice");
    // Without a fixed hash seed, a set has another order in each process.
    const env = { ...pythonEnvironment(), PYTHONHASHSEED: "0" };
    const args = [assetPath("storylint_player.py"), path, String(tools.timeLimit)];
    this.#tool = new Tool(python.path, args, { cwd: dirname(path), env, signal });
  }

  async start(_run: number, seed: number): Promise<Turn> {
    const greeting = this.#ready ? undefined : await this.#receive(START_TIME_LIMIT);
    if (greeting?.type === "no-bardic") throw new ToolProblem(noBardic(this.#tool.program, greeting.reason));
    if (greeting?.type === "refused") return lastTurn([faultOf(refusalOf(greeting.reason, this.story, this.files))]);
    this.#ready = true;
    this.#place = this.story.start;
    return this.#take(["start", seed]);
  }

  async act({ id }: Move): Promise<Turn> {
    const offer = this.#offers.get(id);
    if (!offer) throw new Error(`'${id}' is not on offer`);
    return { ...(await this.#take(offer.request)), took: offer.link() };
  }

  close(): Promise<void> {
    return this.#tool.close();
  }

  async #take(request: Request): Promise<Turn> {
    const { story } = this;
    this.#tool.send(JSON.stringify(request));
    const report = await this.#receive(this.tools.timeLimit + GRACE).catch((error: unknown) => {
      if (!(error instanceof Runaway)) throw error;
    });
    if (report?.type !== "turn") {
      const span = story.passages.get(this.#place ?? "")?.name ?? firstLineOf(story.entry);
      const message = `The story hangs in or just after '${this.#place}': the turn ran past the time limit`;
      return lastTurn([faultOf(createFinding(endlessTurn, span, message))], this.#place);
    }
    const { shown, entered, faults } = report;
    const moves = shown ? this.#movesIn(shown, request[0] === "submit") : [];
    this.#place = shown?.passage ?? entered.at(-1);
    return {
      text: shown?.text ?? "",
      place: this.#place,
      entered,
      moves,
      faults: faultsOf(report, moves.length === 0, story, this.files),
      notes: notesOf(report, story),
      hopeless: faults.some(({ effect, site }) => effect === "hung" || (!site && effect !== "undo")),
    };
  }

  #movesIn({ passage, choices, answers, takesArguments }: Shown, submitted: boolean): Move[] {
    const typed = Object.entries(answers).map(([name, answer]) => `${name}: ${answer}`);
    const form = typed.length > 0 ? `(${typed.join(", ")})` : "";
    const moves: Move[] = [];
    this.#offers = new Map();
    for (const [index, { site, text }] of choices.entries()) {
      // A loop makes many choices from one line.
      const earlier = choices.slice(0, index).filter((other) => JSON.stringify(other.site) === JSON.stringify(site));
      const id = JSON.stringify([site.passage, site.part, site.text, site.nth, earlier.length]);
      const link = (): Link | undefined => {
        const target = sourceOf(site, this.story);
        return linksFrom(this.story.graph, site.passage).find(({ span }) => span === target);
      };
      this.#offers.set(id, { request: ["choose", index], link });
      moves.push({ id, label: `${form} ${text}`.trim() });
    }
    if (form && !submitted && !takesArguments) {
      this.#offers.set(passage, { request: ["submit"], link: () => undefined });
      moves.push({ id: passage, label: form });
    }
    return moves;
  }

  async #receive(seconds: number): Promise<Message> {
    // Python's start-up files may print before the player takes over.
    for await (const line of this.#tool.lines(seconds))
      if (line.startsWith('{"type":')) return JSON.parse(line) as Message;
    throw new ToolProblem(`The playtest stopped, because ${this.#tool.lastWords}`);
  }
}

function noBardic(python: string, reason: string): string {
  const state = reason ? `does not load in '${python}' (${reason})` : `is not installed in '${python}'`;
  return `A playtest needs Bardic, which ${state}. Install it with 'pip install bardic', or name another Python with --python or the setting 'python.path'.`;
}

function notesOf({ faults }: Report, story: BardicStory): string[] {
  return faults
    .flatMap((failure) => hostNameOf(failure, story) ?? [])
    .map((name) => `What needs '${name}' was not played, since only your own program supplies it.`);
}
