import type { Rule } from "../../core/rule";
import { misspeltWord } from "../proofing/misspelt-word";
import { spellingNotChecked } from "../proofing/spelling-not-checked";
import { compilerRules } from "./compiler";
import { fileInNoStory } from "./file-in-no-story";
import { garbledText } from "./garbled-text";
import { invalidConfiguration } from "./invalid-configuration";
import { playtestRules } from "./playtest";
import { pluginFailed } from "./plugin-failed";
import { unreadableFile } from "./unreadable-file";
import { unusedSuppression } from "./unused-suppression";

/** The rules of no one language. Those with no `check` are reported by the code that comes across the mistake. */
export const commonRules: readonly Rule[] = [
  unreadableFile,
  garbledText,
  invalidConfiguration,
  fileInNoStory,
  unusedSuppression,
  misspeltWord,
  spellingNotChecked,
  ...playtestRules,
  ...compilerRules,
  pluginFailed,
];
