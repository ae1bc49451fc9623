import type { Files } from "../core/files";
import type { Finding } from "../core/finding";
import type { StoryOptions, StoryRoot } from "../core/language";
import type { Story } from "../core/story";
import type { Pipes } from "./host-process";
import type { Question, RunRequest } from "./messages";

/** One story at one moment, for plugins to check. */
export interface Job {
  readonly story: Story;
  readonly root: StoryRoot;
  readonly options: StoryOptions;
  /** What the built-in rules found. */
  readonly findings: readonly Finding[];
  readonly files: Files;
}

/** What is particular to Python or to scripts, for the life of one process. `F` is a finding as that process sends it. */
export interface Session<F = unknown> {
  readonly pipes: Pipes;
  /** The lines that start a run. They leave out what the process already has. */
  request(job: Job, run: RunRequest): Iterable<object>;
  answer?(job: Job, question: Question): unknown;
  /** Gives one check's findings their places in the author's files. */
  place(job: Job, findings: readonly F[]): Finding[];
}
