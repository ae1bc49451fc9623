// Why a name that the library or the game does have is not in this build.

import { memoize } from "../../../core/collections";
import { basename } from "../../../core/paths";
import type { Report } from "../../../core/rule";
import { textOf } from "../../../core/text";
import { contentsOf } from "../../outline/contents";
import type { TadsStory } from "../../story";
import type { Name } from "../../syntax/ast";
import type { SymbolTable } from "../../world/symbols";

const ASKS_FOR_DEBUG = /#[ \t]*(?:ifdef|if|elif)\b(?!.*!).*\b__DEBUG\b.*$/;
const DEFINITION =
  /^(?:[ \t+]*(?:class[ \t]+|transient[ \t]+)?(?=\w+\s*:)|[ \t]*Define\w*Action\w*\(|(?=\w+\())(\w+)/gm;

/** The objects, classes, actions and functions in text that `#ifdef __DEBUG` has left out. */
const debugNamesIn = memoize(({ chunks }: SymbolTable): ReadonlySet<string> => {
  const skipped = [...chunks]
    .flatMap(({ inactive }) => inactive)
    .filter(({ file, start }) => ASKS_FOR_DEBUG.test(textOf(file.lineSpan(file.positionAt(start).line))));
  return new Set(skipped.flatMap((span) => Array.from(textOf(span).matchAll(DEFINITION), ([, name = ""]) => name)));
});

export function needsDebugBuild({ world: { symbols }, project }: TadsStory, name: string): boolean {
  if (project.defines.has("__DEBUG")) return false;
  return debugNamesIn(symbols).has(name) || (symbols.base !== undefined && debugNamesIn(symbols.base).has(name));
}

/** Reports what the makefile lacks, for a name that nothing in the build defines. False where that is not the cause. */
export function reportLeftOut(story: TadsStory, name: Name, report: Report): boolean {
  const { loose, library } = story.project;
  if (needsDebugBuild(story, name.text)) {
    // With no makefile to go by, the game may well be built with -d.
    if (loose) return true;
    report(name, `'${name.text}' exists only in a debug build, and the makefile has no '-d'`, {
      hint: "Add '-d' to the makefile, or put this between '#ifdef __DEBUG' and '#endif'.",
    });
    return true;
  }
  const source = loose ? undefined : contentsOf(library).byName.get(name.text)?.source;
  if (source === undefined) return false;
  report(name, `'${name.text}' comes with the '${basename(source)}' extension, which is not in the build`, {
    hint: `Add '-source ${source}' to the makefile, above the game's own sources.`,
  });
  return true;
}
