import { extensionOf } from "../../core/paths";
import type { CatalogueEntry } from "./catalogue";

export const GROUP_TITLES = { bardic: "Bardic", tads3: "TADS 3", common: "Either language" } as const;

const FILE_HEADING = /^--- (.+)\n/m;

const FENCE_BY_EXTENSION: Readonly<Record<string, string>> = {
  ".bard": "bard",
  ".t": "tads3",
  ".h": "tads3",
  ".py": "python",
  ".json": "json",
  ".js": "js",
  ".ts": "ts",
};

/** The files of an example. The first may have no name. */
export function filesOfExample(example: string): { name?: string; text: string }[] {
  const [head = "", ...named] = example.split(FILE_HEADING);
  const files = named.flatMap((name, at) => (at % 2 === 0 ? [{ name, text: named[at + 1] ?? "" }] : []));
  return head.trim() ? [{ text: head }, ...files] : files;
}

/** Shows characters that an example needs but that a page cannot. */
const visible = (text: string): string => text.replaceAll("\0", "␀").replace(/^\n+/, "").trimEnd();

/** A rule's help, without a heading, for the hover and the rule pages. */
export function helpAsMarkdown({ help, options = {}, language }: CatalogueEntry): string {
  const example = (text: string): string[] =>
    filesOfExample(text).flatMap(({ name, text }) => {
      const fence = name ? (FENCE_BY_EXTENSION[extensionOf(name)] ?? "") : language === "tads3" ? "tads3" : "bard";
      return [...(name ? [`\`${name}\``] : []), `\`\`\`${fence}\n${visible(text)}\n\`\`\``];
    });
  return [
    help.finds,
    help.why,
    ...Object.entries(options).map(
      ([name, option]) => `Option \`${name}\` (default ${option.default}): ${option.description}`,
    ),
    "**Wrong**",
    ...example(help.wrong),
    "**Right**",
    ...example(help.right),
  ].join("\n\n");
}

/** The same for a terminal. */
export function helpAsText({ help, options = {} }: CatalogueEntry): string {
  const example = (text: string): string => visible(text).replace(/^(?=.)/gm, "    ");
  return [
    help.finds,
    help.why,
    ...Object.entries(options).map(
      ([name, option]) => `Option ${name} (default ${option.default}): ${option.description}`,
    ),
    "Wrong:",
    example(help.wrong),
    "Right:",
    example(help.right),
  ].join("\n\n");
}
