import { type RuleEntry, RULES } from "@storylint/shared/protocol";
import type { Finding } from "../../core/finding";
import { touches } from "../../core/text";
import { allRules, type CatalogueEntry } from "../../workspace/rules/catalogue";
import { helpAsMarkdown } from "../../workspace/rules/help";
import { commonRules } from "../../workspace/rules";
import { plainText } from "../markdown";
import type { Feature, Session } from "../session";

/** The extended help of a finding on hover, and of every rule on request. */
export const findingHelp: Feature = (session) => {
  session.hoverSources.push(async (file, offset) => {
    const findings = (await session.shownFindings()).get(file.path) ?? [];
    return findings
      .filter(({ span }) => span.file === file && touches(span, offset))
      .flatMap((finding) => {
        const markdown = helpFor(finding, ruleOf(finding, session));
        return markdown ? [{ span: finding.span, markdown }] : [];
      });
  });

  session.connection.onRequest(RULES, async (): Promise<RuleEntry[]> => {
    return (await allRules()).map((rule) => {
      const { code, name, severity, help } = rule;
      return { code, name, severity, finds: help.finds, help: helpAsMarkdown(rule) };
    });
  });
  return undefined;
};

/** A plugin may reuse a built-in code, so the name must agree too. */
function ruleOf({ code, name }: Finding, { workspace }: Session): CatalogueEntry | undefined {
  const isIt = (rule: CatalogueEntry): boolean => rule.code === code && rule.name === name;
  for (const { language } of workspace.projects) {
    const rule = language.rules.find(isIt);
    if (rule) return { ...rule, language: language.id };
  }
  return commonRules.find(isIt);
}

function helpFor({ code, name = "", help }: Finding, rule: CatalogueEntry | undefined): string | undefined {
  if (!rule && !help) return undefined;
  const title = rule ? `${code} ${name}` : plainText(`${code} ${name}`.trim());
  return [`**${title}**`, help && plainText(help), rule && helpAsMarkdown(rule)].filter(Boolean).join("\n\n");
}
