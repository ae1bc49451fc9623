import { basename } from "node:path";

/** A finding in one of the games. */
export interface Row {
  readonly game: string;
  readonly file: string;
  readonly line: number;
  readonly code: string;
  readonly name?: string;
  readonly severity: string;
  readonly message: string;
}

/** `meant` is true, but its author would not change it. */
export interface Label extends Pick<Row, "game" | "file" | "line" | "code"> {
  readonly label: "real" | "false" | "meant";
}

const placeOf = ({ game, file, line, code }: Label | Row): string => [game, basename(file), line, code].join("\n");

/** The rows that `others` lacks. A finding that is only reworded is the same finding, and a doubled one is not. */
export function without(rows: readonly Row[], others: readonly Row[]): Row[] {
  const sameRule = (row: Row): string => [placeOf(row), row.file, row.severity].join("\n");
  const sameWords = (row: Row): string => `${sameRule(row)}\n${row.message}`;
  const [ours, theirs] = [subtract(rows, others, sameWords), subtract(others, rows, sameWords)];
  return subtract(ours, theirs, sameRule);
}

function subtract(rows: readonly Row[], others: readonly Row[], keyOf: (row: Row) => string): Row[] {
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return rows.filter((row) => {
    const left = counts.get(keyOf(row)) ?? 0;
    counts.set(keyOf(row), left - 1);
    return left <= 0;
  });
}

/** Of two labels for one finding, the later counts. */
export function labeller(labels: readonly Label[]): (row: Row) => Label["label"] | undefined {
  const byPlace = new Map(labels.map((each) => [placeOf(each), each.label]));
  return (row) => byPlace.get(placeOf(row));
}
