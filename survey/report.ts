import { type Label, labeller, type Row, without } from "./compare";

export interface Survey {
  readonly before: readonly Row[];
  readonly after: readonly Row[];
  readonly labels: readonly Label[];
  sourceLine(row: Row): string;
}

const isProblem = ({ severity }: Row): boolean => severity !== "info";

/** Each finding that was added or removed, by rule, and then a table of the rules. */
export function reportChanges(survey: Survey): string[] {
  const { before, after } = survey;
  const [added, removed] = [without(after, before), without(before, after)];
  const changes = list(survey, [
    ["+", added],
    ["-", removed],
  ]);
  return [...changes, "", ...table(survey, added, removed), "", `${added.length} added, ${removed.length} removed`];
}

/** The errors and warnings that nobody has judged yet. */
export function reportUnlabelled(survey: Survey): string[] {
  const labelOf = labeller(survey.labels);
  const rows = survey.after.filter((row) => isProblem(row) && !labelOf(row));
  return [...list(survey, [["?", rows]]), "", `${rows.length} errors and warnings have no label`];
}

/** Each code with its name, in order. */
function rulesOf(rows: readonly Row[]): [string, string][] {
  return [...new Map(rows.map(({ code, name }) => [code, `${code} ${name ?? ""}`]))].sort();
}

function list({ labels, sourceLine }: Survey, groups: readonly [sign: string, rows: readonly Row[]][]): string[] {
  const labelOf = labeller(labels);
  const show = (sign: string, row: Row): string[] => [
    `  ${sign} ${row.game} ${row.file}:${row.line} ${row.severity}${labelOf(row) ? ` (${labelOf(row)})` : ""}: ${row.message}`,
    `      ${sourceLine(row).trim().slice(0, 200)}`,
  ];
  return rulesOf(groups.flatMap(([, rows]) => rows)).flatMap(([code, title]) => [
    "",
    title,
    ...groups.flatMap(([sign, rows]) => rows.filter((row) => row.code === code).flatMap((row) => show(sign, row))),
  ]);
}

function table({ before, after, labels }: Survey, added: readonly Row[], removed: readonly Row[]): string[] {
  const labelOf = labeller(labels);
  const judged = (rows: readonly Row[]): (string | number)[] => {
    const verdicts = rows.filter(isProblem).map(labelOf);
    const [real, known] = [verdicts.filter((each) => each === "real").length, verdicts.filter(Boolean).length];
    return [real, known - real, verdicts.length - known, known ? `${((100 * real) / known).toFixed(1)}%` : ""];
  };
  const line = (title: string, keep: (row: Row) => boolean): (string | number)[] => [
    title,
    ...[before, after, added, removed].map((rows) => rows.filter(keep).length),
    ...(labels.length > 0 ? judged(after.filter(keep)) : []),
  ];
  return [
    [
      "rule",
      "before",
      "after",
      "added",
      "removed",
      ...(labels.length > 0 ? ["real", "not", "no label", "precision"] : []),
    ],
    ...rulesOf([...before, ...after]).map(([code, title]) => line(title, (row) => row.code === code)),
    line("errors and warnings", isProblem),
  ].map(([title, ...cells]) =>
    [String(title).padEnd(34), ...cells.map((cell) => String(cell).padStart(10))].join("").trimEnd(),
  );
}
