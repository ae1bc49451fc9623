import { type Link, linksFrom } from "../../core/graph";
import { seededRandom } from "../../core/random";
import { createFinding } from "../../core/rule";
import { firstLineOf } from "../../core/text";
import { endlessTurn } from "../../workspace/rules/playtest";
import { type Fault, faultOf, type Game, lastTurn, type Move, type Turn } from "../play/game";
import { type Control, Runaway, Tool, ToolProblem } from "../tool";
import type { Build } from "./build";
import { EventReader, type GameEvent } from "./events";
import { runtimeFault, wasDenied } from "./faults";
import { interpreterOptions } from "./interpreter";
import { GAME_FILE } from "./makefile";
import type { Sources } from "./sources";

/** `both`: the first run waits, and the others walk. */
export type Mode = "wait" | "walk" | "both";

/** Starting takes in pre-initialisation, and may last as long as this many turns. */
const TURNS_PER_START = 6;

const WAIT: Move = { id: "", label: "z" };
/** Tried in turn on a question that is not the command prompt. */
const ANSWERS = ["no", "yes", "1", "", "Alex", "2"];

export interface Setup {
  readonly build: Build;
  readonly frob: string;
  readonly mode: Mode;
  readonly timeLimit: number;
  readonly control: Control;
}

/** A built game in its interpreter. Each run is a process of its own. */
export class TadsGame implements Game {
  readonly links: readonly Link[];
  readonly replays = false;
  /** What the game's `Linter` objects have reported in this run. */
  lintMessages: Extract<GameEvent, { type: "lint" }>[] = [];
  #tool: Tool | undefined;
  #options: Promise<string[]> | undefined;
  #random = seededRandom(0);
  #walks = false;
  #room: string | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly setup: Setup,
  ) {
    this.links = sources.story.graph.links.filter(({ alias }) => !alias);
  }

  async start(run: number, seed: number): Promise<Turn> {
    const { build, frob, mode, control, timeLimit } = this.setup;
    await this.close();
    this.#walks = mode === "walk" || (mode === "both" && run > 1);
    this.#random = seededRandom(seed);
    this.#room = undefined;
    this.lintMessages = [];
    if (!build.succeeded) return { ...this.#turnOf(build.events, [], undefined), hopeless: true };
    const place = { cwd: build.folder, signal: control.signal };
    const options = await (this.#options ??= interpreterOptions(frob, place, timeLimit));
    this.#tool = new Tool(frob, [...options, GAME_FILE], { ...place, pager: "[More]" });
    const turn = await this.#listen(this.#tool, [...build.events]);
    return turn.moves.length > 0 ? turn : { ...turn, hopeless: true };
  }

  async act(move: Move): Promise<Turn> {
    if (!this.#tool) throw new Error("The game has not started");
    const link = this.#exits().find((exit) => moveOf(exit).id === move.id);
    this.#type(this.#tool, move.label);
    const turn = await this.#listen(this.#tool, []);
    // A door may be locked.
    const arrived = link && (link.to === null ? turn.place !== link.from : turn.place === link.to);
    return { ...turn, took: arrived ? link : undefined };
  }

  async close(): Promise<void> {
    await this.#tool?.close();
  }

  #type(tool: Tool, text: string): void {
    tool.send(`${Math.floor(this.#random() * 2 ** 31)}:${text.replace(/\s/g, " ")}`);
  }

  /** Follows the game up to its next command prompt, answering its questions. */
  async #listen(tool: Tool, events: GameEvent[]): Promise<Turn> {
    const reader = new EventReader();
    const text: string[] = [];
    let questions = 0;
    let alive = this.#room !== undefined;
    try {
      for await (const line of tool.lines(this.setup.timeLimit * (alive ? 1 : TURNS_PER_START))) {
        const event = reader.read(line.replace(/\[More\]\r *\r/g, ""));
        if (typeof event === "string" && !event.includes("storylint_driver.t")) text.push(event);
        if (typeof event !== "object") continue;
        alive = true;
        events.push(event);
        if (event.type === "command") return this.#turnOf(events, text, event.room);
        if (event.type === "start") this.#type(tool, "");
        if (event.type === "over") break;
        if (event.type !== "question") continue;
        if (questions === ANSWERS.length * 3)
          return this.#turnOf([...events, { type: "over", why: "keys" }], text, undefined);
        const answer = ANSWERS[questions++ % ANSWERS.length] ?? "";
        text.push(answer);
        this.#type(tool, answer);
      }
    } catch (error) {
      if (!(error instanceof Runaway)) throw error;
      return lastTurn([...this.#turnOf(events, [], undefined).faults, this.#hang(error)], this.#room);
    }
    if (!alive || (tool.ending && "signal" in tool.ending))
      throw new ToolProblem(
        `The game could not be played: ${tool.lastWords}. ${text.join(" ").trim().slice(-300)}`.trim(),
      );
    return this.#turnOf(events, text, undefined);
  }

  #hang({ message }: Runaway): Fault {
    const span = this.sources.definitionOf(this.#room ?? "") ?? firstLineOf(this.sources.story.entry);
    const where = this.#room ? `while the player is in '${this.#room}'` : "as it starts";
    return faultOf(createFinding(endlessTurn, span, `The game hangs ${where}: the turn ${message}`));
  }

  /** `room` is `undefined` where the game is over, and empty where the room has no name. */
  #turnOf(events: readonly GameEvent[], text: readonly string[], room: string | undefined): Turn {
    const failures = events.filter((event) => event.type === "fault");
    this.lintMessages.push(...events.filter((event) => event.type === "lint"));
    const entered = room && room !== this.#room ? [room] : [];
    this.#room = room ?? this.#room;
    const stuck = events.some((event) => event.type === "over" && event.why === "keys");
    return {
      text: text.join("\n").replace(/>\s*$/, ""),
      place: this.#room,
      entered,
      moves: room === undefined ? [] : this.#moves(),
      faults: failures.filter((each) => !wasDenied(each)).map((each) => runtimeFault(each, this.#room, this.sources)),
      notes: [
        ...(failures.some(wasDenied)
          ? ["The game tried to use a file or the network, which a playtest does not allow."]
          : []),
        ...(stuck ? ["A run stopped at a question or a menu that the playtest could not answer."] : []),
      ],
    };
  }

  #exits(): Link[] {
    return linksFrom(this.sources.story.graph, this.#room ?? "").filter(({ alias }) => !alias);
  }

  #moves(): Move[] {
    const exits = this.#walks ? this.#exits() : [];
    return exits.length > 0 ? exits.map(moveOf) : [WAIT];
  }
}

const moveOf = ({ from, label }: Link): Move => ({ id: `${from} ${label}`, label });
