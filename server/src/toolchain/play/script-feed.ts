import { type Action, formatAction } from "../walkthrough/action";
import type { ScriptStep } from "../walkthrough/script";
import type { Move } from "./game";

/** Hands out the steps of `--script`, afresh in each run. */
export class ScriptFeed {
  #at = 0;

  constructor(private readonly steps: readonly ScriptStep[] = []) {}

  get next(): Action | undefined {
    return this.steps[this.#at]?.action;
  }

  /** Such as `line 4 of the script, 'north'`. */
  get where(): string {
    const step = this.steps[this.#at];
    return step ? `line ${step.line + 1} of the script, '${formatAction(step.action)}'` : "the end of the script";
  }

  /** The move that stands for the next step. */
  moveFor(label: string): Move {
    return { id: `script ${this.#at}`, label, scripted: true };
  }

  take(): Action | undefined {
    return this.steps[this.#at++]?.action;
  }

  rewind(): void {
    this.#at = 0;
  }

  skipRest(): void {
    this.#at = this.steps.length;
  }
}
