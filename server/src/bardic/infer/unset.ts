import { addTo, memoize } from "../../core/collections";
import { memoizeSliced, type Sliced } from "../../core/slices";
import { ENGINE_BUILTINS, ENGINE_NAMES } from "../python/vocabulary";
import type { BardicStory } from "../story";
import type { Passage } from "../syntax/tree";
import { callsTo } from "../world/flow";
import { undefinedIn, variablesIn } from "../world/variables";
import { isBornWith, isGiven, mayComeUnseen } from "./attributes";
import { eachSiteInSlices, type PlacedSite } from "./faults";
import type { Step, Way } from "./paths/points";
import { reachingIn } from "./paths/reaching";
import { flowIn } from "./paths/story-flow";
import { prove } from "./paths/trails";
import type { Site } from "./sites";
import { evaluate } from "./values/evaluate";
import { truthOf } from "./values/operators";
import type { Scope } from "./values/scope";
import { constantOf, isKnown, withoutNone } from "./values/value";

/** A variable or an attribute that is read on a route on which nothing has set it. */
export interface UnsetRead extends PlacedSite {
  readonly key: string;
  readonly ways: readonly Way[];
  /** No route at all sets it first. */
  readonly isSure: boolean;
}

/** Whether it reads like a chapter of another story, which may set any variable before this begins. */
export const isDraft = memoize((story: BardicStory): boolean => {
  const saysStart = story.passages.has("Start") || story.parts.some(({ starts }) => starts.length > 0);
  return !story.complete || (!saysStart && undefinedIn(story).size > 0);
});

/** A condition that fails counts as false, which is what the author meant if it is false with `False` too. */
function failsHarmlessly({ node }: Site, step: Step, scope: Scope): boolean {
  if (step.snippet.role !== "condition" && step.snippet.role !== "choice-condition") return false;
  const asFalse: Scope = { ...scope, onRoute: (other) => (other === node ? constantOf(false) : undefined) };
  return truthOf(evaluate(step.node, asFalse)) === false;
}

function isMissing(site: Site, step: Step, scope: Scope): boolean {
  const { inference } = scope;
  const { kind, text, children } = site.node;
  if (kind === "name") {
    const isForgotten = text[0] === "_" || ENGINE_NAMES.has(text);
    return (
      !isForgotten &&
      !ENGINE_BUILTINS.has(text) &&
      variablesIn(inference.story).has(text) &&
      !step.sets.some(({ key, value }) => key === text && value?.kind !== "augment" && step.node.kind !== "assign")
    );
  }
  const owners = children[0] ? evaluate(children[0], scope) : [];
  const isAdded = (owner: (typeof owners)[number]): boolean =>
    owner.kind === "instance" &&
    !owner.type.builtin &&
    !isBornWith(owner, text, inference) &&
    isGiven(owner, text, inference);
  return isKnown(owners) && withoutNone(owners).every(isAdded) && !mayComeUnseen(text, inference);
}

/** The first such read of each name in each passage. */
export const unsetReadsIn = memoizeSliced(function* (story: BardicStory): Sliced<readonly UnsetRead[]> {
  if (isDraft(story)) return [];
  const reaching = reachingIn(story);
  const keyOf = ({ node }: Site): string => (node.kind === "name" ? node.text : `.${node.text}`);
  const suspects = new Map<string, PlacedSite[]>();
  yield* eachSiteInSlices(
    story,
    (site, step) =>
      (site.node.kind === "name" || site.node.kind === "attribute") &&
      !site.optional &&
      !step.optional &&
      site.parent?.kind !== "delete" &&
      reaching.sourcesAt(keyOf(site), step)?.[0]?.values.length === 0,
    (site, step, scope) => {
      if (isMissing(site, step, scope) && !failsHarmlessly(site, step, scope))
        addTo(suspects, keyOf(site), { step, site });
    },
  );
  const suspicions = [...suspects].map(([key, reads]) => ({ key, goals: reads.map(({ step }) => step) }));
  const proofs = prove(story, suspicions);
  return suspicions.flatMap((suspicion) => {
    const { key } = suspicion;
    const seen = new Set<Passage | undefined>();
    const reads = (suspects.get(key) ?? []).flatMap((read): UnsetRead[] => {
      const { passage } = read.step.point;
      // What a condition guards may be dead for a reason that cannot be told, so it needs a route of its own.
      const isSure = reaching.sourcesAt(key, read.step)?.length === 1;
      const isPlain =
        isSure &&
        read.step.snippet.block?.kind === "passage" &&
        callsTo(story, passage?.name.text ?? "").every(({ node }) => node.kind !== "hook");
      const ways =
        proofs.get(suspicion)?.get(read.step)?.ways ??
        (isPlain
          ? flowIn(story)
              .routeTo(read.step.point)
              ?.map(({ label }) => label)
          : undefined);
      if (!ways || seen.has(passage)) return [];
      seen.add(passage);
      return [{ ...read, key, ways, isSure }];
    });
    return reads.length > 0 && story.python.supplies(key) ? [] : reads;
  });
});
