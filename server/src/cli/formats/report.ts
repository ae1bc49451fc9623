import type { Finding } from "../../core/finding";
import type { RuleInfo } from "../../core/rule";
import type { Story } from "../../core/story";
import type { Span } from "../../core/text";
import type { Counts } from "../../workspace/merge-findings";
import { shownPath } from "../terminal";

export interface LintReport {
  /** Each with the number of plugins that ran on it. */
  readonly stories: readonly { readonly story: Story; readonly plugins: number }[];
  /** Those that the author asked to see, in order. */
  readonly findings: readonly Finding[];
  /** Of all findings, shown or not. */
  readonly counts: Counts;
  /** How many source files belong to no story, shown or not. */
  readonly leftOut?: number;
  readonly rules: readonly RuleInfo[];
}

/** Counted from 1. Columns are UTF-16 units, and the end is not part of the range. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function locationOf({ file, start, end }: Span): Location {
  const [from, to] = [file.positionAt(start), file.positionAt(end)];
  return {
    file: shownPath(file.path),
    line: from.line + 1,
    column: from.column + 1,
    endLine: to.line + 1,
    endColumn: to.column + 1,
  };
}
