import { copyFileSync } from "node:fs";
import { join } from "node:path";
import type { Finding } from "../../core/finding";
import { seededRandom } from "../../core/random";
import { createFinding } from "../../core/rule";
import { firstLineOf } from "../../core/text";
import type { TadsStory } from "../../tads/story";
import { endlessTurn } from "../../workspace/rules/playtest";
import { assetPath } from "../assets";
import { BuildFolder, findTadsProgram } from "../tads/build";
import { withoutDoubles } from "../tads/doubles";
import { EventReader, type GameEvent } from "../tads/events";
import { runtimeFault, wasDenied } from "../tads/faults";
import { interpreterOptions } from "../tads/interpreter";
import { GAME_FILE } from "../tads/makefile";
import { Sources } from "../tads/sources";
import { Runaway, Tool, ToolProblem } from "../tool";
import { SourceCopies } from "./copies";
import { type Engine, type EngineSetup, lastScene, type Move, type Scene } from "./engine";
import { plainTadsText, typesetTadsHtml } from "./tads-html";

/** The last good build, which the next one must not overwrite. */
const PLAYED_FILE = "played.t3";
/** Starting takes in pre-initialisation, and may last as long as this many turns. */
const TURNS_PER_START = 6;
const DENIED = "The game tried to use a file or the network, which is not allowed here.";

interface Built {
  readonly sources: Sources;
  readonly interpreter: string;
  readonly options: readonly string[];
  readonly folder: string;
}

/** A game that the author's t3make builds, again and again in one folder. Each play is a process of its own. */
export class TadsEngine implements Engine<TadsStory> {
  #workshop: { readonly folder: BuildFolder; readonly copies: SourceCopies } | undefined;
  #built: Built | undefined;
  #tool: Tool | undefined;
  #random = seededRandom(0);
  #room: string | undefined;
  readonly typeset = typesetTadsHtml;
  readonly plainText = plainTadsText;

  constructor(private readonly setup: EngineSetup) {}

  async load(story: TadsStory): Promise<Finding[]> {
    const { files, tools, control } = this.setup;
    findTadsProgram("t3make", story, tools);
    const interpreter = findTadsProgram("frob", story, tools);
    if (story.project.library === "none") throw new ToolProblem("Only a game on adv3 or adv3Lite can be played.");
    const { folder, copies } = (this.#workshop ??= newWorkshop());
    copies.update(story);
    const sources = new Sources(story, files, copies);
    const extras = { modules: [assetPath("storylint_live.t")], keepsEndings: true, copies };
    const build = await folder.build(sources, { tools, control, toPlay: true, extras });
    const errors = withoutDoubles(build.findings, []).filter(({ severity }) => severity === "error");
    if (!build.succeeded || errors.length > 0) return [...errors, ...faultsIn(build.events, undefined, sources)];

    copies.settle();
    await this.#tool?.close();
    copyFileSync(join(folder.path, GAME_FILE), join(folder.path, PLAYED_FILE));
    const place = { cwd: folder.path, signal: control.signal };
    const options = this.#built?.options ?? (await interpreterOptions(interpreter, place, tools.timeLimit));
    this.#built = { sources, interpreter, options, folder: folder.path };
    return [];
  }

  async start(seed: number): Promise<Scene> {
    const { interpreter, options, folder } = this.#loaded;
    await this.#tool?.close();
    const { signal } = this.setup.control;
    this.#tool = new Tool(interpreter, [...options, PLAYED_FILE], { cwd: folder, signal, pager: "[More]" });
    this.#random = seededRandom(seed);
    this.#room = undefined;
    return this.#listen(this.#tool, true);
  }

  act(move: Move): Promise<Scene> {
    if (!this.#tool || move.kind === "choose") throw new Error(`The game cannot take the move '${move.kind}'`);
    if (move.kind === "force") this.#type(`@force ${move.place}`);
    else if (move.kind === "press") this.#tool.send(move.text);
    else this.#type(move.text.replace(/^(?=@force )/, " "));
    return this.#listen(this.#tool, false);
  }

  async close(): Promise<void> {
    await this.#tool?.close();
    this.#workshop?.folder.remove();
  }

  get #loaded(): Built {
    if (!this.#built) throw new Error("No game has been built");
    return this.#built;
  }

  /** With the seed of that turn's dice, drawn as a playtest draws it. */
  #type(text: string): void {
    this.#tool?.send(`${Math.floor(this.#random() * 2 ** 31)}:${text.replace(/[\s\p{Cc}]/gu, " ")}`);
  }

  /** Follows the game until it waits for the player, or ends. */
  async #listen(tool: Tool, starting: boolean): Promise<Scene> {
    const reader = new EventReader();
    const events: GameEvent[] = [];
    let printed = "";
    try {
      for await (const line of tool.lines(this.setup.tools.timeLimit * (starting ? TURNS_PER_START : 1))) {
        const event = reader.read(line.replace(/\[More\]\r *\r/g, ""));
        if (typeof event === "string") printed = `${printed} ${event}`.trim().slice(-300);
        if (typeof event !== "object") continue;
        events.push(event);
        if (event.type === "start") this.#type("");
        if (event.type === "command" || event.type === "question" || event.type === "key") return this.#sceneOf(events);
      }
    } catch (error) {
      if (!(error instanceof Runaway)) throw error;
      const { sources } = this.#loaded;
      const span = sources.definitionOf(this.#room ?? "") ?? firstLineOf(sources.story.entry);
      const where = this.#room ? `while the player is in '${this.#room}'` : "as it starts";
      const hang = createFinding(endlessTurn, span, `The game hangs ${where}: the turn ${error.message}`);
      return lastScene([...faultsIn(events, this.#room, sources), hang], this.#room);
    }
    if ((starting && events.length === 0) || (tool.ending && "signal" in tool.ending))
      throw new ToolProblem(`The game could not be played: ${tool.lastWords}. ${printed}`.trim());
    return this.#sceneOf(events);
  }

  #sceneOf(events: readonly GameEvent[]): Scene {
    const last = events.at(-1);
    const room = (last && "room" in last && last.type !== "state" && last.room) || this.#room;
    const entered = room && room !== this.#room ? [room] : [];
    this.#room = room;
    const kind = last?.type === "command" || last?.type === "question" || last?.type === "key" ? last.type : "none";
    const output = events.map((event) => (event.type === "text" ? event.text : "")).join("");
    return {
      output: kind === "none" ? output : withoutPrompt(output),
      place: room,
      entered,
      prompt: { kind },
      state: stateOf(events),
      faults: faultsIn(events, room, this.#loaded.sources),
      notes: events.some((event) => event.type === "fault" && wasDenied(event)) ? [DENIED] : [],
    };
  }
}

function newWorkshop(): { folder: BuildFolder; copies: SourceCopies } {
  const folder = new BuildFolder();
  return { folder, copies: new SourceCopies(`${folder.path}/sources`) };
}

/** Drops the last `>`, which only tags and spaces follow. */
function withoutPrompt(output: string): string {
  const text = output.replace(/<\/?[a-z][^<>]*>/gi, (tag) => " ".repeat(tag.length));
  // eslint-disable-next-line no-control-regex
  const end = text.replace(/[\x00-\x1f]/g, " ").trimEnd();
  const mark = /(?:>|&gt;?)$/i.exec(end.slice(-4))?.[0];
  return mark ? output.slice(0, end.length - mark.length) : output;
}

function faultsIn(events: readonly GameEvent[], room: string | undefined, sources: Sources): Finding[] {
  const failures = events.filter((event) => event.type === "fault").filter((failure) => !wasDenied(failure));
  return failures.map((failure) => runtimeFault(failure, room, sources).finding);
}

function stateOf(events: readonly GameEvent[]): Map<string, string> {
  const state = events.findLast((event) => event.type === "state");
  if (!state) return new Map();
  const rows: [string, string][] = [
    ["Room", state.room],
    ["Inventory", state.held.filter(Boolean).join(", ") || "nothing"],
    ["Score", state.score],
  ];
  return new Map(rows.filter(([, value]) => value).map(([name, value]) => [name, plainTadsText(value)]));
}
