import { addTo, memoize } from "../../../core/collections";
import { flowOf } from "../../infer/paths/passage-flow";
import type { Step } from "../../infer/paths/points";
import { reachingIn, type Source } from "../../infer/paths/reaching";
import { flowIn } from "../../infer/paths/story-flow";
import { namesReadBy, sitesOf } from "../../infer/sites";
import { RESIZING } from "../../infer/values/calls";
import { evaluate } from "../../infer/values/evaluate";
import { truthOf } from "../../infer/values/operators";
import { overriding, type Scope } from "../../infer/values/scope";
import { UNKNOWN, type Values } from "../../infer/values/value";
import { type PyNode, someNode } from "../../python/tree";
import type { BardicStory } from "../../story";
import type { Passage } from "../../syntax/tree";
import { circlesIn, hookedIn } from "../../world/flow";

/** A variable whose first value is given again each time round, so that a condition on it never holds. */
export interface Reset {
  readonly node: PyNode;
  readonly settings: Source["steps"];
}

/** The passages in which a collection gains or loses an item. */
const resizedIn = memoize((story: BardicStory) => {
  const passages = new Map<string, string[]>();
  for (const { node, point } of flowIn(story).steps) {
    const method = node.kind === "call" ? node.children[0] : undefined;
    const owner = method?.kind === "attribute" && RESIZING.test(method.text) ? method.children[0] : undefined;
    if (owner?.kind === "name") addTo(passages, owner.text, point.passage?.name.text ?? "");
  }
  return passages;
});

const firstSettingsOf = memoize(
  (passage: Passage) =>
    new Map(
      flowOf(passage)
        .steps.toReversed()
        .flatMap((step) => step.sets.map((setting) => [setting.key, { step, setting }] as const)),
    ),
);

export function resetBefore(step: Step, scope: Scope): Reset | undefined {
  const { story } = scope.inference;
  const reaching = reachingIn(story);
  const { passage } = step.point;
  const circle = circlesIn(story).get(passage?.name.text ?? "");
  if (!passage || !circle) return undefined;
  for (const { node, inside } of sitesOf(step.node)) {
    const name = node.text;
    const [source, other] = (node.kind === "name" && inside.length === 0 && reaching.sourcesAt(name, step)) || [];
    // Only a line of the passage's own is sure to be what gives the value.
    const reset = source && !other ? firstSettingsOf(passage).get(name) : undefined;
    const value = reset?.setting.value;
    if (!reset || !value || reset.step.snippet.block?.kind !== "passage") continue;
    if (reset.step.snippet.code.start > step.snippet.code.start) continue;
    const [first, ...earlier] = reaching.sourcesAt(name, reset.step) ?? [];
    if (first?.values.length !== 0) continue;
    const holdsWith = (values: Values): boolean =>
      truthOf(evaluate(step.node, overriding(scope, new Map([[name, values]])))) !== false;
    const isChanged =
      resizedIn(story)
        .get(name)
        ?.some((own) => own !== passage.name.text && circle.has(own)) === true;
    if (!isChanged && !earlier.some((own) => own !== source && holdsWith(own.values))) continue;
    if (!holdsWith(UNKNOWN)) continue;
    const isNew = value.kind === "sequence" && hookedIn(story).size === 0 && isUntouched(name, reset.step, step);
    if (!holdsWith(isNew ? evaluate(value, scope) : scope.named(name))) return { node, settings: [reset] };
  }
  return undefined;
}

/** A passage of more steps is not looked through, which keeps the cost linear. */
const FURTHEST = 200;

/** A loop may bring what stands below the test round before it, so all the rest of the passage counts. */
function isUntouched(name: string, from: Step, to: Step): boolean {
  const steps = to.point.passage ? flowOf(to.point.passage).steps : [];
  if (steps.length > FURTHEST) return false;
  const [start, end] = [steps.indexOf(from), steps.indexOf(to)];
  const mayChange = ({ kind, children }: PyNode): boolean => kind === "call" && children[0]?.text !== "len";
  const onlyLooks = ({ node, use }: Step): boolean =>
    !namesReadBy(node).includes(name) || (use !== "dropped" && !someNode(node, mayChange));
  return start >= 0 && end > start && steps.slice(start + 1).every(onlyLooks);
}
