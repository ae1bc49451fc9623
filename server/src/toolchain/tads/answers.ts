import type { ScriptFeed } from "../play/script-feed";
import { type Action, textAction } from "../walkthrough/action";

/** Tried in turn on a question that lists no options. */
const LINES = ["no", "yes", "1", "", "Alex", "2"];
const KEYS = ["[space]", "[enter]", "y", "1", "n", "q"];
/** A long opening may pause this often, so each key is pressed so many times before the next is tried. */
const PRESSES = 10;
const MOST = { question: 40, key: 300 };

/** Such as `1. Begin`, `[N] New game` and `F = Free undo`. */
const OPTION = /^[ \t]*[[(]?(\w)(?:[)\].:]| [=-])[ \t]+(\S.*)/gm;
const LEAVES = /\b(?:quit|exit|restore|load|restart)\b/i;

/** Answers what a game asks within one turn: from the script, and after that by guessing. */
export class Answerer {
  readonly #counts = { question: 0, key: 0 };
  readonly #guesses = { question: 0, key: 0 };
  /** For each menu, how many of its options have been tried. */
  readonly #tried = new Map<string, number>();
  #menu: string[] = [];
  #heading = "";
  #said: string | undefined;

  constructor(private readonly feed: ScriptFeed) {}

  /** `said` is what the game has printed since the last answer. Gives nothing when it is time to give up. */
  answer(kind: "question" | "key", said: string): Action | undefined {
    const isRepeat = this.#said !== undefined && (!said.trim() || said === this.#said);
    this.#said = said;
    const options = [...said.matchAll(OPTION)];
    // A short answer, such as "Invalid choice", leaves the menu standing.
    if (options.length > 1 || said.trim().split("\n").length > 2) {
      const keys = options.flatMap(([, key = "", text = ""]) => (LEAVES.test(text) ? [] : key));
      this.#menu = options.length > 1 ? keys : [];
      this.#heading = said.slice(0, options[0]?.index).trim().split("\n").at(-1) ?? "";
    }
    return this.#scripted(kind, isRepeat) ?? (++this.#counts[kind] > MOST[kind] ? undefined : this.#guess(kind));
  }

  #scripted(kind: "question" | "key", isRepeat: boolean): Action | undefined {
    const { next } = this.feed;
    if (next?.kind === (kind === "key" ? "key" : "text")) return this.feed.take();
    // After a mere pause, a line such as `> n` is a command. It is a key only where the space bar will not do.
    if (kind !== "key" || next?.kind !== "text" || next.text.length !== 1) return undefined;
    if (!isRepeat && !this.#menu.some((key) => key.toLowerCase() === next.text.toLowerCase())) return undefined;
    this.feed.take();
    return { kind: "key", key: next.text };
  }

  #guess(kind: "question" | "key"): Action {
    const menu = `${this.#heading} ${this.#menu.join()}`;
    const tried = this.#tried.get(menu) ?? 0;
    this.#tried.set(menu, tried + 1);
    const option = this.#menu[tried]?.toLowerCase();
    const count = option ? 0 : this.#guesses[kind]++;
    return kind === "key"
      ? { kind, key: option ?? KEYS[Math.floor(count / PRESSES) % KEYS.length] ?? "" }
      : textAction(option ?? LINES[count % LINES.length] ?? "");
  }
}
