import { groupBy, memoize } from "../../core/collections";
import { ENGINE_BUILTINS } from "../python/vocabulary";
import type { BardicStory } from "../story";
import { canFail, eachSite, type Fault, faultAt, type PlacedSite, sureFaultsIn } from "./faults";
import type { Way } from "./paths/points";
import { reachingIn, type Source } from "./paths/reaching";
import { prove, type Suspicion } from "./paths/trails";
import type { Site } from "./sites";
import { builtinNamed, overriding } from "./values/scope";
import { areAll, isKnown, titlesOf, type Values } from "./values/value";

/** A fault that comes of one of a variable's values, where another of them would do. */
export interface Mismatch extends PlacedSite {
  readonly name: string;
  readonly fault: Fault;
  readonly source: Source;
  /** What the variable holds otherwise. */
  readonly fitting: Values;
  /** None where no other value gets there. */
  readonly ways: readonly Way[] | undefined;
}

/** The variables that are of more than one kind, and the built-ins that the story hides. */
const mixedIn = memoize((story: BardicStory): ReadonlySet<string> => {
  const reaching = reachingIn(story);
  const isMixed = (name: string): boolean =>
    new Set(reaching.sourcesOf(name)?.flatMap(({ values }) => (isKnown(values) ? titlesOf(values) : []))).size >
    (ENGINE_BUILTINS.has(name) ? 0 : 1);
  return new Set([...reaching.settings.keys()].filter(isMixed));
});

export const mismatchesIn = memoize((story: BardicStory): readonly Mismatch[] => {
  const reaching = reachingIn(story);
  const mixed = mixedIn(story);
  if (mixed.size === 0) return [];
  const namesAt = ({ node }: Site): string[] =>
    [node, ...node.children].flatMap(({ kind, text }) => (kind === "name" && mixed.has(text) ? text : []));
  const sure: Mismatch[] = [];
  const doubtful: Mismatch[] = [];
  eachSite(
    story,
    (site, step) => canFail(site, step) && site.inside.length === 0 && namesAt(site).length > 0,
    (site, step, scope) => {
      for (const name of new Set(namesAt(site))) {
        const valuesOf = ({ values }: Source): Values =>
          values.length === 0 && ENGINE_BUILTINS.has(name) ? builtinNamed(name, scope.inference) : values;
        const faultWith = (source: Source): Fault | undefined =>
          faultAt(site, step, overriding(scope, new Map([[name, valuesOf(source)]])));
        const fits = (source: Source): boolean => isKnown(valuesOf(source)) && !faultWith(source);
        const arriving = reaching.sourcesAt(name, step) ?? [];
        const failing = arriving.flatMap((source) => {
          const fault = source.values.length > 0 ? faultWith(source) : undefined;
          return fault ? [{ source, fault }] : [];
        });
        const fitting = failing.length > 0 ? reaching.sourcesOf(name)?.find(fits) : undefined;
        if (!fitting) continue;
        const isSure = faultAt(site, step, scope) !== undefined;
        if (!isSure && (site.optional || step.optional)) continue;
        for (const own of failing)
          if (!isSure || !areAll(own.source.values, "NoneType"))
            (isSure ? sure : doubtful).push({ step, site, name, ...own, fitting: valuesOf(fitting), ways: undefined });
      }
    },
  );
  const suspicions = new Map<Suspicion, Mismatch[]>();
  for (const [{ steps }, group] of groupBy(doubtful, ({ source }) => source))
    suspicions.set(
      { key: group[0]?.name, after: steps.map(({ step }) => step), goals: group.map(({ step }) => step) },
      group,
    );
  const proven = [...prove(story, [...suspicions.keys()])].flatMap(([suspicion, proofs]) =>
    (suspicions.get(suspicion) ?? []).flatMap((mismatch) => {
      const proof = proofs.get(mismatch.step);
      return proof && !story.python.supplies(mismatch.name) ? [{ ...mismatch, ways: proof.ways }] : [];
    }),
  );
  return [...sure, ...proven];
});

/** Whether it is the assignment that is wrong, and not the use: it replaced an object, a function or a built-in. */
export function blamesAssignment({ fault, source, name, fitting }: Mismatch, story: BardicStory): boolean {
  if (ENGINE_BUILTINS.has(name) && fault.kind === "call") return true;
  if (areAll(source.values, "NoneType") || areAll(fitting, "number", "str") || fault.kind === "operator") return false;
  // A first value that only holds the place is not the mistake.
  return source.steps.some(({ step }) =>
    (reachingIn(story).sourcesAt(name, step) ?? []).some(({ values }) => titlesOf(values) === titlesOf(fitting)),
  );
}

/** Every fault that is reported where it happens, with its route if only some routes meet it. */
export const faultsIn = memoize(
  (story: BardicStory): readonly (PlacedSite & { readonly fault: Fault; readonly mismatch?: Mismatch })[] => {
    const mismatches = groupBy(mismatchesIn(story), ({ step }) => step);
    const isBlamed = ({ step, site }: PlacedSite): boolean =>
      mismatches.get(step)?.some((other) => other.site === site && blamesAssignment(other, story)) ?? false;
    const onRoutes = [...mismatches.values()].flatMap((group) =>
      group.filter((one) => one.ways && group.find((other) => other.site === one.site) === one),
    );
    return [...sureFaultsIn(story), ...onRoutes.map((mismatch) => ({ ...mismatch, mismatch }))].filter(
      (found) => !isBlamed(found),
    );
  },
);
