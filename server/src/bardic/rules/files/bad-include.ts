import { LIMITS } from "../../../core/limits";
import { basename, dirname } from "../../../core/paths";
import type { Details } from "../../../core/rule";
import { NameIndex } from "../../../core/suggest";
import { guessedFix, lineOf, quote } from "../../fixes";
import type { BardicStory } from "../../story";
import type { Include, IncludeFault } from "../../syntax/includes";
import { defineRule } from "../define";

export const badInclude = defineRule({
  code: "E108",
  name: "bad-include",
  severity: "error",
  help: {
    finds:
      "An `@include` of a file that does not exist or is already in the story, or with no path or more than a path.",
    why: "Bardic refuses to compile the story. A path is relative to the file that includes it, and has no quotation marks, spaces or comment.",
    wrong:
      "@include cellars.bard\n\n:: Start\n+ [Go down] -> Cellar\n--- cellar.bard\n:: Cellar\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right:
      "@include cellar.bard\n\n:: Start\n+ [Go down] -> Cellar\n--- cellar.bard\n:: Cellar\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    for (const fault of story.includeFaults) {
      const { line, written } = fault.include;
      report(written.text === "" ? line : written, ...describe(fault, story));
    }
  },
});

function describe({ kind, include }: IncludeFault, story: BardicStory): [string, Details] {
  const { line, written } = include;
  const name = quote(written.text);
  const fixes = [guessedFix("Remove this '@include'", lineOf(line, true), "")];
  switch (kind) {
    case "empty":
      return ["This '@include' names no file", { hint: "Write '@include chapter.bard'." }];
    case "extra":
      return [`${name} is more than one path`, { hint: "Bardic allows no space in a path, and no comment after it." }];
    case "missing":
      return [
        `There is no file ${name}`,
        { suggestions: filesLike(include, story), hint: "A path starts from this file's folder." },
      ];
    case "cycle":
      return [`Including ${name} here makes it include itself`, { fixes }];
    case "repeat":
      return [
        `${name} is already part of the story`,
        { hint: "Bardic takes each file only once, wherever it is included.", fixes },
      ];
    case "limit":
      return [
        `${name} is not checked: includes go ${LIMITS.includeDepth} files deep here, or number over ${LIMITS.includes}`,
        {},
      ];
  }
}

function filesLike({ written: { text }, path = "" }: Include, { disk }: BardicStory): string[] {
  if (/^(["']).+\1$/.test(text)) return [text.slice(1, -1)];
  const name = basename(path);
  const names = disk.list(dirname(path))?.flatMap((entry) => (entry.kind === "file" ? entry.name : [])) ?? [];
  const close = names.includes(`${name}.bard`) ? [`${name}.bard`] : new NameIndex(names).closestTo(name);
  return text.endsWith(name) ? close.map((other) => text.slice(0, -name.length) + other) : [];
}
