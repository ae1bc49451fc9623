import type { LintSummary } from "@storylint/shared/protocol";

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count.toLocaleString("en-US")} ${count === 1 ? one : many}`;

export function lintSummary({ stories, files, errors, warnings, info }: LintSummary): string {
  if (stories === 0) return "Storylint found no story. Open a folder that holds .bard files or a TADS 3 game.";
  const found =
    errors + warnings + info === 0
      ? "nothing to report"
      : `${counted(errors, "error")}, ${counted(warnings, "warning")}, ${info.toLocaleString("en-US")} info`;
  return `Storylint checked ${counted(stories, "story", "stories")} in ${counted(files, "file")}: ${found}.`;
}
