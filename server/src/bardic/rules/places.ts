import type { RelatedPlace } from "../../core/finding";
import { quote } from "../fixes";
import type { Mismatch } from "../infer/overwrites";
import type { Step } from "../infer/paths/points";
import type { Source } from "../infer/paths/reaching";
import { placesAlong } from "../infer/paths/route";
import { titlesOf } from "../infer/values/value";
import type { PyNode } from "../python/tree";
import type { Excerpt } from "../syntax/excerpt";

/** Where a node of a step is written. */
export function placeOf({ snippet }: Pick<Step, "snippet">, { start, end }: Pick<PyNode, "start" | "end">): Excerpt {
  return snippet.code.slice(start, end);
}

/** The last name of `a.b.c`, or a whole name. */
export function nameOf(step: Step, { end, text }: PyNode): Excerpt {
  return placeOf(step, { start: end - text.length, end });
}

export function settingsOf(settings: Source["steps"], message: string): RelatedPlace[] {
  return settings.slice(0, MOST_SETTINGS).map(({ step, setting }) => ({ span: nameOf(step, setting.target), message }));
}

const MOST_SETTINGS = 5;

/** For a fault that only some routes meet: the route, and where the variable gets the value. */
export function routeOf(mismatch: Mismatch | undefined): RelatedPlace[] {
  if (!mismatch) return [];
  const { name, source, ways = [] } = mismatch;
  return [...placesAlong(ways), ...settingsOf(source.steps, `${quote(name)} becomes ${titlesOf(source.values)} here`)];
}

/** Goes before what a message says of such a fault. */
export function sometimes(mismatch: Mismatch | undefined): string {
  return mismatch ? "on some routes " : "";
}
