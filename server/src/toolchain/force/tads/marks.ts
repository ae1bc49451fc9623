import { closure } from "../../../core/graph";
import type { TadsGame } from "../../tads/game";
import type { Terminal } from "../../tads/terminal";
import type { WayBack } from "../forcer";
import { order } from "./orders";

type Play = () => Promise<unknown>;

interface Mark {
  readonly number: number;
  readonly room: string | undefined;
  readonly parent: Mark | undefined;
  /** What leads here from the parent. */
  readonly plays: readonly Play[];
  readonly turnDiceBack: () => void;
}

/**
 * The states of one run that forcing comes back to. Restoring a large game takes the interpreter many seconds, and a
 * turn a few hundredths. So the way back is by undo, as far as the last mark that the two states share, and then by
 * playing the rest again.
 */
export class Marks {
  #count = 0;
  #first: Mark | undefined;
  #last: Mark | undefined;
  #plays: Play[] = [];

  constructor(
    private readonly game: TadsGame,
    readonly terminal: Terminal,
  ) {}

  /** Notes what is played after the last mark. */
  note(play: Play): void {
    this.#plays.push(play);
  }

  async mark(): Promise<WayBack> {
    const { game, terminal } = this;
    const turnDiceBack = terminal.keepDice();
    const mark = { number: ++this.#count, room: game.room, parent: this.#last, plays: this.#plays, turnDiceBack };
    this.#first ??= mark;
    const isSet = await this.#set(mark);
    return async () => isSet && game.terminal === terminal && this.#goBackTo(mark);
  }

  async #set(mark: Mark): Promise<boolean> {
    [this.#last, this.#plays] = [mark, []];
    return (await order(this.game, `mark ${mark.number}`)) !== undefined;
  }

  async #goBackTo(wanted: Mark): Promise<boolean> {
    const line = lineOf(wanted);
    const behind = new Set(lineOf(this.#last));
    if (!(await this.#undoTo(line.findLast((mark) => behind.has(mark))))) return false;
    for (const mark of line.slice(line.findIndex((each) => each === this.#last) + 1)) {
      for (const play of mark.plays) await play();
      const isSame = mark.plays.length === 0 || this.game.room === mark.room;
      if (!isSame || !(await this.#set(mark)) || !(await this.#undoTo(mark)) || this.#last !== mark) return false;
    }
    return true;
  }

  /** Where undo does not reach so far, the game ends up at the first mark. */
  async #undoTo(wanted: Mark | undefined): Promise<boolean> {
    const { game } = this;
    const reached = wanted && (await order(game, `back ${wanted.number}`))?.at(-1)?.[1];
    const mark = Number(reached) === wanted?.number ? wanted : this.#first;
    if (!reached || !mark) return false;
    [this.#last, this.#plays] = [mark, []];
    game.heard = await this.terminal.listen();
    game.room = mark.room ?? game.idOf(game.heard.prompt?.room ?? "");
    mark.turnDiceBack();
    return game.heard.prompt !== undefined;
  }
}

/** From the first. */
const lineOf = (mark: Mark | undefined): Mark[] =>
  [...closure(mark ? [mark] : [], ({ parent }) => (parent ? [parent] : []))].reverse();
