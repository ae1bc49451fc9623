import type { Files } from "./files";
import type { Proofing } from "./prose/proofing";
import type { Rule } from "./rule";
import type { Sliced } from "./slices";
import type { LanguageId, Story } from "./story";

/** What the author has told us about a story. The same object is passed until one of these changes. */
export interface StoryOptions {
  /** Passages or rooms that the host program or code enters directly. */
  readonly entries: readonly string[];
  /** Names that the host program supplies. */
  readonly hostNames: readonly string[];
  /** TADS installations or library folders that the author named. They win over the makefile. */
  readonly libraries: readonly string[];
  /** Where TADS may be installed on this machine, tried last. Most do not exist. */
  readonly installations: readonly string[];
  /** Extra preprocessor symbols. */
  readonly defines: Readonly<Record<string, string>>;
  /** Without it, prose is not checked. */
  readonly proofing?: Proofing;
}

export const NO_OPTIONS: StoryOptions = { entries: [], hostNames: [], libraries: [], installations: [], defines: {} };

export interface StoryRoot {
  readonly entry: string;
  /** The files of a story that has nothing to list them, such as TADS sources with no makefile. */
  readonly looseSources?: readonly string[];
  /** It is a root only because the line that should include it is mistyped, so most of its story is missing. */
  readonly cutOff?: boolean;
  /** It has no start, and lies in the folder of a story that does not include it. */
  readonly spare?: boolean;
}

/** Reads one story again and again, keeping whatever did not change. The result equals a fresh reader's. */
export interface StoryReader<S extends Story = Story> {
  /** `undefined` where the entry no longer exists. */
  read(files: Files, options: StoryOptions): S | undefined;
}

export interface Language<S extends Story = Story> {
  readonly id: LanguageId;
  readonly rules: readonly Rule<S>[];
  /** What the rules of the `code` wave share, done before them so that none of them holds up a key for long. */
  groundwork?(story: S): Sliced;
  /** The roots among `paths`, which are sorted and have this language's extensions. Runs after every edit. */
  findRoots(paths: readonly string[], files: Files): StoryRoot[];
  /** Stories for the `strays` that no root's story took in. Leaves out files that only share an extension. */
  adoptStrays(strays: readonly string[], files: Files): StoryRoot[];
  /** False for a file that only shares an extension, and for one that need not be in a story, such as a header. */
  isSource?(path: string, files: Files): boolean;
  open(root: StoryRoot): StoryReader<S>;
}
