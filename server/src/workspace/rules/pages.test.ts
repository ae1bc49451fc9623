import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { groupBy } from "../../core/collections";
import { allRules } from "./catalogue";
import { GROUP_TITLES, helpAsMarkdown } from "./help";

// `npm run docs` writes the pages that these tests compare.

const FOLDER = fileURLToPath(new URL("../../../../docs/rules/", import.meta.url));
const rules = await allRules();

test.each(rules)("the page of $name is up to date", async (rule) => {
  const facts = [`\`${rule.code}\``, rule.severity, GROUP_TITLES[rule.language ?? "common"], "[all rules](README.md)"];
  const page = `# ${rule.name}\n\n${facts.join(" · ")}\n\n${helpAsMarkdown(rule)}\n`;
  await expect(page).toMatchFileSnapshot(`${FOLDER}${rule.name}.md`);
});

test("the list of rules is up to date", async () => {
  const row = ({ code, name, help }) => `| ${code} | [${name}](${name}.md) | ${help.finds.replaceAll("|", "\\|")} |`;
  const tables = Object.entries(GROUP_TITLES).flatMap(([group, title]) => {
    const inGroup = rules.filter(({ language = "common" }) => language === group);
    const families = [...groupBy(inGroup, ({ family }) => family)].flatMap(([family, members]) => [
      ...(family ? [`### ${family}`] : []),
      ["| Code | Name | Finds |", "| --- | --- | --- |", ...members.map(row)].join("\n"),
    ]);
    return [`## ${title}`, ...families];
  });
  const introduction =
    "A code's letter is its usual severity: error, warning or info. `storylint explain CODE` prints a rule's page, and\n[`storylint.json`](../configuration.md) changes its severity. `npm run docs` writes these pages from the rules.";
  await expect(`${["# Rules", introduction, ...tables].join("\n\n")}\n`).toMatchFileSnapshot(`${FOLDER}README.md`);
});

test("no page outlives its rule", () => {
  const expected = new Set(["README.md", ...rules.map(({ name }) => `${name}.md`)]);
  expect(readdirSync(FOLDER).filter((name) => !expected.has(name))).toEqual([]);
});
