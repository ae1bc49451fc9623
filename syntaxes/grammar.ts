/**
 * The parts of a TextMate grammar that ours use. The build writes each grammar out as JSON.
 *
 * No pattern may blow up on a long line, so all keep to a form that `linear.test.ts` enforces: a repeat never gives
 * back what it took, and has an upper bound unless its pattern starts at `^` or nothing after it can fail.
 */
export interface Rule {
  name?: string;
  contentName?: string;
  include?: string;
  match?: string;
  begin?: string;
  end?: string;
  while?: string;
  captures?: Captures;
  beginCaptures?: Captures;
  endCaptures?: Captures;
  patterns?: Rule[];
}

export interface Grammar {
  scopeName: string;
  patterns: Rule[];
  repository: Record<string, Rule>;
}

type Captures = Record<number, Rule>;

/** Regular expression source, with backslashes as typed. */
export const re = String.raw;

/** Between `least` and `most` of an atom, without backtracking. Oniguruma does not read `{n,m}+` as possessive. */
export const upTo = (most: number, atom: string, least = 0): string => `(?>${atom}{${least},${most}})`;

/** The blanks at the start of a line. */
export const INDENT = re`^[ \t]*+`;

/** Blanks between two words. */
export const GAP = upTo(40, re`[ \t]`);

/** A scope or a rule for each group of a pattern, in order. */
export const groups = (...rules: (string | Rule)[]): Captures =>
  Object.fromEntries(rules.map((rule, index) => [index + 1, typeof rule === "string" ? { name: rule } : rule]));

export const include = (...names: string[]): Rule[] => names.map((name) => ({ include: name }));

/** Any of some whole words, given with blanks between them. */
export const words = (list: string): string => re`\b(?:${list.trim().split(/\s+/).join("|")})\b`;
