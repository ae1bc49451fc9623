import { argumentsUpTo, wholeValue } from "./expressions";
import { Reader } from "./reader";
import { statementsUpTo } from "./statements";
import { type Range, tokenize } from "./tokens";
import { node, type PyNode, PySyntaxError, type Remark } from "./tree";

/** Statements, one expression, or what stands between the brackets of a call. */
export type Mode = "statements" | "expression" | "arguments";

export interface Parsed {
  /** Its children are all that was read before any error. */
  readonly tree: PyNode;
  readonly error: PySyntaxError | undefined;
  /** See `Tokens.margin`. */
  readonly margin: Range | undefined;
  readonly remarks: readonly Remark[];
}

/** Takes what any Python from 3.10 on takes, and remarks on what needs a later one. */
export function parsePython(text: string, mode: Mode): Parsed {
  const tokens = tokenize(text, 0, text.length, mode !== "statements");
  const reader = new Reader(text, tokens);
  let children: PyNode[] = [];
  let error: PySyntaxError | undefined;
  try {
    if (mode === "statements") statementsUpTo(reader, "end", children);
    else if (mode === "arguments") children = argumentsUpTo(reader, "end");
    else {
      const value = wholeValue(reader);
      reader.expect("end");
      children = [value];
    }
  } catch (thrown) {
    if (!(thrown instanceof PySyntaxError)) throw thrown;
    error = thrown;
  }
  return { tree: node("group", 0, text.length, "", children), error, margin: tokens.margin, remarks: tokens.remarks };
}
