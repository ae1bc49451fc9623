import type { MapCoverage } from "./map";
import type { SourceLocation } from "./play";

/** A request with no parameters. Gives a `StoryTests` for each story that has walkthroughs. */
export const WALKTHROUGHS = "storylint/walkthroughs";

export interface StoryTests {
  /** The URI of the root file or makefile. */
  readonly story: string;
  readonly title: string;
  readonly files: readonly string[];
}

/** A server command like those of toolchain.ts. Takes a story's URI and `TestOptions`, and gives a `TestSummary`. */
export const TEST = "storylint.test";

export interface TestOptions {
  /** URIs. Without them, all the story's walkthroughs. */
  readonly files?: readonly string[];
  /** Records what the game answers now. */
  readonly update?: boolean;
}

export interface TestProblem {
  readonly message: string;
  readonly location: SourceLocation;
  /** A sentence a line, so that wrapping shows as no difference. Recording mends a problem that has these. */
  readonly texts?: { readonly expected: string; readonly actual: string } | undefined;
  /** The same difference in lines that start with `-`, `+` or a space. */
  readonly diff?: readonly string[] | undefined;
}

export interface TestResult {
  readonly uri: string;
  readonly status: "passed" | "failed" | "updated" | "invalid";
  readonly seconds: number;
  readonly problems: readonly TestProblem[];
}

export interface TestSummary {
  readonly results: readonly TestResult[];
  readonly notes: readonly string[];
  readonly coverage: MapCoverage;
}
