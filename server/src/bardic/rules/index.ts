import { inFamilies } from "../../core/rule";
import type { BardicRule } from "./define";
import * as files from "./files";
import * as lostText from "./lost-text";
import * as passages from "./passages";
import * as python from "./python";
import * as syntax from "./syntax";
import * as variables from "./variables";

export const RULES: readonly BardicRule[] = inFamilies({
  Syntax: syntax,
  "Files and includes": files,
  "Passages and choices": passages,
  "Lost text": lostText,
  "Python and imports": python,
  Variables: variables,
});
