import type { BardicStory } from "../../bardic/story";
import type { Files } from "../../core/files";
import { type Link, linksFrom } from "../../core/graph";
import { dirname } from "../../core/paths";
import { createFinding } from "../../core/rule";
import { firstLineOf } from "../../core/text";
import { endlessTurn } from "../../workspace/rules/playtest";
import { assetPath } from "../assets";
import { BardicForcer } from "../force/bardic/forcer";
import type { Forcer } from "../force/forcer";
import { faultOf, type Game, lastTurn, type Move, type Turn, USE_SCRIPT } from "../play/game";
import type { ScriptFeed } from "../play/script-feed";
import { noBardic, noPython } from "../missing";
import { findPython, pythonEnvironment } from "../programs";
import type { Tools } from "../settings";
import { type Control, Runaway, Tool, ToolProblem } from "../tool";
import { linkAt, type Offer, offersIn, type Request, scriptedOffer } from "./offers";
import { faultsOf, hostNameOf, refusalOf, type Report } from "./turns";

type Message =
  | { readonly type: "ready" }
  | { readonly type: "no-bardic" | "refused"; readonly reason: string }
  | ({ readonly type: "turn" } & Report);

/** Seconds for Python to start and for Bardic to compile the story. */
const START_TIME_LIMIT = 120;
/** Seconds past the time limit in which Python may say where a turn hangs. */
const GRACE = 5;

export interface Setup {
  readonly files: Files;
  readonly tools: Tools;
  readonly control: Control;
  readonly feed: ScriptFeed;
  /** Plays in a Python that can also force. */
  readonly forces: boolean;
}

/** A story in the `bardic` package of the author's Python. */
export class BardicGame implements Game {
  readonly links: readonly Link[];
  readonly replays = true;
  /** Another one after a turn that had to be killed. */
  tool: Tool | undefined;
  /** None where the last turn had to be killed. */
  report: Report | undefined;
  readonly #python: string;
  #place: string | undefined;
  #firstPlace: string | undefined;
  #offers: readonly Offer[] = [];
  #imported = false;

  constructor(
    readonly story: BardicStory,
    private readonly setup: Setup,
  ) {
    const python = findPython(setup.tools.python, dirname(story.entry.path));
    if ("problem" in python) throw new ToolProblem(noPython("A playtest", python.problem));
    this.#python = python.path;
    this.links = story.graph.links.filter(({ kind }) => kind === "choice");
  }

  async start(_run: number, seed: number): Promise<Turn> {
    const greeting = this.tool && !this.tool.ending ? undefined : await this.#launch();
    if (greeting?.type === "no-bardic") throw new ToolProblem(noBardic("A playtest", this.#python, greeting.reason));
    if (greeting?.type === "refused") {
      const fault = faultOf(refusalOf(greeting.reason, this.story, this.setup.files));
      return { ...lastTurn([fault]), opening: "it does not compile" };
    }
    this.setup.feed.rewind();
    this.#place = this.story.start;
    const turn = this.#offering(await this.take({ request: ["start", seed], actions: [] }), true);
    this.#firstPlace = turn.place;
    this.#imported = turn.entered.length > 0;
    return { ...turn, opening: this.report?.shown ? this.#openingForm() : "it stops as it starts" };
  }

  async act({ id }: Move): Promise<Turn> {
    const offer = this.#offers.find((each) => each.id === id);
    if (!offer) throw new Error(`'${id}' is not on offer`);
    const turn = this.#offering(await this.take(offer), offer.actions.at(-1)?.kind !== "submit");
    return { ...turn, opening: this.#openingForm() };
  }

  forcer(): Forcer | undefined {
    return this.#imported ? new BardicForcer(this) : undefined;
  }

  async close(): Promise<void> {
    await this.tool?.close();
  }

  /** One turn, with no moves worked out. */
  async take({ request, actions, site }: Pick<Offer, "request" | "actions" | "site">): Promise<Turn> {
    const { story } = this;
    const report = (this.report = await this.ask(request));
    if (!report) {
      const span = story.passages.get(this.#place ?? "")?.name ?? firstLineOf(story.entry);
      const message = `The story hangs in or just after '${this.#place}': the turn ran past the time limit`;
      return { ...lastTurn([faultOf(createFinding(endlessTurn, span, message))], this.#place), actions };
    }
    const { shown, entered, faults } = report;
    // A form can be sent again, and another answer may open a choice.
    const stuck = !shown || offersIn(shown, true).length === 0;
    this.#place = shown?.passage ?? entered.at(-1);
    return {
      text: shown?.text ?? "",
      actions,
      place: this.#place,
      entered,
      took: linkAt(site, story),
      moves: [],
      faults: faultsOf(report, stuck, story, this.setup.files),
      notes: notesOf(report, story),
      hopeless: faults.some(({ effect, site }) => effect === "hung" || (!site && effect !== "undo")),
    };
  }

  /** Gives nothing where Python had to be killed. */
  async ask(request: Request): Promise<Report | undefined> {
    if (!this.tool || this.tool.ending) return undefined;
    this.tool.send(JSON.stringify(request));
    const report = await receive(this.tool, this.setup.tools.timeLimit + GRACE).catch((error: unknown) => {
      if (!(error instanceof Runaway)) throw error;
    });
    return report?.type === "turn" ? report : undefined;
  }

  #offering(turn: Turn, submits: boolean): Turn {
    const shown = this.report?.shown;
    const scripted = shown && scriptedOffer(this.setup.feed, shown, this.story);
    const blocked = typeof scripted === "string" ? scripted : undefined;
    this.#offers = !shown || typeof scripted === "string" ? [] : scripted ? [scripted] : offersIn(shown, submits);
    return { ...turn, moves: this.#offers, blocked, hopeless: turn.hopeless === true || blocked !== undefined };
  }

  #openingForm(): string | undefined {
    const shown = this.report?.shown;
    if (!shown || shown.passage !== this.#firstPlace || shown.section > 0) return undefined;
    const leadsOn = linksFrom(this.story.graph, shown.passage).some(({ from, to }) => to !== from);
    const asks = Object.keys(shown.answers).length > 0;
    return asks && leadsOn ? `it stays at its opening form. ${USE_SCRIPT}` : undefined;
  }

  #launch(): Promise<Message> {
    const { tools, control, forces } = this.setup;
    const { path } = this.story.entry;
    // Without a fixed hash seed, a set has another order in each process.
    const env = { ...pythonEnvironment(), PYTHONHASHSEED: "0" };
    const args = [assetPath(forces ? "storylint_force.py" : "storylint_player.py"), path, String(tools.timeLimit)];
    this.tool = new Tool(this.#python, args, { cwd: dirname(path), env, signal: control.signal });
    return receive(this.tool, START_TIME_LIMIT);
  }
}

async function receive(tool: Tool, seconds: number): Promise<Message> {
  // Python's start-up files may print before the player takes over.
  for await (const line of tool.lines(seconds)) if (line.startsWith('{"type":')) return JSON.parse(line) as Message;
  throw new ToolProblem(`The playtest stopped, because ${tool.lastWords}`);
}

function notesOf({ faults }: Report, story: BardicStory): string[] {
  return faults
    .flatMap((failure) => hostNameOf(failure, story) ?? [])
    .map((name) => `What needs '${name}' was not played, since only your own program supplies it.`);
}
