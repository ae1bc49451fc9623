import { memoize } from "../../core/collections";
import type { Excerpt } from "./excerpt";
import type { Run } from "./includes";
import { parse } from "./parse";
import type { Syntax } from "./tree";

/** What was parsed from some runs, and from each longer group that starts with them. It lasts as long as they all do. */
interface Parsed {
  syntax?: Syntax;
  longer?: WeakMap<Run, Parsed>;
}

const parsed: Parsed = {};

/** Parses a group of runs, unless the very same runs were parsed before. */
export function partOf(runs: readonly Run[]): Syntax {
  let known = parsed;
  for (const run of runs) {
    const next = (known.longer ??= new WeakMap<Run, Parsed>()).get(run) ?? {};
    known.longer.set(run, next);
    known = next;
  }
  return (known.syntax ??= parse(([] as Run).concat(...runs)));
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
