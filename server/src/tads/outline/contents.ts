/**
 * What comes with a library but is not in every build of it. The rows of its `contents` table are
 *
 *     debug CLASS…                 only in a build with -d
 *     edition TL FILE…             the extensions that a .tl file lists
 *     extension FILE NAME…         the names that only this extension has
 *     needs FILE OTHER
 */

import { TABLES } from "./data";
import { rowsIn } from "./table";

export type OutlineName = "system" | "adv3" | "adv3Lite";

export interface Extension {
  readonly library: OutlineName;
  /** Its file's name in lower case, without folders or extension. */
  readonly stem: string;
  /** As a makefile names it. */
  readonly source: string;
  readonly needs: Extension[];
}

export interface Contents {
  readonly debugClasses: ReadonlySet<string>;
  readonly byStem: ReadonlyMap<string, Extension>;
  /** The first extension that has the name. */
  readonly byName: ReadonlyMap<string, Extension>;
  /** By the name of a `.tl` file, in lower case. */
  readonly editions: ReadonlyMap<string, readonly Extension[]>;
}

const FOLDERS = { system: "", adv3: "extensions/", adv3Lite: "adv3Lite/extensions/" };

const known = new Map<OutlineName, Contents>();

/** It takes in the contents of `system`, which every game has. */
export function contentsOf(name: OutlineName | "none"): Contents {
  const library = name === "none" ? "system" : name;
  const contents = known.get(library) ?? read(library, library === "system" ? undefined : contentsOf("system"));
  known.set(library, contents);
  return contents;
}

function read(library: OutlineName, base: Contents | undefined): Contents {
  const rows = rowsIn(TABLES.get(`${library}/contents`) ?? "");
  const rowsOf = (keyword: string): string[][] =>
    rows.filter(([first]) => first === keyword).map((row) => row.slice(1));
  const stemOf = (file: string): string => file.replace(/.*\//, "").toLowerCase();
  const [byStem, byName] = [new Map(base?.byStem), new Map(base?.byName)];
  for (const [file = "", ...names] of rowsOf("extension")) {
    const extension = { library, stem: stemOf(file), source: FOLDERS[library] + file, needs: [] };
    byStem.set(extension.stem, extension);
    for (const name of names) if (!byName.has(name)) byName.set(name, extension);
  }
  const named = (files: string[]): Extension[] => files.flatMap((file) => byStem.get(stemOf(file)) ?? []);
  for (const [file = "", ...others] of rowsOf("needs")) byStem.get(stemOf(file))?.needs.push(...named(others));
  const editions = new Map(rowsOf("edition").map(([edition = "", ...files]) => [edition.toLowerCase(), named(files)]));
  return { debugClasses: new Set(rowsOf("debug").flat()), byStem, byName, editions };
}
