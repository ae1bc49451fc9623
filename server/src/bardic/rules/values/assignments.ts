import { groupBy } from "../../../core/collections";
import type { Report } from "../../../core/rule";
import { quote } from "../../fixes";
import { blamesAssignment, mismatchesIn, type Mismatch } from "../../infer/overwrites";
import { placesAlong } from "../../infer/paths/route";
import { titlesOf } from "../../infer/values/value";
import { ENGINE_BUILTINS } from "../../python/vocabulary";
import type { BardicStory } from "../../story";
import { outcomeOf } from "../outcomes";
import { nameOf, placeOf } from "../places";

/** Reports each assignment that a later use fails on, once. */
export function reportAssignments(
  story: BardicStory,
  wanted: (mismatch: Mismatch) => boolean,
  report: Report,
  hint: string,
): void {
  const blamed = mismatchesIn(story).filter((mismatch) => wanted(mismatch) && blamesAssignment(mismatch, story));
  for (const [source, [first, ...others]] of groupBy(blamed, (mismatch) => mismatch.source)) {
    if (!first) continue;
    const { name, step, site, fitting, ways = [] } = first;
    const was = ENGINE_BUILTINS.has(name) ? "Python's own function" : titlesOf(fitting);
    const uses = [first, ...others]
      .slice(0, MOST_USES)
      .map((use) => ({ span: placeOf(use.step, use.site.node), message: "This then fails" }));
    // Of several that give the same value, the one in the failing line's passage is the likeliest.
    const near = source.steps.filter((own) => own.step.point.passage === step.point.passage);
    for (const own of near.length > 0 ? near : source.steps)
      report(
        nameOf(own.step, own.setting.target),
        `${quote(name)} was ${was} and becomes ${titlesOf(source.values)} here, so at ${quote(placeOf(step, site.node).text)} ${outcomeOf(step.snippet)}`,
        { hint, related: [...placesAlong(ways), ...uses] },
      );
  }
}

const MOST_USES = 10;
