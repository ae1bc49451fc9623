import { seededRandom } from "../../core/random";
import type { ScriptFeed } from "../play/script-feed";
import { Runaway, type Tool, ToolProblem } from "../tool";
import type { Action } from "../walkthrough/action";
import { Answerer } from "./answers";
import { EventReader, type GameEvent } from "./events";

/** All that a game did up to its next command prompt. */
export interface Heard {
  readonly events: readonly GameEvent[];
  readonly text: string;
  /** What its questions were answered with. */
  readonly answers: readonly Action[];
  /** None where the game is over. */
  readonly prompt?: Extract<GameEvent, { type: "command" }>;
  /** It kept asking something that no answer satisfied. */
  readonly stuck?: boolean;
  readonly hang?: Runaway;
}

/** Starting takes in pre-initialisation, and may last as long as this many turns. */
const TURNS_PER_START = 6;

/** One run of a game that has the driver linked in. */
export class Terminal {
  /** How many lines have been typed. Each draws the seed for the game's dice. */
  #typed = 0;
  #random: () => number;
  #alive = false;
  #prompted = false;

  constructor(
    readonly tool: Tool,
    private readonly seed: number,
    private readonly feed: ScriptFeed,
    private readonly timeLimit: number,
  ) {
    this.#random = seededRandom(seed);
  }

  type(text: string): void {
    this.#typed++;
    this.tool.send(`${Math.floor(this.#random() * 2 ** 31)}:${text.replace(/\s/g, " ")}`);
  }

  /** Gives a function that turns the dice back to where they are now. */
  keepDice(): () => void {
    const typed = this.#typed;
    return () => {
      this.#random = seededRandom(this.seed);
      for (this.#typed = 0; this.#typed < typed; this.#typed++) this.#random();
    };
  }

  /** Follows the game up to its next command prompt, answering its questions. */
  async listen(): Promise<Heard> {
    const { tool } = this;
    const answerer = new Answerer(this.feed);
    const [events, text, answers] = [[] as GameEvent[], [] as string[], [] as Action[]];
    const heard = (more?: Partial<Heard>): Heard => ({
      events,
      answers,
      text: text.join("\n").replace(/>\s*$/, ""),
      ...more,
    });
    let answered = 0;
    try {
      for await (const event of this.events(this.#prompted ? 1 : TURNS_PER_START)) {
        if (typeof event === "string") {
          if (!/storylint_\w+\.t/.test(event)) text.push(event);
          continue;
        }
        this.#alive = true;
        this.#prompted ||= event.type === "command";
        events.push(event);
        if (event.type === "command") return heard({ prompt: event });
        if (event.type === "start") this.type("");
        if (event.type === "over") return heard();
        if (event.type !== "question" && event.type !== "key") continue;
        const answer = answerer.answer(event.type, text.slice(answered).join("\n"));
        if (answer?.kind === "key") tool.send(answer.key);
        else if (answer?.kind === "text") this.type(answer.text);
        else return heard({ stuck: true });
        answers.push(answer);
        answered = answer.kind === "text" ? text.push(answer.text) : text.length;
      }
    } catch (error) {
      if (!(error instanceof Runaway)) throw error;
      return heard({ text: "", hang: error });
    }
    if (!this.#alive || (tool.ending && "signal" in tool.ending))
      throw new ToolProblem(
        `The game could not be played: ${tool.lastWords}. ${text.join(" ").trim().slice(-300)}`.trim(),
      );
    return heard();
  }

  /** Its events and its own lines, for as long as so many turns may take. */
  async *events(turns: number): AsyncGenerator<GameEvent | string> {
    const reader = new EventReader();
    for await (const line of this.tool.lines(this.timeLimit * turns)) {
      const event = reader.read(line.replace(/\[More\]\r *\r/g, ""));
      if (event !== undefined) yield event;
    }
  }
}
