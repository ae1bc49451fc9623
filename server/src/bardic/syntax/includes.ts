import { memoize } from "../../core/collections";
import type { Files } from "../../core/files";
import { LIMITS } from "../../core/limits";
import { dirname, resolvePath } from "../../core/paths";
import type { SourceFile } from "../../core/text";
import { directivesLike } from "./directives";
import { Excerpt } from "./excerpt";
import { isHeader } from "./header";

export interface Include {
  readonly line: Excerpt;
  /** All that follows the word. */
  readonly written: Excerpt;
  /** Where its first word leads. */
  readonly path: string | undefined;
}

export interface IncludeFault {
  readonly include: Include;
  readonly kind: "empty" | "extra" | "missing" | "cycle" | "repeat" | "limit";
}

/** Neighbouring lines of one file. It is the same object for as long as the file is. */
export type Run = readonly Excerpt[];

interface Layout {
  /** The file from top to bottom. */
  readonly items: readonly (Run | Include)[];
  readonly includes: readonly Include[];
}

/** Cuts at each `@include`, and at the first and last header between them: only the outer runs can spill over. */
export const layoutOf = memoize((file: SourceFile): Layout => {
  const items: (Run | Include)[] = [];
  const includes: Include[] = [];
  let lines: Excerpt[] = [];
  const cut = (): void => {
    const first = Math.max(lines.findIndex(isHeader), 0);
    const last = Math.max(lines.findLastIndex(isHeader), 0);
    for (const run of [lines.slice(0, first), lines.slice(first, last), lines.slice(last)])
      if (run.length > 0) items.push(run);
    lines = [];
  };
  const hasIncludes = file.text.includes("@include");
  const texts = file.text.split(file.text.includes("\r") ? /\r\n?|\n/ : "\n");
  const { lineStarts } = file;
  // Bardic follows links first.
  const folder = dirname(file.storage.realPath ?? file.path);
  for (let index = 0; index < texts.length; index++) {
    const line = new Excerpt(texts[index] ?? "", file, lineStarts[index] ?? 0);
    if (!hasIncludes || !line.text.startsWith("@include", line.indent)) {
      lines.push(line);
      continue;
    }
    cut();
    const written = line.trim().slice("@include".length).trim();
    const [name] = written.text.split(" ", 1);
    const include = { line: line.trim(), written, path: name ? resolvePath(folder, name) : undefined };
    includes.push(include);
    items.push(include);
  }
  cut();
  return { items, includes };
});

export const includesOf = memoize((file: SourceFile): readonly Include[] =>
  file.text.includes("@include") ? layoutOf(file).includes : [],
);

/** The paths on lines such as `@inclde cellar.bard`, which Bardic does not follow. */
export const misspeltIncludesOf = memoize(({ text, path }: SourceFile): readonly string[] =>
  Array.from(text.includes(".bard") ? text.matchAll(/^[ \t]*(@ ?\w+):?[ \t]+(\S+\.bard)[ \t]*$/gm) : [])
    .filter(([, word = ""]) => !word.startsWith("@include") && directivesLike(word.replace(" ", "")).length > 0)
    .map(([, , name = ""]) => resolvePath(dirname(path), name)),
);

export interface Expansion {
  readonly files: readonly SourceFile[];
  /** The story's text in order. Each group but the first starts at a passage's header. */
  readonly groups: readonly (readonly Run[])[];
  readonly faults: readonly IncludeFault[];
}

/** Puts each included file in the place of its `@include`, as Bardic does before it parses anything. */
export function expand(entry: SourceFile, files: Files): Expansion {
  const seen = new Set([entry]);
  const chain = new Set<SourceFile>();
  const groups: Run[][] = [[]];
  const faults: IncludeFault[] = [];

  function follow(include: Include): IncludeFault["kind"] | undefined {
    if (include.path === undefined) return "empty";
    const file = files.read(include.path);
    const extra = include.written.text.includes(" ") ? "extra" : undefined;
    if (!file) return extra ?? "missing";
    if (seen.has(file)) return chain.has(file) ? "cycle" : "repeat";
    if (chain.size >= LIMITS.includeDepth || seen.size > LIMITS.includes) return "limit";
    seen.add(file);
    visit(file);
    return extra;
  }

  function visit(file: SourceFile): void {
    chain.add(file);
    for (const item of layoutOf(file).items) {
      if ("written" in item) {
        const kind = follow(item);
        if (kind) faults.push({ include: item, kind });
      } else if (item[0] && isHeader(item[0])) groups.push([item]);
      else groups.at(-1)?.push(item);
    }
    chain.delete(file);
  }

  visit(entry);
  return { files: [...seen], groups, faults };
}
