import { FILE_MACRO, LINE_MACRO } from "./expander";
import type { ModuleOptions } from "../module";
import { DEFINED, type Macro, plainMacro, type Words } from "../reading/words";

const BUILT_IN = new Map<string, Macro>([
  ["__LINE__", LINE_MACRO],
  ["__FILE__", FILE_MACRO],
  // A fixed moment, so that the same text always gives the same model.
  ["__DATE__", plainMacro("'Jan  1 2000'")],
  ["__TIME__", plainMacro("'00:00:00'")],
  ["__TADS3", plainMacro("1")],
  ["__TADS_SYS_POSIX_UNIX_MSWINDOWS", plainMacro("1")],
  ["__TADS_VERSION_MAJOR", plainMacro("3")],
  ["__TADS_VERSION_MINOR", plainMacro("1")],
  ["__TADS_MACRO_FORMAT_VERSION", plainMacro("1")],
  ["__TADS_SYSTEM_NAME", plainMacro("'POSIX_UNIX_MSWINDOWS'")],
]);

/** Leaves in force only the macros that a module starts with. */
export function startModule(
  words: Words,
  { defines, headersIncomplete }: Pick<ModuleOptions, "defines" | "headersIncomplete">,
): void {
  words.undoTo(0);
  for (const [name, macro] of BUILT_IN) words.apply({ word: words.get(name), macro, at: 0 });
  for (const [name, text] of defines) words.apply({ word: words.get(name), macro: plainMacro(text), at: 0 });
  if (headersIncomplete) words.apply({ word: words.standInHeaders, macro: DEFINED, at: 0 });
}
