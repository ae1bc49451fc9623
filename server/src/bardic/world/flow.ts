import { groupBy, joinEach, memoize } from "../../core/collections";
import { stronglyConnected } from "../../core/cycles";
import type { Files } from "../../core/files";
import { closure } from "../../core/graph";
import { NameIndexer } from "../../core/suggest";
import { hasWayOut } from "./graph";
import type { BardicStory } from "../story";
import type { Excerpt } from "../syntax/excerpt";
import type { Choice, Hook, Jump, Passage, Syntax } from "../syntax/tree";
import { callsIn, isReserved, outlineOf, type Placed } from "../syntax/walk";

// The story's paths as the author meant them, so that one mistyped target does not cut off all that lies behind it.

const indexerFor = memoize<Files, NameIndexer>(() => new NameIndexer());
export const passageNames = memoize((story: BardicStory) => indexerFor(story.disk).index([...story.passages.keys()]));

/** The passages that a target names, or else those that it may be a slip for. */
export function meantBy(story: BardicStory, target: string): readonly string[] {
  if (story.passages.has(target)) return [target];
  const word = /[\w.]+/.exec(target)?.[0] ?? "";
  return story.passages.has(word) ? [word] : passageNames(story).closestTo(target);
}

/** The targets of a passage's links, and the last words of the choices that Bardic could not read. */
const targetsOf = memoize((passage: Passage): readonly string[] => {
  const { calls, nodes, lookalikes } = outlineOf(passage);
  const targets = calls
    .filter(({ node }) => (node.kind === "hook" ? node.action === "add" : !isReserved(node.target.text)))
    .map(({ node }) => node.target.text);
  const add = ({ text }: Excerpt): void => {
    const tail = text.slice(Math.max(text.replace(/\]\]$/, "").lastIndexOf("]"), text.lastIndexOf("->")) + 1);
    for (const word of tail.match(/[\w.]+/g) ?? []) targets.push(word);
  };
  nodes.forEach(({ node }) => node.kind === "dropped" && !node.content && add(node.line));
  for (const { line, meant } of lookalikes) if (meant === "choice" || meant === "jump") add(line);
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
  const next = (name: string): readonly string[] => successors.get(name) ?? [];
  const reached = closure([...meantBy(story, story.start ?? ""), ...entries], next);
  if (reached.size === story.passages.size || reached.size === 0) return reached;
  const hosted = story.python.entries().filter((name) => story.passages.has(name) && !reached.has(name));
  return hosted.length > 0 ? closure([...reached, ...hosted], next) : reached;
});

export const jumpsIn = memoize((part: Syntax) =>
  callsIn(part).filter((call): call is Placed<Jump> => call.node.kind === "jump"),
);

const callsByTarget = memoize(({ parts }: BardicStory) =>
  groupBy(joinEach(parts, callsIn), ({ node }) => node.target.text),
);

/** The choices, jumps and hooks that name a passage. */
export function callsTo(story: BardicStory, name: string): readonly Placed<Choice | Jump | Hook>[] {
  return callsByTarget(story).get(name) ?? [];
}

/** Whether play starts at this passage, or the host program goes there. */
export function isEntry(story: BardicStory, name: string): boolean {
  return name === story.start || story.options.entries.includes(name) || story.python.entries().includes(name);
}

/** The passages that only hooks run, in which the engine follows no jump and offers no choice. */
export const onlyHookedIn = memoize((story: BardicStory): ReadonlySet<string> => {
  const isOnlyHooked = (name: string): boolean =>
    callsTo(story, name).every(({ node }) => node.kind === "hook") && !isEntry(story, name);
  return new Set([...hookedIn(story)].filter(isOnlyHooked));
});

export const hooksIn = memoize((part: Syntax) =>
  callsIn(part)
    .map(({ node }) => node)
    .filter((node) => node.kind === "hook"),
);

/** The passages that a `@hook` runs. */
export const hookedIn = memoize(
  (story: BardicStory): ReadonlySet<string> =>
    new Set(
      story.parts
        .flatMap(hooksIn)
        .flatMap(({ action, target }) => (action === "add" ? meantBy(story, target.text) : [])),
    ),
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

/** For each passage that the player can come back to, all those on the ways round. */
export const circlesIn = memoize((story: BardicStory): ReadonlyMap<string, ReadonlySet<string>> => {
  const goesBack = new Set(callsTo(story, "@prev").map(({ block }) => block.passage.name.text));
  const next = (name: string): readonly string[] => [
    ...(successorsIn(story).get(name) ?? []),
    ...(goesBack.has(name) ? callsTo(story, name).map(({ block }) => block.passage.name.text) : []),
  ];
  const circles = stronglyConnected(story.passages.keys(), next).filter(
    ([first = "", second]) => second ?? next(first).includes(first),
  );
  return new Map(
    circles.map((names) => new Set(names)).flatMap((circle) => [...circle].map((name) => [name, circle] as const)),
  );
});
