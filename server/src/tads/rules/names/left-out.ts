// Why a name that the library or the game does have is not in this build.

import { memoize } from "../../../core/collections";
import { textOf } from "../../../core/text";
import { contentsOf } from "../../outline/contents";
import type { TadsStory } from "../../story";
import type { SymbolTable } from "../../world/symbols";

const ASKS_FOR_DEBUG = /#[ \t]*(?:ifdef|if|elif)\b(?!.*!).*\b__DEBUG\b.*$/;
const DEFINITION = /^[ \t+]*(?:class[ \t]+|transient[ \t]+)?(\w+)\s*:/gm;

/** The objects and classes in text that `#ifdef __DEBUG` has left out. */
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

/** What to add to the makefile, for a name that nothing in the build defines. */
export function whyLeftOut(story: TadsStory, name: string): { reason: string; hint: string } | undefined {
  if (needsDebugBuild(story, name)) {
    return {
      reason: "exists only in a debug build (-d)",
      hint: "Add '-d' to the makefile, or put this between '#ifdef __DEBUG' and '#endif'.",
    };
  }
  const extension = contentsOf(story.project.library).byName.get(name);
  if (!extension) return undefined;
  const { source } = extension;
  return {
    reason: `comes with the '${source.replace(/.*\//, "")}' extension, which is not in the build`,
    hint: `Add '-source ${source}' to the makefile, above the game's own sources.`,
  };
}
