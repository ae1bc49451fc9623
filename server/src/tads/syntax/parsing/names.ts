import type { SourceFile } from "../../../core/text";
import type { Name } from "../ast";
import type { Token } from "../reading/tokens";

export function nameOf({ text, start, end, macro, pieces }: Token, file: SourceFile): Name {
  const origin = pieces ? "pasted" : macro === undefined ? "source" : "macro";
  return { kind: "name", file, start, end, text, origin, macro, pieces };
}

/** A name that `macro` builds around `base` without `##`, as `propertyset` does. `others` are its earlier pieces. */
export function builtName(text: string, base: Name, macro: string, others: readonly Name[] = []): Name {
  const pieces = [...others, ...(base.pieces ?? (base.origin === "source" ? [base] : []))];
  const { file, start, end } = pieces.at(-1) ?? base;
  return { kind: "name", file, start, end, text, origin: "pasted", macro, pieces };
}
