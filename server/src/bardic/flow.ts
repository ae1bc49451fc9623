import { memoize } from "../core/collections";
import { closure } from "../core/graph";
import { NameIndex } from "../core/suggest";
import { hasWayOut, linksOf } from "./graph";
import type { BardicStory } from "./story";
import type { Passage, Syntax } from "./syntax/tree";
import { callsIn, outlineOf } from "./syntax/walk";

// The story's paths as the author meant them, so that one mistyped target does not cut off all that lies behind it.

export const passageNames = memoize((story: BardicStory) => new NameIndex(story.passages.keys()));

/** The passages that a target names, or else those that it may be a slip for. */
export function meantBy(story: BardicStory, target: string): readonly string[] {
  if (story.passages.has(target)) return [target];
  const word = /[\w.]+/.exec(target)?.[0] ?? "";
  return story.passages.has(word) ? [word] : passageNames(story).closestTo(target);
}

/** The targets of a passage's links, and the last words of the choices that Bardic could not read. */
const targetsOf = memoize((passage: Passage): readonly string[] => {
  const targets = linksOf(passage).flatMap(({ to }) => to ?? []);
  for (const { node } of outlineOf(passage).nodes) {
    if (node.kind !== "dropped" || node.content) continue;
    const { text } = node.line;
    const tail = text.slice(Math.max(text.lastIndexOf("]"), text.lastIndexOf("->")) + 1);
    for (const word of tail.match(/[\w.]+/g) ?? []) targets.push(word);
  }
  return targets;
});

/** For each passage's name, the passages that it is meant to lead to. */
export const successorsIn = memoize((story: BardicStory): ReadonlyMap<string, readonly string[]> => {
  const successors = new Map<string, readonly string[]>();
  const resolve = (passage: Passage): readonly string[] => {
    const targets = targetsOf(passage);
    return targets.every((to) => story.passages.has(to)) ? targets : targets.flatMap((to) => meantBy(story, to));
  };
  for (const [name, passage] of story.passages) successors.set(name, resolve(passage));
  for (const passage of story.duplicates)
    successors.set(passage.name.text, [...(successors.get(passage.name.text) ?? []), ...resolve(passage)]);
  return successors;
});

export const reachedIn = memoize((story: BardicStory): ReadonlySet<string> => {
  const successors = successorsIn(story);
  const entries = story.options.entries.filter((name) => story.passages.has(name));
  return closure([...meantBy(story, story.start ?? ""), ...entries], (name) => successors.get(name) ?? []);
});

const hookTargetsIn = memoize((part: Syntax) =>
  callsIn(part).flatMap(({ node }) => (node.kind === "hook" && node.action === "add" ? node.target.text : [])),
);

/** The passages that a `@hook` runs. */
export const hookedIn = memoize(
  (story: BardicStory): ReadonlySet<string> =>
    new Set(story.parts.flatMap(hookTargetsIn).flatMap((target) => meantBy(story, target))),
);

export function isEmpty({ body }: Passage): boolean {
  return body.every((node) => node.kind === "prose" && node.line.text === "");
}

const closedIn = memoize((part: Syntax) => part.passages.filter((passage) => !hasWayOut(passage) && !isEmpty(passage)));

/** The passages that show the player something and then offer nothing. */
export function deadEndsIn(story: BardicStory): Passage[] {
  const hooked = hookedIn(story);
  return story.parts.flatMap(closedIn).filter((passage) => !hooked.has(passage.name.text) && !mayGoOn(story, passage));
}

/** Whether a file that could not be read may hold the rest of the passage. */
export function mayGoOn(story: BardicStory, passage: Passage): boolean {
  return !story.complete && story.parts.some((part) => part.passages.at(-1) === passage);
}
