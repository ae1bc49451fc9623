import type { Fix } from "../../core/finding";
import type { StoryRoot } from "../../core/language";
import type { SourceFile, Span } from "../../core/text";
import type { Extension } from "../outline/contents";
import type { DataFiles } from "./data-files";
import type { Makefile } from "./makefile";

export type LibraryName = "adv3" | "adv3Lite" | "none";

/** Whose a file is. An `outline` file exists only in memory and stands in for a library that is not installed. */
export type Origin = "author" | "library" | "outline";

export interface TadsRoot extends StoryRoot {
  /** The loose sources are only a piece of some game. */
  readonly partial?: boolean;
  /** The makefile that leaves these loose sources out, or names none. Its libraries and options serve them too. */
  readonly beside?: string;
  /** More folders in which to look for what they include. */
  readonly includeFolders?: readonly string[];
}

/** One file that the compiler is given, with all that it includes. */
export interface ProjectModule {
  readonly file: SourceFile;
  readonly origin: Origin;
}

/** A module or library named in a makefile or `.tl` file, and the file that it turned out to be. */
export interface FileReference {
  readonly span: Span;
  readonly path: string;
}

export interface ProjectProblem {
  /** The name of the rule that reports it. */
  readonly kind:
    | "misspelt-module"
    | "missing-source"
    | "library-not-found"
    | "library-outline"
    | "makefile-syntax"
    | "library-needs-symbol"
    | "duplicate-module"
    | "unportable-path"
    | "mangled-path"
    | "missing-output-folder"
    | "missing-resource"
    | "not-in-makefile"
    | "makefile-without-sources";
  readonly span: Span;
  readonly message: string;
  readonly hint?: string;
  /** Replacements for `span`. */
  readonly suggestions?: readonly string[];
  readonly fixes?: readonly Fix[];
}

/** What the real compiler must be told to build the game on this machine. */
export interface Recipe {
  readonly makefile: Makefile;
  /** For each of the makefile's items, where it was found. */
  readonly paths: readonly (string | undefined)[];
  readonly includeFolders: readonly string[];
  readonly systemFolder: string | undefined;
}

/** How a game is built. `defines` stays the same object while only the text of its sources changes. */
export interface BuildSettings {
  readonly library: LibraryName;
  /** `-D` less `-U`, with `__DEBUG` for `-d` and the author's extra symbols. */
  readonly defines: ReadonlyMap<string, string>;
  /** `-cs`: the character set of sources that have no `#charset`. */
  readonly charset: string | undefined;
  /** The outline stands in for some library: its names are there, but not its code nor most of its values. */
  readonly outlined: boolean;
  /** Some of the game's sources are not here, so a name that nothing defines may be no mistake. */
  readonly incomplete: boolean;
  /** What is missing may be a part of the game itself, and not only a library. */
  readonly partial: boolean;
  /** A folder of headers is not here, so an include that is not found may be no mistake. */
  readonly headersMissing: boolean;
  /** No makefile lists the sources, so their order is a guess. */
  readonly loose: boolean;
  /** The makefile and the author's own `.tl` files. */
  readonly buildFiles: readonly SourceFile[];
  readonly references: readonly FileReference[];
  readonly recipe: Recipe;
}

export interface TadsProject extends BuildSettings {
  /** The makefile, or the first loose source. */
  readonly entry: SourceFile;
  /** In the order in which they are linked. */
  readonly modules: readonly ProjectModule[];
  readonly problems: readonly ProjectProblem[];
  /** The file for `#include "name"` (`quoted`) or `#include <name>` in `from`. Cached, and cheap to ask again. */
  resolveInclude(name: string, quoted: boolean, from: SourceFile): SourceFile | undefined;
  /** The names that `name` may be a slip for, as they would be written in its place. */
  includeCandidates(name: string, quoted: boolean, from: SourceFile): string[];
  /** A file that the game opens by this name while it is built. */
  dataFile(name: string): SourceFile | undefined;
  readonly dataFiles: Pick<DataFiles, "folder" | "candidates">;
  /** One of the library's own extensions: the installed file, or else its outline. */
  extensionFile(extension: Extension): SourceFile | undefined;
  /** Works for included files too. */
  originOf(file: SourceFile): Origin;
}
