import type { Chunk } from "../../syntax/module";
import { declarationsIn } from "../../world/declarations";
import { wrapped } from "./rows";

export interface Extension {
  /** Its path below the library's `extensions` folder, without `.t`. */
  readonly file: string;
  readonly chunks: readonly Chunk[];
}

export interface Library {
  /** The library itself, and all that is always there when it is. */
  readonly chunks: readonly Chunk[];
  /** Whether those have such a property. */
  hasProperty(name: string): boolean;
  /** Those of a build without `-d`. */
  readonly released: readonly Chunk[];
  readonly extensions: readonly Extension[];
  /** The extensions that each `.tl` file brings in. */
  readonly editions: ReadonlyMap<string, readonly string[]>;
}

/** The table that ../contents.ts reads. */
export function contentsTable({ chunks, hasProperty, released, extensions, editions }: Library): string {
  const [always, everywhere] = [globalsIn(chunks), globalsIn(released)];
  const debug = chunks
    .flatMap(({ declarations }) => declarations)
    .flatMap((node) => (node.kind === "object" && node.isClass && !node.grammar && node.name?.text) || [])
    .filter((name) => !everywhere.has(name));
  const rows = [
    ["debug", ...debug.sort()],
    ...[...editions].map(([edition, files]) => ["edition", edition, ...files]),
    ...extensions.flatMap(({ file, chunks }) => {
      const own = globalsIn(chunks);
      const bodies = chunks.flatMap((chunk) => declarationsIn(chunk).bodies).map(({ node }) => node);
      const added = bodies
        .filter((node) => node.kind === "object" && node.modifier === "modify" && always.has(node.name?.text ?? ""))
        .flatMap(({ properties }) => properties.flatMap(({ name }) => (name.origin === "source" ? name.text : [])));
      const names = [...own, ...added].filter((name) => /^\w+$/.test(name) && !always.has(name) && !hasProperty(name));
      const parents = bodies.flatMap(({ superclasses }) => superclasses.map(({ text }) => text));
      const missing = parents.filter((name) => !own.has(name) && !always.has(name));
      const needs = extensions.filter((other) => missing.some((name) => globalsIn(other.chunks).has(name)));
      return [["extension", file, ...new Set(names.sort())], ...needs.map((other) => ["needs", file, other.file])];
    }),
  ];
  return rows
    .filter((row) => row.length > 1)
    .map(wrapped)
    .join("");
}

function globalsIn(chunks: readonly Chunk[]): Set<string> {
  const sites = chunks.flatMap((chunk) => declarationsIn(chunk).symbols);
  const own = sites.filter(({ role, node }) => role !== "modify" && node.kind !== "extern");
  return new Set(own.map(({ name }) => name.text));
}
