import { sentencesOf } from "../../core/finding";
import { type LintReport, locationOf } from "./report";
import { repositoryPath } from "./repository";
import { totalsLine } from "./text";

const LEVELS = { error: "error", warning: "warning", info: "notice" } as const;

const escape = (text: string, special: RegExp): string => text.replace(special, encodeURIComponent);

/** GitHub Actions' workflow commands, which annotate a pull request. */
export function formatGithub({ findings, counts }: LintReport): string {
  const lines = findings.map((finding) => {
    const file = repositoryPath(finding.span.file.path);
    const { line, column, endLine, endColumn } = locationOf(finding.span);
    // GitHub refuses columns for a range of several lines.
    const columns = line === endLine ? { col: column, endColumn } : {};
    const title = `${finding.code} ${finding.name ?? ""}`.trim();
    const properties = Object.entries({ file, line, endLine, ...columns, title })
      .map(([key, value]) => `${key}=${escape(String(value), /[%\r\n:,]/g)}`)
      .join(",");
    // A step shows only ten annotations of each level, and its log has the rest without their properties.
    const message = `${file}:${line}:${column}: ${finding.code} ${sentencesOf(finding)}`;
    return `::${LEVELS[finding.severity]} ${properties}::${escape(message, /[%\r\n]/g)}`;
  });
  return [...lines, totalsLine(counts)].join("\n");
}
