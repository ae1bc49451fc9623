import type { Severity } from "../core/finding";

// What the server and a plugin host say to each other, as one line of JSON each.

/** Every host is told this for each run, along with what its own kind needs. */
export interface RunRequest {
  /** The plugin files, in order. */
  readonly plugins: readonly string[];
  /** The ids of steps that took the host down, and must be left out. */
  readonly skip: readonly string[];
  /** For one step. */
  readonly mostFindings: number;
}

export interface Frame {
  readonly path: string;
  /** From 1. */
  readonly line: number;
}

/** The loading of one plugin, or one of its checks. Each has the time limit to itself. */
export interface Step extends Frame {
  readonly id: string;
  /** The function or rule. Absent while the file loads. */
  readonly check?: string;
}

export interface Failure {
  readonly reason: string;
  /** The author's code that was running, innermost first. */
  readonly frames: readonly Frame[];
}

/** What the findings of both hosts share. */
export interface Reported {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly hint: string;
  readonly help: string;
  readonly ruleHelp?: string;
}

export interface Question {
  readonly type: "ask";
  readonly about: "file" | "folder";
  readonly path: string;
}

export type HostMessage<F> =
  | { readonly type: "begin"; readonly step: Step }
  | { readonly type: "end"; readonly findings: readonly F[]; readonly failure?: Failure | null }
  /** A plugin looked at, or wrote to, a file or folder on disk. */
  | { readonly type: "read" | "wrote"; readonly path: string }
  /** The host waits for one line in answer. */
  | Question
  | { readonly type: "done"; readonly checks: number };
