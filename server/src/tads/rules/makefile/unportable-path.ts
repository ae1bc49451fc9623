import { memoize } from "../../../core/collections";
import { foldName } from "../../../core/paths";
import { textOf } from "../../../core/text";
import type { Include } from "../../syntax/module";
import type { TadsRule } from "../define";
import { defineProjectRule, makefileExample, USUAL_LINES } from "./project-rule";

const inMakefiles = defineProjectRule({
  code: "I216",
  name: "unportable-path",
  severity: "info",
  help: {
    finds:
      "A path in a makefile, a `.tl` file or an `#include` that has backslashes, or differs from the file's name in letter case.",
    why: "The game builds on Windows, but not on Linux.",
    wrong: makefileExample([...USUAL_LINES, "-source Town/rooms"], "town/rooms.t"),
    right: makefileExample([...USUAL_LINES, "-source town/rooms"], "town/rooms.t"),
  },
});

export const unportablePath: TadsRule = {
  ...inMakefiles,
  check(context) {
    inMakefiles.check?.(context);
    const { story, report } = context;
    for (const include of story.includes) {
      const spelling = respelt(include);
      if (!spelling || !include.file || story.project.originOf(include.file) !== "author") continue;
      report(include.span, `'${include.name}' is found on Windows, but not on Linux`, { suggestions: [spelling] });
    }
  },
};

/** The name as the disk has it, where that differs. */
const respelt = memoize(({ name, span, file }: Include): string | undefined => {
  const [, up = "", tail = ""] = /^((?:\.\.?\/)*)(.*)/.exec(name.replaceAll("\\", "/").normalize()) ?? [];
  const found = file?.path.normalize().slice(-tail.length) ?? "";
  const isSameFile = foldName(found) === foldName(tail) && textOf(span) === name;
  return isSameFile && up + found !== name.normalize() ? up + found : undefined;
});
