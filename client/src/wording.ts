import type { LintSummary } from "@storylint/shared/protocol";
import type { BuildSummary, PlaytestSummary } from "@storylint/shared/toolchain";

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString("en-US")} ${count === 1 ? one : many}`;

/** A notification turns [text](command:…) into a link, and ours quote the author's names. */
export const plain = (text: string): string => text.replaceAll("](", "] (");

export function lintSummary({ stories, files, errors, warnings, info }: LintSummary): string {
  if (stories === 0) return "Storylint found no story. Open a folder that holds .bard files or a TADS 3 game.";
  const found =
    errors + warnings + info === 0
      ? "nothing to report"
      : `${counted(errors, "error")}, ${counted(warnings, "warning")}, ${info.toLocaleString("en-US")} info`;
  return `Storylint checked ${counted(stories, "story", "stories")} in ${counted(files, "file")}: ${found}.`;
}

export function playtestSummary({
  language,
  turns,
  faults,
  forced,
  unplayed,
  notes,
  coverage,
}: PlaytestSummary): string {
  const visits = Object.values(coverage.visits);
  const reached = `${visits.filter(Boolean).length} of ${counted(visits.length, language === "bardic" ? "passage" : "room")}`;
  const found = faults > 0 ? counted(faults, "fault") : "no faults";
  const how = forced === undefined ? ` in ${counted(turns, "turn")}` : " that a player can meet";
  const sentences = [
    unplayed && `The story was not played, because ${unplayed.reason}.`,
    unplayed && faults === 0
      ? `The playtest reached ${reached}.`
      : `The playtest found ${found}${how}, and reached ${reached}.`,
    forced && `${counted(forced, "other")} may come only from the forcing.`,
    ...notes,
  ];
  // A notification turns [text](command:…) into a link, and these quote the author's names.
  return sentences.filter(Boolean).join(" ").replaceAll("](", "] (");
}

export function buildSummary({ succeeded, findings }: BuildSummary): string {
  if (!succeeded) return "The game does not build. The Problems view shows why.";
  return findings > 0 ? `The game builds, with ${counted(findings, "more finding")}.` : "The game builds.";
}
