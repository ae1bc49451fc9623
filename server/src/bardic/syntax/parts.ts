import { memoize, sameItems } from "../../core/collections";
import type { Excerpt } from "./excerpt";
import type { Run } from "./includes";
import { parse } from "./parse";
import type { Syntax } from "./tree";

/** The latest group that started with a run. */
const latestFrom = memoize<Run, { runs?: readonly Run[]; syntax?: Syntax }>(() => ({}));
const NO_LINES: Run = [];

/** Parses a group of runs, unless the very same runs were just parsed. */
export function partOf(runs: readonly Run[]): Syntax {
  const latest = latestFrom(runs[0] ?? NO_LINES);
  if (latest.syntax && latest.runs && sameItems(latest.runs, runs)) return latest.syntax;
  latest.runs = runs;
  return (latest.syntax = parse(([] as Run).concat(...runs)));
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
