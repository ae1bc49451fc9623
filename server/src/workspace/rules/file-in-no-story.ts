import type { Files } from "../../core/files";
import type { Finding } from "../../core/finding";
import type { Language } from "../../core/language";
import { basename } from "../../core/paths";
import { createFinding, type RuleInfo } from "../../core/rule";
import { firstLineOf } from "../../core/text";
import { applyConfig } from "../config/config";
import type { Configs } from "../config/configs";
import { languageOf } from "../languages";
import type { Project } from "../project";

const MAIN = ":: Start\nHello.\n+ [Leave] -> End\n\n:: End\nGoodbye.\n";
const CAVE = "--- cave.bard\n:: Cave\nIt is dark.\n+ [Leave] -> End\n";

export const fileInNoStory: RuleInfo = {
  code: "I311",
  name: "file-in-no-story",
  severity: "info",
  help: {
    finds:
      "A source file that no story reads: a `.t` file that cannot be checked alone, a `.bard` file with no start that the story beside it does not include, or a file outside the `stories` of `storylint.json`.",
    why: "Players see none of it, and it is checked only in part or not at all. If it is a draft or a template, list it under `ignore` in `storylint.json`.",
    wrong: `--- main.bard\n${MAIN}${CAVE}`,
    right: `--- main.bard\n@include cave.bard\n\n${MAIN.replace("+", "+ [Explore] -> Cave\n+")}${CAVE}`,
  },
};

/** For those of the `wanted` files that the stories leave out. */
export function filesInNoStory(
  wanted: readonly string[],
  projects: readonly Project[],
  { languages, configs, files }: { languages: readonly Language[]; configs: Configs; files: Files },
): Finding[] {
  const spare = new Set(projects.flatMap(({ root }) => (root.spare ? root.entry : [])));
  const isRead = (path: string): boolean =>
    projects.some((project) => project.owns(path)) || projects.some((project) => project.uses(path));
  return wanted.flatMap((path) => {
    if (!spare.has(path) && isRead(path)) return [];
    const language = languages.find(({ id }) => id === languageOf(path));
    const file = language && language.isSource?.(path, files) !== false ? files.read(path) : undefined;
    if (!file) return [];
    const config = configs.for(path);
    const checked = spare.has(path) ? "was checked alone" : "was not checked";
    const remedy = language?.id === "bardic" ? "Add an '@include' for it" : "List it in the makefile, or '#include' it";
    const hint = config.stories ? `${remedy}, or add its story to 'stories' in storylint.json.` : `${remedy}.`;
    const message = `'${basename(path)}' belongs to no story, so players see none of it and it ${checked}`;
    return applyConfig(config, [createFinding(fileInNoStory, firstLineOf(file), message, { hint })]);
  });
}
