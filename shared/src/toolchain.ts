import type { MapCoverage } from "./map";

// Server commands that run the author's own tools. Each takes the URI of any file of the story, reports progress and
// can be cancelled. Its findings are published as diagnostics. Where it cannot run, the error says why.

/** Also takes `PlaytestOptions`. Gives a `PlaytestSummary`. */
export const PLAYTEST = "storylint.playtest";

/** The extension's command for a playtest with `force`. */
export const FORCE_PLAYTEST = "storylint.forcePlaytest";

export interface PlaytestOptions {
  readonly force?: boolean;
}

export interface PlaytestSummary {
  /** The URI of the root file or makefile. */
  readonly entry: string;
  readonly language: "bardic" | "tads3";
  readonly turns: number;
  readonly faults: number;
  /** After a forced playtest: the other faults, which may come only from the forcing. */
  readonly forced?: number;
  /** Why the story was not played, and the last that it said. */
  readonly unplayed?: { readonly reason: string; readonly output: string } | undefined;
  readonly notes: readonly string[];
  readonly coverage: MapCoverage;
}

/** Until the story changes, its map has the rooms and exits of the running game. Gives the story's URI. */
export const MAP_RUNNING_GAME = "storylint.mapRunningGame";

/** Gives a `BuildSummary`. */
export const BUILD = "storylint.build";

export interface BuildSummary {
  readonly succeeded: boolean;
  /** Those that the build added to the built-in rules'. */
  readonly findings: number;
}
