import { type Link, linksFrom } from "../../core/graph";
import { createFinding } from "../../core/rule";
import { firstLineOf } from "../../core/text";
import { endlessTurn } from "../../workspace/rules/playtest";
import type { Forcer } from "../force/forcer";
import { type Fault, faultOf, type Game, type Move, type Turn, USE_SCRIPT } from "../play/game";
import { ScriptFeed } from "../play/script-feed";
import { type Control, type Runaway, Tool } from "../tool";
import { formatAction, parseAction } from "../walkthrough/action";
import type { Build } from "./build";
import type { GameEvent } from "./events";
import { runtimeFault, wasDenied } from "./faults";
import { interpreterOptions } from "./interpreter";
import { GAME_FILE } from "./makefile";
import type { Sources } from "./sources";
import { type Heard, Terminal } from "./terminal";

/** `both`: the first run waits, and the others walk. */
export type Mode = "wait" | "walk" | "both";

const WAIT: Move = { id: "", label: "z" };

export interface Setup {
  readonly build: Build;
  readonly frob: string;
  readonly mode: Mode;
  readonly timeLimit: number;
  readonly control: Control;
  readonly feed?: ScriptFeed;
  /** For a game that is built with storylint_force.t. */
  readonly forcerFor?: ((game: TadsGame) => Forcer) | undefined;
}

/** A built game in its interpreter. Each run is a process of its own. */
export class TadsGame implements Game {
  readonly links: readonly Link[];
  readonly replays = false;
  readonly feed: ScriptFeed;
  /** What the game's `Linter` objects have reported in this run. */
  lintMessages: Extract<GameEvent, { type: "lint" }>[] = [];
  terminal: Terminal | undefined;
  /** What the last turn came to. */
  heard: Heard | undefined;
  /** Empty where the room has no name. */
  room: string | undefined;
  /** The ids of rooms that the driver knows only by number. */
  readonly roomIds = new Map<string, string>();
  #options: Promise<string[]> | undefined;
  #walks = false;
  #stuckAtStart = false;

  constructor(
    readonly sources: Sources,
    private readonly setup: Setup,
  ) {
    this.links = sources.story.graph.links.filter(({ alias }) => !alias);
    this.feed = setup.feed ?? new ScriptFeed();
  }

  async start(run: number, seed: number): Promise<Turn> {
    const { build, frob, mode, control, timeLimit } = this.setup;
    await this.close();
    this.#walks = mode === "walk" || (mode === "both" && run > 1);
    this.room = undefined;
    this.lintMessages = [];
    this.feed.rewind();
    let heard: Heard = { events: [], text: "", answers: [] };
    if (build.succeeded) {
      const place = { cwd: build.folder, signal: control.signal };
      const options = await (this.#options ??= interpreterOptions(frob, place, timeLimit));
      // Saved states are temporary files, which a killed interpreter leaves behind.
      const env = { ...process.env, TMPDIR: build.folder, TMP: build.folder, TEMP: build.folder };
      const tool = new Tool(frob, [...options, GAME_FILE], { ...place, env, pager: "[More]" });
      this.terminal = new Terminal(tool, seed, this.feed, timeLimit);
      heard = await this.terminal.listen();
    }
    const turn = this.#turnOf({ ...heard, events: [...build.events, ...heard.events] }, undefined);
    this.#stuckAtStart = !heard.prompt && turn.faults.length === 0;
    return heard.prompt ? turn : { ...turn, hopeless: true, opening: whyNotStarted(heard, turn) };
  }

  async act(move: Move): Promise<Turn> {
    if (move.scripted) return this.#followScript(move.label);
    const link = this.exits().find((exit) => moveOf(exit).id === move.id);
    let turn = await this.type(link?.label ?? move.label);
    if (link?.answer && turn.place === link.from && turn.moves.length > 0)
      turn = joined(turn, await this.type(link.answer));
    // A door may be locked.
    const arrived = link && (link.to === null ? turn.place !== link.from : turn.place === link.to);
    return { ...turn, took: arrived ? link : undefined };
  }

  /** A script has its own words for an exit, such as `n`, so that is known by where it leads. */
  async #followScript(command: string): Promise<Turn> {
    this.feed.take();
    const exits = parseAction(command).kind === "force" ? [] : this.exits();
    const turn = await this.type(command);
    const ways = exits.filter(({ from, to }) => turn.place !== from && (to === null || to === turn.place));
    const took = ways.find(({ label, answer }) => (answer ?? label) === command) ?? ways.find(({ to }) => to !== null);
    return { ...turn, took };
  }

  /** `line` is what the driver is sent, where that is not the command itself. */
  async type(command: string, line?: string): Promise<Turn> {
    if (!this.terminal) throw new Error("The game has not started");
    const action = parseAction(command);
    this.terminal.type(line ?? (action.kind === "text" ? action.text : command));
    const turn = this.#turnOf(await this.terminal.listen(), command);
    const isMissing =
      line === undefined && action.kind === "force" && !this.sources.story.graph.places.has(action.place);
    return isMissing
      ? { ...turn, moves: [], hopeless: true, blocked: `the script's '${command}' names no room` }
      : turn;
  }

  forcer(): Forcer | undefined {
    return this.terminal && !this.#stuckAtStart ? this.setup.forcerFor?.(this) : undefined;
  }

  async close(): Promise<void> {
    await this.terminal?.tool.close();
  }

  idOf(room: string): string {
    return this.roomIds.get(room) ?? room;
  }

  exits(): Link[] {
    return linksFrom(this.sources.story.graph, this.room ?? "").filter(({ alias }) => !alias);
  }

  #turnOf(heard: Heard, command: string | undefined): Turn {
    const { events, text, answers, prompt, stuck, hang } = (this.heard = heard);
    const failures = events.filter((event) => event.type === "fault");
    this.lintMessages.push(...events.filter((event) => event.type === "lint"));
    // A move may lead straight to an ending.
    const ending = events.find((event) => event.type === "over");
    const room = prompt ? this.idOf(prompt.room) : this.idOf(ending?.room ?? "") || undefined;
    const entered = room && room !== this.room ? [room] : [];
    this.room = room ?? this.room;
    const faults = failures
      .filter((each) => !wasDenied(each))
      .map((each) => runtimeFault(each, this.room, this.sources));
    const notes = [
      failures.some(wasDenied) && "The game tried to use a file or the network, which a playtest does not allow.",
      stuck && command !== undefined && "A run stopped at a question or a menu that the playtest could not answer.",
      !prompt && this.feed.next && `The game was over before ${this.feed.where}.`,
    ];
    return {
      text,
      actions: [...(command === undefined ? [] : [parseAction(command)]), ...answers],
      place: this.room,
      entered,
      moves: prompt ? this.#moves() : [],
      faults: hang ? [...faults, this.#hang(hang)] : faults,
      notes: notes.filter((note) => typeof note === "string"),
      hopeless: hang !== undefined,
      opening:
        (prompt && !prompt.underWay) || stuck
          ? `it carried out none of the commands that it was given. ${USE_SCRIPT}`
          : undefined,
    };
  }

  #hang({ message }: Runaway): Fault {
    const span = this.sources.definitionOf(this.room ?? "") ?? firstLineOf(this.sources.story.entry);
    const where = this.room ? `while the player is in '${this.room}'` : "as it starts";
    return faultOf(createFinding(endlessTurn, span, `The game hangs ${where}: the turn ${message}`));
  }

  #moves(): Move[] {
    const { feed } = this;
    // The game did not wait for this key.
    while (feed.next?.kind === "key") feed.take();
    if (feed.next) return [feed.moveFor(formatAction(feed.next))];
    const exits = this.#walks ? this.exits() : [];
    return exits.length > 0 ? exits.map(moveOf) : [WAIT];
  }
}

export function moveOf({ from, label, answer }: Link): Move {
  const typed = answer ? `${label} → ${answer}` : label;
  return { id: `${from} ${typed}`, label: typed };
}

/** A command and the answer to its question, as one turn. */
function joined(first: Turn, second: Turn): Turn {
  return {
    ...second,
    text: `${first.text}\n> ${second.actions.map(formatAction)[0]}\n${second.text}`,
    actions: [...first.actions, ...second.actions],
    faults: [...first.faults, ...second.faults],
  };
}

function whyNotStarted({ stuck, events }: Heard, { faults }: Turn): string {
  if (stuck) return `it stops at an opening menu or question. ${USE_SCRIPT}`;
  if (faults.length > 0) return "it stops as it starts";
  const denied = events.some((event) => event.type === "fault" && wasDenied(event));
  return denied ? "it needs a file or the network to start" : "it ends before it asks for a command";
}
