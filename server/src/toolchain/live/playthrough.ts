import type { Graph } from "../../core/graph";
import { didYouMean } from "../../core/suggest";
import { type Action, findChoice, oneLine } from "../walkthrough/action";
import type { Engine, Move, Prompt, Scene } from "./engine";

/** The opening, or one action, and what came of it. */
export interface Turn {
  readonly action: Action | undefined;
  readonly scene: Scene;
}

/** What "press any key" gets where the next action is no key. Walkthroughs depend on these. */
const ANY_KEYS = ["[space]", "[enter]"].flatMap((key) => Array<string>(10).fill(key));

/** One play from the start, by the actions of a script or of a person. */
export class Playthrough {
  readonly turns: Turn[];
  #last: Turn;
  /** Filled in, and not yet sent. */
  #inputs = new Map<string, string>();

  private constructor(
    private readonly engine: Engine,
    private readonly graph: Graph,
    scene: Scene,
  ) {
    this.turns = [(this.#last = { action: undefined, scene })];
  }

  static async begin(engine: Engine, graph: Graph, seed: number): Promise<Playthrough> {
    return new Playthrough(engine, graph, await engine.start(seed));
  }

  get scene(): Scene {
    return this.#last.scene;
  }

  /** Adds a turn, or gives the reason why the action is not possible. */
  async take(action: Action): Promise<string | undefined> {
    if (action.kind !== "key") await this.#pressAnyKey();
    const { scene } = this;
    if (scene.prompt.kind === "none" || (scene.prompt.kind === "end" && action.kind !== "force"))
      return scene.obstacle ?? "The story has ended before this step.";
    if (action.kind === "input") {
      const names = scene.prompt.kind === "choice" ? scene.prompt.fields.map(({ name }) => name) : [];
      if (!names.includes(action.name)) return `'${action.name}' is not asked for here.${listed("The inputs", names)}`;
      this.#inputs.set(action.name, action.value);
      return this.#add(action, { ...scene, output: "", entered: [], faults: [], notes: [], drawn: [] });
    }
    const move = this.#moveFor(action, scene.prompt);
    if (typeof move === "string") return move;
    this.#inputs.clear();
    return this.#add(action, await this.engine.act(move));
  }

  #add(action: Action, scene: Scene): undefined {
    this.turns.push((this.#last = { action, scene }));
  }

  #moveFor(action: Exclude<Action, { kind: "input" }>, prompt: Prompt): Move | string {
    const inputs = Object.fromEntries(this.#inputs);
    if (action.kind === "key")
      return prompt.kind === "key" ? { kind: "press", text: action.key } : "The story does not wait for a key here.";
    if (prompt.kind === "key") return "The game waits for a certain key here, which a step gives as '@key y'.";
    if (action.kind === "submit")
      return prompt.kind === "choice" && prompt.submits ? { kind: "choose", inputs } : "There is no form to send here.";
    if (action.kind === "force") {
      if (prompt.kind === "question") return "The game waits for the answer to a question here.";
      if (this.graph.places.has(action.place)) return action;
      const [closest] = didYouMean(action.place, this.graph.places.keys()).suggestions;
      return `'${action.place}' is no place of the story.${closest ? ` Did you mean '${closest}'?` : ""}`;
    }
    if (prompt.kind !== "choice") return { kind: "type", text: action.text };
    const texts = prompt.choices.map(({ text }) => oneLine(text));
    const index = findChoice(texts, action);
    if (index >= 0) return { kind: "choose", index, inputs };
    const how = texts.includes(oneLine(action.text)) ? `is not offered ${action.nth} times` : "is not offered";
    return `'${action.text}' ${how} in '${this.scene.place}'.${listed("The choices", texts)}`;
  }

  /** What the keys bring out is part of the turn that asked for them. */
  async #pressAnyKey(): Promise<void> {
    for (const text of ANY_KEYS) {
      const { action, scene } = this.#last;
      if (scene.prompt.kind !== "key") return;
      const next = await this.engine.act({ kind: "press", text });
      const joined = {
        ...next,
        output: `${scene.output}\n${next.output}`,
        entered: [...scene.entered, ...next.entered],
        faults: [...scene.faults, ...next.faults],
        notes: [...scene.notes, ...next.notes],
      };
      this.turns[this.turns.length - 1] = this.#last = { action, scene: joined };
    }
  }
}

function listed(what: string, texts: readonly string[]): string {
  return texts.length > 0 ? ` ${what} there: ${texts.map((text) => `'${text}'`).join(", ")}.` : "";
}

export const actionsOf = (turns: readonly Turn[]): Action[] => turns.flatMap(({ action }) => action ?? []);
