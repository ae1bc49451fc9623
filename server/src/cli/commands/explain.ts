import { allRules, type CatalogueEntry } from "../../workspace/rules/catalogue";
import { GROUP_TITLES, helpAsText } from "../../workspace/rules/help";
import { type Command, STATUS, twoColumns, unknown } from "../command";
import { paintFor, print } from "../terminal";

export const command: Command = {
  operands: "[CODE]",
  mostOperands: 1,
  flags: {},
  async run({ operands: [wanted] }) {
    const rules = await allRules();
    print(wanted === undefined ? list(rules) : explain(wanted, rules));
    return STATUS.clean;
  },
};

const paint = paintFor(process.stdout);

function list(rules: readonly CatalogueEntry[]): string {
  const groups = Object.entries(GROUP_TITLES).map(([id, title]) => {
    const own = rules.filter(({ language = "common" }) => language === id);
    return `${paint("bold", title)}\n${twoColumns(own.map(({ code, name }) => [code, name]))}`;
  });
  return [...groups, "For one rule's help: storylint explain CODE"].join("\n\n");
}

function explain(wanted: string, rules: readonly CatalogueEntry[]): string {
  const found = rules.filter(({ code, name }) => code === wanted.toUpperCase() || name === wanted.toLowerCase());
  const names = rules.flatMap(({ name, code }) => [name, code]);
  if (found.length === 0) throw unknown("rule", wanted, names, "'storylint explain' lists them.");
  return found
    .map((rule) => `${paint("bold", `${rule.code} ${rule.name}`)} (${rule.severity})\n\n${helpAsText(rule)}`)
    .join("\n\n");
}
