import { groupBy } from "../../../core/collections";
import { compared } from "../../infer/values/operators";
import { constantOf } from "../../infer/values/value";
import { dottedPath, type PyNode } from "../../python/tree";

interface Term {
  readonly name: string;
  readonly operator: string;
  readonly constant: string | number;
}

const MOST_TERMS = 16;

function termOf({ kind, children: [left, operator, right, more] }: PyNode): Term[] {
  const name = kind === "compare" && !more ? dottedPath(left) : "";
  const constant = right?.kind === "string" ? right.text : right?.kind === "literal" ? Number(right.text) : NaN;
  if (!name || !operator || Number.isNaN(constant)) return [];
  const isFollowed = typeof constant === "string" ? /^[=!]=$/ : /^(?:[=!]=|[<>]=?)$/;
  return isFollowed.test(operator.text) ? [{ name, operator: operator.text, constant }] : [];
}

/** The name that no value of which passes all the parts of an `and`, or fails all those of an `or`. */
export function contradictedIn({ text, children }: PyNode): string | undefined {
  if (children.length > MOST_TERMS) return undefined;
  for (const [name, terms] of groupBy(children.flatMap(termOf), (term) => term.name)) {
    // No comparison changes its answer between two neighbouring constants, so these stand for all values.
    const samples = terms.flatMap<Term["constant"]>(({ constant }) =>
      typeof constant === "string"
        ? [constant, `${constant}\0`]
        : [-1e-9, 0, 1e-9].map((step) => constant + step * (constant + 1)),
    );
    const fits = (sample: Term["constant"]): boolean =>
      terms.every(
        ({ operator, constant }) => compared(constantOf(sample), operator, constantOf(constant)) !== (text === "or"),
      );
    if (terms.length > 1 && !samples.some(fits)) return name;
  }
  return undefined;
}
