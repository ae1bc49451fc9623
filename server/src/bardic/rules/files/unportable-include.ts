import type { Files } from "../../../core/files";
import { dirname, foldName, isAbsolute, resolvePath } from "../../../core/paths";
import { includesOf } from "../../syntax/includes";
import { defineRule } from "../define";

const story = (path: string): string =>
  `@include ${path}\n\n:: Start\n+ [Go down] -> Cellar\n--- parts/cellar.bard\n:: Cellar\n+ [Leave] -> End\n\n:: End\nGoodbye.`;

export const unportableInclude = defineRule({
  code: "W199",
  name: "unportable-include",
  severity: "warning",
  help: {
    finds:
      "An `@include` whose path has backslashes, or differs in letter case from the file that this computer finds for it.",
    why: "The story compiles here, but not on Linux, where most web hosts and automatic checks run.",
    wrong: story("parts\\cellar.bard"),
    right: story("parts/cellar.bard"),
  },
  check({ story, report }) {
    for (const file of story.files)
      for (const { written, path } of includesOf(file)) {
        const { text } = written;
        const found = path === undefined ? undefined : story.disk.read(path);
        if (!found || (found.path === path && !text.includes("\\")) || text.includes(" ")) continue;
        const spelling = asOnDisk(dirname(file.storage.realPath ?? file.path), text.replaceAll("\\", "/"), story.disk);
        if (spelling === text) continue;
        const fixes = [{ title: `Write '${spelling}'`, safe: true, edits: [{ span: written, text: spelling }] }];
        report(written, `'${text}' will not be found on Linux`, { hint: `Write '${spelling}'.`, fixes });
      }
  },
});

/** Accents stay as they are written: Git composes those that macOS stores apart. */
function asOnDisk(start: string, path: string, disk: Files): string {
  if (isAbsolute(path)) return path;
  let folder = start;
  const steps = path.split("/").map((step) => {
    const names = disk.list(folder)?.map(({ name }) => name.normalize()) ?? [];
    folder = resolvePath(folder, step);
    return names.includes(step.normalize()) ? step : (names.find((name) => foldName(name) === foldName(step)) ?? step);
  });
  return steps.join("/");
}
