import type { Field, Paragraph } from "@storylint/shared/play";
import type { BardicStory } from "../../bardic/story";
import type { Files } from "../../core/files";
import type { Finding } from "../../core/finding";
import type { Story } from "../../core/story";
import type { TadsStory } from "../../tads/story";
import type { Tools } from "../settings";
import type { Control } from "../tool";

export interface Choice {
  readonly text: string;
  /** The target as written, such as a passage's name or `@join`. */
  readonly to: string;
}

/** What the story waits for. A `question` is a line of text that is not a command, such as a name. At an `end` the
 * player can still be put somewhere by force, and with `none` the story has stopped. */
export type Prompt =
  | {
      readonly kind: "choice";
      readonly choices: readonly Choice[];
      readonly fields: readonly Field[];
      /** The fields can be sent with no choice taken. */
      readonly submits: boolean;
      /** An answer for each field, for when nobody is there to type one. */
      readonly samples: Readonly<Record<string, string>>;
    }
  | { readonly kind: "command" | "question" | "key" | "end" | "none" };

export type Move =
  /** With no `index`, the form's own button. */
  | { readonly kind: "choose"; readonly index?: number; readonly inputs: Readonly<Record<string, string>> }
  | { readonly kind: "type" | "press"; readonly text: string }
  | { readonly kind: "force"; readonly place: string };

/** What came of starting, or of one move. */
export interface Scene {
  /** With the story's own markup. */
  readonly output: string;
  readonly place: string | undefined;
  /** Every place that the player went into. */
  readonly entered: readonly string[];
  readonly prompt: Prompt;
  /** Values by name, as the author reads them. */
  readonly state: ReadonlyMap<string, string>;
  readonly faults: readonly Finding[];
  /** What the author should know, that is no fault. */
  readonly notes: readonly string[];
  /** The names of the `@render`s, which only the author's own program can draw. */
  readonly drawn?: readonly string[] | undefined;
  /** Why the story could not be played on, where that is neither an ending nor a fault. */
  readonly obstacle?: string | undefined;
}

/** A story in its real engine, played as a person plays it. The same seed and moves give the same scenes. */
export interface Engine<S extends Story = Story> {
  /** Builds what has changed since the last time, and gives the errors. With any, the last good build plays on. */
  load(story: S): Promise<readonly Finding[]>;
  start(seed: number): Promise<Scene>;
  /** A move that the last scene's prompt allows. */
  act(move: Move): Promise<Scene>;
  /** A scene's output as a walkthrough has it. */
  plainText(output: string): string;
  typeset(output: string): Paragraph[];
  close(): Promise<void>;
}

export interface EngineSetup {
  readonly files: Files;
  readonly tools: Tools;
  readonly control: Control;
}

/** Nothing runs until `load`. The caller checks trust. */
export async function engineFor({ language }: Story, setup: EngineSetup): Promise<Engine> {
  const engine: Engine<BardicStory> | Engine<TadsStory> =
    language === "bardic"
      ? new (await import("./bardic")).BardicEngine(setup)
      : new (await import("./tads")).TadsEngine(setup);
  return engine as Engine;
}

/** A scene after which nothing can be played. */
export function lastScene(faults: readonly Finding[], place: string | undefined): Scene {
  return { output: "", place, entered: [], prompt: { kind: "none" }, state: new Map(), faults, notes: [] };
}
