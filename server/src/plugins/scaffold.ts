import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import type { Files } from "../core/files";
import { ancestorsOf, dirname, resolvePath } from "../core/paths";
import type { LanguageId, Story } from "../core/story";
import { assetPath } from "../toolchain/assets";
import { FOLDER_NAME, FOLDER_LEVELS, pluginRootOf, pluginSetsOf } from "./discover";

const TYPES_FILE = "storylint.d.ts";

/** Writes a rule to start from, and the types for it, over no existing file, and gives its path. `folders` are the workspace's. */
export function createRule(
  story: Story,
  name: string,
  files: Files,
  folders: readonly string[],
): string | { readonly problem: string } {
  const folder = resolvePath(pluginRootOf(story.entry.path, files) ?? newRootOf(story, folders), FOLDER_NAME);
  try {
    return writeRule(folder, story, name, files);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    return { problem: `The rule cannot be written in '${folder}' (${code})` };
  }
}

function writeRule(folder: string, story: Story, wantedName: string, files: Files): string {
  mkdirSync(folder, { recursive: true });
  createFile(resolvePath(folder, TYPES_FILE), typeDeclarations());

  const stem =
    wantedName
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "my-rule";
  const code = freeCode(
    pluginSetsOf(story, files).flatMap(({ plugins }) => plugins.map((path) => files.read(path)?.text ?? "")),
  );
  for (let copy = 1; ; copy++) {
    const name = copy === 1 ? stem : `${stem}-${copy}`;
    const path = resolvePath(folder, `${name}.ts`);
    if (createFile(path, starterRule(story.language, code, name))) return path;
  }
}

/** The workspace folder, if the story is near enough to find `linter/` there. */
function newRootOf({ entry }: Story, folders: readonly string[]): string {
  const own = dirname(entry.path);
  return (
    ancestorsOf(own)
      .slice(0, FOLDER_LEVELS)
      .find((folder) => folders.includes(folder)) ?? own
  );
}

function freeCode(plugins: readonly string[]): string {
  for (let number = 1; ; number++) {
    const code = `GW${String(number).padStart(3, "0")}`;
    if (!plugins.some((text) => text.includes(code))) return code;
  }
}

/** False where the file exists. */
function createFile(path: string, text: string): boolean {
  try {
    writeFileSync(path, text, { flag: "wx" });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

/** The published types, in a form that an editor finds with no package installed. */
function typeDeclarations(): string {
  const types = readFileSync(assetPath("plugin-api.d.ts"), "utf8")
    .replaceAll("export declare ", "export ")
    .replace(/^ *\/\/ eslint-.*\n/gm, "")
    .replace(/^(?=.)/gm, "  ");
  return `// Gives your editor the types of storylint's rules. Delete it, and the next new rule brings a fresh one.\n\ndeclare module "storylint" {\n${types}}\n`;
}

const STARTERS: Readonly<Record<LanguageId, string>> = {
  bardic: `  language: "bardic",
  help: "Players can read a TODO in a passage. Finish the text, or move the note into a comment.",
  check({ story, report }) {
    for (const passage of story.passages.values()) {
      for (const note of passage.prose.flatMap((text) => text.find("TODO"))) {
        report(note, \`Players will see a 'TODO' in '\${passage.name}'\`);
      }
    }
  },`,
  tads3: `  help: "Players can read a TODO in a description. Finish the text, or move the note into a comment.",
  each: "Thing",
  check({ object, report }) {
    for (const note of object.property("desc")?.span.find("TODO") ?? []) {
      report(note, \`Players will see a 'TODO' in '\${object.id}'\`);
    }
  },`,
};

function starterRule(language: LanguageId, code: string, name: string): string {
  const where = language === "bardic" ? "a passage" : "a description";
  return `/// <reference path="./${TYPES_FILE}" />
import { defineRule } from "storylint";

// This rule is running: type TODO in ${where} to see it. Change it, save, and it runs again.
export default defineRule({
  code: "${code}",
  name: "${name}",
  severity: "warning",
${STARTERS[language]}
});
`;
}
