import { pathToFileURL } from "node:url";
import { groupBy } from "../../core/collections";
import { insertedText } from "../../core/edits";
import { type Finding, type Fix, sentencesOf } from "../../core/finding";
import { isAbsolute } from "../../core/paths";
import type { RuleInfo } from "../../core/rule";
import type { Span } from "../../core/text";
import { VERSION } from "../../workspace/version";
import { shownPath } from "../terminal";
import { type LintReport, locationOf } from "./report";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

/** SARIF 2.1.0, as code-scanning services take it. */
export function formatSarif({ findings, rules }: LintReport): string {
  const byCode = groupBy(findings, ({ code }) => code);
  const codes = [...byCode.keys()];
  const descriptors = [...byCode].map(([code, [finding]]) => ({
    id: code,
    name: finding?.name,
    ...describe(rules.find((rule) => rule.code === code)),
  }));
  const run = {
    tool: { driver: { name: "storylint", version: VERSION, rules: descriptors } },
    columnKind: "utf16CodeUnits",
    results: findings.map((finding) => resultOf(finding, codes.indexOf(finding.code))),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return JSON.stringify(log, null, 2);
}

function describe(rule: RuleInfo | undefined): object {
  if (!rule) return {};
  const { finds, why } = rule.help;
  return {
    shortDescription: { text: finds },
    fullDescription: { text: `${finds} ${why}` },
    help: { text: why, markdown: why },
    defaultConfiguration: { level: LEVELS[rule.severity] },
  };
}

/** In a SARIF message, square brackets would make a link. */
const messageOf = (text: string): object => ({ text: text.replace(/\[([^[\]]*)\]\(/g, "\\[$1\\](") });

function resultOf(finding: Finding, ruleIndex: number): object {
  const { code, severity, span, related, fixes } = finding;
  return {
    ruleId: code,
    ruleIndex,
    level: LEVELS[severity],
    message: messageOf(sentencesOf(finding)),
    locations: [placeOf(span)],
    relatedLocations: related.map(({ span, message }, id) => ({ id, ...placeOf(span), message: messageOf(message) })),
    fixes: fixes.filter(({ edits }) => edits.length > 0).map(fixOf),
  };
}

function fixOf({ title, edits }: Fix): object {
  const artifactChanges = [...groupBy(edits, ({ span }) => span.file.path)].map(([path, own]) => ({
    artifactLocation: artifactOf(path),
    replacements: own.map((edit) => ({
      deletedRegion: regionOf(edit.span),
      insertedContent: { text: insertedText(edit) },
    })),
  }));
  return { description: messageOf(title), artifactChanges };
}

function placeOf(span: Span): object {
  return { physicalLocation: { artifactLocation: artifactOf(span.file.path), region: regionOf(span) } };
}

function artifactOf(path: string): object {
  const shown = shownPath(path);
  return { uri: isAbsolute(shown) ? pathToFileURL(shown).href : shown.split("/").map(encodeURIComponent).join("/") };
}

function regionOf(span: Span): object {
  const { line, column, endLine, endColumn } = locationOf(span);
  return { startLine: line, startColumn: column, endLine, endColumn };
}
