import type { Files } from "../../core/files";
import { closure } from "../../core/graph";
import { dirname, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import { type Makefile, parseMakefile } from "./makefile";
import { signsOf } from "./sniff";
import { isStandardItem, standardLibrary, stemOf, USUAL_DEFINES } from "./standard";
import type { LibraryName } from "./types";

/** What sources with no makefile say of how they are built. */
export interface Needs {
  readonly library: LibraryName;
  /** A translation of adv3, such as `de_de`. */
  readonly language: string | undefined;
}

/** Told from what the sources include, themselves or through files of their own, which may lie in `folders`. */
export function needsOf(sources: readonly SourceFile[], folders: readonly string[], files: Files): Needs {
  const hasLibrary = (file: SourceFile): boolean => signsOf(file).library !== "none";
  const includedBy = (file: SourceFile): SourceFile[] =>
    signsOf(file).includes.flatMap((name) =>
      [dirname(file.path), ...folders].flatMap((folder) => files.read(resolvePath(folder, name)) ?? []),
    );
  const telling = sources.find(hasLibrary) ?? [...closure(sources, includedBy)].find(hasLibrary);
  if (!telling) return { library: "none", language: undefined };
  const { library, includes } = signsOf(telling);
  const languages = includes.map(stemOf).filter((stem) => /^[a-z]{2}_[a-z]{2}$/.test(stem));
  return { library, language: library === "adv3" && !languages.includes("en_us") ? languages[0] : undefined };
}

/** The text of the makefile that such a game would have, less its sources. */
export function usualMakefile({ library, language }: Needs): string {
  const defines = library === "none" ? {} : { ...USUAL_DEFINES[library], ...(language && { LANGUAGE: language }) };
  const lines = [...Object.entries(defines).map(([name, value]) => `-D ${name}=${value}`), "-I .", "-lib system"];
  if (library !== "none") lines.push(`-lib ${library}/${library}`);
  return lines.join("\n");
}

export function libraryOfMakefile(file: SourceFile): LibraryName {
  const libraries = parseMakefile(file).items.map(({ kind, text }) => kind === "library" && standardLibrary(text));
  return libraries.find((name) => name === "adv3" || name === "adv3Lite") ?? "none";
}

/** A makefile's options and standard libraries, without the game. */
export function withoutGame(file: SourceFile, moreIncludeFolders: readonly string[]): Makefile {
  const makefile = parseMakefile(file);
  const includeFolders = [...makefile.includeFolders, ...moreIncludeFolders];
  return { ...makefile, items: makefile.items.filter(isStandardItem), includeFolders };
}

/** `modify` must come after what it changes, so the files that use it go last. */
export function inLinkOrder(sources: readonly SourceFile[]): SourceFile[] {
  return [...sources].sort((a, b) => Number(signsOf(a).modifies) - Number(signsOf(b).modifies));
}
