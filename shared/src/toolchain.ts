import type { MapCoverage } from "./map";

// Server commands that run the author's own tools. Each takes the URI of any file of the story, reports progress and
// can be cancelled. Its findings are published as diagnostics. Where it cannot run, the error says why.

/** Gives a `PlaytestSummary`. */
export const PLAYTEST = "storylint.playtest";

export interface PlaytestSummary {
  /** The URI of the root file or makefile. */
  readonly entry: string;
  readonly language: "bardic" | "tads3";
  readonly turns: number;
  readonly faults: number;
  readonly notes: readonly string[];
  readonly coverage: MapCoverage;
}

/** Gives a `BuildSummary`. */
export const BUILD = "storylint.build";

export interface BuildSummary {
  readonly succeeded: boolean;
  /** Those that the build added to the built-in rules'. */
  readonly findings: number;
}
