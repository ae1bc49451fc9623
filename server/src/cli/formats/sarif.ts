import { pathToFileURL } from "node:url";
import { groupBy } from "../../core/collections";
import { insertedText } from "../../core/edits";
import { type Finding, type Fix, sentencesOf } from "../../core/finding";
import { isAbsolute } from "../../core/paths";
import type { RuleInfo } from "../../core/rule";
import type { Span } from "../../core/text";
import { VERSION } from "../../workspace/version";
import { type LintReport, locationOf } from "./report";
import { repositoryPath } from "./repository";

const LEVELS = { error: "error", warning: "warning", info: "note" } as const;

/** SARIF 2.1.0, as code-scanning services take it. */
export function formatSarif({ findings, rules }: LintReport): string {
  const byRule = groupBy(findings, ruleKeyOf);
  const keys = [...byRule.keys()];
  const descriptors = [...byRule.values()]
    .flatMap((own) => own.slice(0, 1))
    .map((finding) => {
      const rule = rules.find((rule) => ruleKeyOf(rule) === ruleKeyOf(finding));
      return { id: finding.code, name: finding.name, ...(rule ? describe(rule) : describeAuthors(finding)) };
    });
  const run = {
    tool: { driver: { name: "storylint", version: VERSION, rules: descriptors } },
    columnKind: "utf16CodeUnits",
    results: findings.map((finding) => resultOf(finding, keys.indexOf(ruleKeyOf(finding)))),
  };
  const log = { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
  return JSON.stringify(log, null, 2);
}

/** An author's rule may reuse a built-in code. */
const ruleKeyOf = ({ code, name }: { code: string; name?: string }): string => `${code} ${name ?? ""}`;

/** GitHub wants all three texts of every rule, and takes at most 1,024 characters of a description. */
function describeAuthors({ code, name, severity, help, ruleHelp }: Finding): object {
  const text = ruleHelp || help || `${name ?? code} is one of this story's own rules.`;
  const [summary = text] = text.split(/\n\s*\n/, 1);
  return {
    shortDescription: { text: summary.replace(/\s+/g, " ").slice(0, 1024) },
    fullDescription: { text: text.slice(0, 1024) },
    help: { text },
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

function describe(rule: RuleInfo): object {
  const { finds, why } = rule.help;
  return {
    shortDescription: { text: finds },
    fullDescription: { text: `${finds} ${why}` },
    help: { text: why, markdown: why },
    defaultConfiguration: { level: LEVELS[rule.severity] },
  };
}

/** In a SARIF message, square brackets would make a link, and braces a placeholder. */
const messageOf = (text: string): object => ({
  text: text.replace(/\[([^[\]]*)\]\(/g, "\\[$1\\](").replace(/[{}]/g, "$&$&"),
});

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
  const shown = repositoryPath(path);
  return { uri: isAbsolute(shown) ? pathToFileURL(shown).href : shown.split("/").map(encodeURIComponent).join("/") };
}

function regionOf(span: Span): object {
  const { line, column, endLine, endColumn } = locationOf(span);
  return { startLine: line, startColumn: column, endLine, endColumn };
}
