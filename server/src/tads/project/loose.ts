import type { Files } from "../../core/files";
import { closure } from "../../core/graph";
import { dirname, resolvePath } from "../../core/paths";
import { SourceFile } from "../../core/text";
import { type Makefile, parseMakefile } from "./makefile";
import { signsOf } from "./sniff";
import { isStandardItem, USUAL_DEFINES } from "./standard";
import type { LibraryName } from "./types";

/** The library that the sources include, themselves or through a header of their own. */
export function libraryOf(sources: readonly SourceFile[], files: Files): LibraryName {
  const direct = sources.find((file) => signsOf(file).library !== "none");
  if (direct) return signsOf(direct).library;
  const reached = closure(sources, (file) =>
    signsOf(file).includes.flatMap((name) => files.read(resolvePath(dirname(file.path), name)) ?? []),
  );
  for (const file of reached) if (signsOf(file).library !== "none") return signsOf(file).library;
  return "none";
}

/** The makefile that a game in `folder` would have, less its sources. */
export function usualMakefile(folder: string, library: LibraryName): SourceFile {
  const defines = library === "none" ? [] : Object.entries(USUAL_DEFINES[library]);
  const lines = [...defines.map(([name, value]) => `-D ${name}=${value}`), "-I .", "-lib system"];
  if (library !== "none") lines.push(`-lib ${library}/${library}`);
  return new SourceFile(resolvePath(folder, "Makefile.t3m"), lines.join("\n"));
}

/** A makefile's options and standard libraries, without the game. */
export function withoutGame(file: SourceFile): Makefile {
  const makefile = parseMakefile(file);
  return { ...makefile, items: makefile.items.filter(isStandardItem) };
}

/** `modify` must come after what it changes, so the files that use it go last. */
export function inLinkOrder(sources: readonly SourceFile[]): SourceFile[] {
  return [...sources].sort((a, b) => Number(signsOf(a).modifies) - Number(signsOf(b).modifies));
}
