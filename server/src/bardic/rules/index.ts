import { inFamilies } from "../../core/rule";
import type { BardicRule } from "./define";
import * as conditions from "./conditions";
import * as files from "./files";
import * as lostText from "./lost-text";
import * as passages from "./passages";
import * as python from "./python";
import * as state from "./state";
import * as syntax from "./syntax";
import * as values from "./values";
import * as variables from "./variables";

export const RULES: readonly BardicRule[] = inFamilies({
  Syntax: syntax,
  "Files and includes": files,
  "Passages and choices": passages,
  "Lost text": lostText,
  "Python and imports": python,
  Variables: variables,
  "Values and calls": values,
  Conditions: conditions,
  "Undo and saved games": state,
});
