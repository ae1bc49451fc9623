import type { Paragraph, PlayView, Problem, PromptView, StateRow, TurnView } from "@storylint/shared/play";
import type { Finding } from "../../core/finding";
import { type Action, formatAction, oneLine } from "../walkthrough/action";
import type { Prompt } from "./engine";
import type { Turn } from "./playthrough";
import type { Sitting } from "./sitting";

/** Turns a sitting into what the page shows. Text that a replay leaves the same is not typeset again. */
export class Viewpoint {
  #typeset = new Map<string, readonly Paragraph[]>();

  constructor(
    private readonly sitting: Sitting,
    private readonly problemsOf: (findings: readonly Finding[]) => Problem[],
  ) {}

  view(): Omit<PlayView, "story" | "title"> {
    const { moves, turns, errors, stop, trouble, ahead, engine } = this.sitting;
    const known = this.#typeset;
    this.#typeset = new Map(
      turns.map(({ scene: { output } }) => [output, known.get(output) ?? engine.typeset(output)]),
    );
    const shown = turns.flatMap(({ action }, index) => (action?.kind === "input" ? [] : [index]));
    return {
      moves,
      turns: shown.map((index, at) => this.#turnView(index, turns.slice((shown[at - 1] ?? -1) + 1, index + 1))),
      prompt: this.#promptView(turns.at(-1)?.scene.prompt ?? { kind: "none" }),
      state: stateRows(turns.filter(({ action, scene }) => action?.kind !== "input" && scene.prompt.kind !== "none")),
      errors: this.problemsOf(errors),
      stop,
      trouble,
      ahead: ahead && (this.#wordsFor(ahead) || formatAction(ahead)),
    };
  }

  /** `turns` are the inputs that were filled in, and then the turn itself. */
  #turnView(index: number, turns: readonly Turn[]): TurnView {
    const { action, scene } = turns.at(-1) ?? {};
    const id = scene?.place;
    return {
      index,
      said: turns.map((turn) => (turn.action ? this.#wordsFor(turn.action) : "")).filter(Boolean),
      forced: action?.kind === "force",
      place: id === undefined ? undefined : { id, label: this.sitting.story?.graph.places.get(id)?.label ?? id },
      paragraphs: this.#typeset.get(scene?.output ?? "") ?? [],
      notes: [
        ...[...new Set(scene?.drawn)].map((name) => `Your own program draws '${name}' here.`),
        ...(scene?.notes ?? []),
        ...(scene?.obstacle ? [scene.obstacle] : []),
      ],
      faults: this.problemsOf(scene?.faults ?? []),
    };
  }

  #wordsFor(action: Action): string {
    if (action.kind === "input") return action.value && `${action.name}: ${action.value}`;
    if (action.kind === "key") return action.key;
    if (action.kind !== "text") return "";
    // A choice is the story's text, with its markup. A command is the player's.
    if (this.sitting.story?.language !== "bardic") return action.text;
    return this.#runsOf(action.text)
      .map(({ text }) => text)
      .join("");
  }

  /** With a word before it, so that a choice such as "1. Run" is no list. */
  #runsOf(text: string): Paragraph["runs"] {
    const [first, ...rest] = this.sitting.engine.typeset(`x ${text}`).flatMap(({ runs }) => runs);
    return [{ ...first, text: first?.text.slice(2) ?? "" }, ...rest].filter((run) => run.text);
  }

  #promptView(prompt: Prompt): PromptView {
    if (prompt.kind !== "choice") return prompt;
    const counts = new Map<string, number>();
    const choices = prompt.choices.map((choice) => {
      const text = oneLine(choice.text);
      const nth = (counts.get(text) ?? 0) + 1;
      counts.set(text, nth);
      return { text, nth, runs: this.#runsOf(text) };
    });
    return { kind: "choice", choices, fields: prompt.fields, submits: prompt.submits };
  }
}

function stateRows(turns: readonly Turn[]): StateRow[] {
  const now = turns.at(-1)?.scene.state ?? new Map<string, string>();
  const before = turns.at(-2)?.scene.state ?? now;
  return [...new Set([...now.keys(), ...before.keys()])].flatMap((name) => {
    const [value, was] = [now.get(name), before.get(name)];
    // An empty dictionary has a row of its own until it gets its first key.
    if (value === undefined && was === "{}") return [];
    return [{ name, value, changed: value !== was, was: value === was ? undefined : was }];
  });
}
