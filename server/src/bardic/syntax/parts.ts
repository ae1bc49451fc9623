import { memoize } from "../../core/collections";
import type { Excerpt } from "./excerpt";
import type { Run } from "./includes";
import { parse } from "./parse";
import type { Syntax } from "./tree";

/** A file's last passage runs on into whatever follows it, which may differ for each story that includes the file. */
const MOST_VERSIONS = 4;

const parsed = new WeakMap<Run, { readonly runs: readonly Run[]; readonly syntax: Syntax }[]>();
const NOTHING = parse([]);

/** Parses a group of runs, unless the very same runs were parsed before. */
export function partOf(runs: readonly Run[]): Syntax {
  const [first] = runs;
  if (!first) return NOTHING;
  const versions = parsed.get(first) ?? [];
  const known = versions.find(
    (old) => old.runs.length === runs.length && old.runs.every((run, at) => run === runs[at]),
  );
  if (known) return known.syntax;
  const syntax = parse(runs.length === 1 ? first : runs.flat());
  parsed.set(first, [{ runs, syntax }, ...versions.slice(0, MOST_VERSIONS - 1)]);
  return syntax;
}

const exactly = memoize((part: Syntax): Syntax => (part.recovered ? parse(part.lines, true) : part));

function spills(part: Syntax): boolean {
  return part.problems.some(({ kind }) => kind === "unclosed") || exactly(part).recovered;
}

/** A part as Bardic reads it, unless one of its blocks never ends. */
export function asCounted(part: Syntax): Syntax {
  return exactly(part).recovered ? part : exactly(part);
}

/** The story as Bardic reads it, without the parser's guesses at what the author meant. */
export function asCompiled(parts: readonly Syntax[]): readonly Syntax[] {
  if (!parts.some(spills)) return parts.map(exactly);
  const lines: Excerpt[] = parts.flatMap((part) => part.lines);
  return [parse(lines, true)];
}
