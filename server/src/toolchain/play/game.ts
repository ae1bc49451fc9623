import type { Finding } from "../../core/finding";
import type { Link } from "../../core/graph";
import { lineNumberOf } from "../../core/text";
import type { Forcer } from "../force/forcer";
import type { Action } from "../walkthrough/action";

/** Something that a player can do next. */
export interface Move {
  /** The same in every run. */
  readonly id: string;
  /** What the player picks or types. */
  readonly label: string;
  /** It is the script's next step, and so the only move. */
  readonly scripted?: boolean;
}

export interface Fault {
  /** Equal for the same mistake, whatever values it is met with. */
  readonly key: string;
  readonly finding: Finding;
  /** Something was forced earlier in its turn. */
  readonly afterForce?: boolean;
  /** It fails whatever route leads to it, so forcing cannot be its cause. */
  readonly certain?: boolean;
}

/** What came of one move, or of starting. */
export interface Turn {
  /** What the player reads. */
  readonly text: string;
  /** All that was picked or typed, with the answers to the game's questions. None where a script could not say it. */
  readonly actions: readonly Action[];
  /** The passage or room that the player is now in. */
  readonly place: string | undefined;
  /** Every place that the player went into, in order. */
  readonly entered: readonly string[];
  /** The choice or exit that the move went through. */
  readonly took?: Link | undefined;
  /** None where the run is over. */
  readonly moves: readonly Move[];
  readonly faults: readonly Fault[];
  /** What the author should know about the playtest itself. */
  readonly notes: readonly string[];
  /** No further run is worth its time: the story does not start, or this turn hung. */
  readonly hopeless?: boolean;
  /** Play has not begun. If it never does, this says why: it completes "The story was not played, because …". */
  readonly opening?: string | undefined;
  /** The same, where the script cannot be followed any further. */
  readonly blocked?: string | undefined;
}

/** A story in its real engine. The same run and moves give the same turns. */
export interface Game {
  /** The choices or exits that a playtest tries to take. */
  readonly links: readonly Link[];
  /** Starting is quick enough to try shorter routes to a fault. */
  readonly replays: boolean;
  /** Starts afresh. `run` counts from 1. */
  start(run: number, seed: number): Promise<Turn>;
  /** One of the last turn's moves. */
  act(move: Move): Promise<Turn>;
  /** None where the game cannot be forced. */
  forcer?(): Forcer | undefined;
  close(): Promise<void>;
}

/** Ends an `opening` that the author can do something about. */
export const USE_SCRIPT = "Give it the answers with --script FILE, or the setting 'playtest.script'";

/** A line has one fault of each `kind`. */
export function faultOf(finding: Finding, kind = ""): Fault {
  const { code, span } = finding;
  return { key: JSON.stringify([code, span.file.path, lineNumberOf(span), kind]), finding };
}

/** A turn after which nothing more can be played. */
export function lastTurn(faults: readonly Fault[], place?: string): Turn {
  return { text: "", actions: [], place, entered: [], moves: [], faults, notes: [], hopeless: true };
}
