import { memoize } from "../core/collections";
import type { Occurrence } from "../core/occurrence";
import type { Syntax } from "./syntax/tree";
import { isReserved, outlineOf } from "./syntax/walk";

/** The passages that a part defines and names. */
export const occurrencesOf = memoize((part: Syntax): readonly Occurrence[] => {
  const found = part.starts.map((span): Occurrence => ({ name: span.text, kind: "passage", role: "use", span }));
  for (const passage of part.passages) {
    const holder = passage.name.text;
    found.push({ name: holder, kind: "passage", role: "definition", span: passage.name, holder });
    for (const { node } of outlineOf(passage).calls) {
      const span = node.target;
      if (!isReserved(span.text)) found.push({ name: span.text, kind: "passage", role: "use", span, holder });
    }
  }
  return found;
});
