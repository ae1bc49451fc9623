import type { MapLink, StoryMap } from "@storylint/shared/map";
import { closure } from "../core/graph";
import { edgesTo, searchCheapest, type Step } from "./cheapest";
import { printable } from "./layout/measure";
import { counted, isSettled, lookupOf, type SettledLink } from "./lookup";

export interface Route {
  readonly from: string;
  readonly to: string;
  /** Where the steps end: at `to`, or else at the nearest place to it that can be reached. */
  readonly end: string;
  readonly steps: readonly SettledLink[];
  /** Where there is no way: a place that code moves the player to, and from which `to` can be reached. */
  readonly codeEntry?: string;
}

/** Far above all that obstacles add to a route, so that they only decide between routes of one length. */
const TURN = 1e6;

const takesTurn = (link: MapLink): boolean => link.kind === "choice" || link.kind === "exit";

function costOf(link: MapLink): number {
  return (takesTurn(link) ? TURN : 0) + 1 + (link.condition ? 4 : 0) + (link.via ? 2 : 0) + (link.alias ? 1 : 0);
}

/** The way in the fewest commands or choices, and of those the one with the fewest conditions and doors. */
export function findRoute(map: StoryMap, from: string, to: string): Route {
  const lookup = lookupOf(map);
  const isMarked = (id: string, mark: "missing" | "by-code"): boolean => !!lookup.places.get(id)?.marks.includes(mark);
  const steps = (id: string): Step<string, SettledLink>[] =>
    lookup
      .from(id)
      .filter(isSettled)
      // A hook runs its passage, but does not move the player there.
      .filter((link) => !isMarked(link.to, "missing") && (link.kind !== "hook" || link.to === to))
      .map((link) => [link.to, costOf(link), link]);
  const { goal, settled } = searchCheapest(from, steps, (id) => id === to);
  if (goal !== undefined) return { from, to, end: to, steps: edgesTo(to, settled) };

  const linked = closure([to], lookup.neighbours);
  const end = [...linked].find((id) => settled.has(id)) ?? nearestInSource(map, to, settled) ?? from;
  const sources = closure([to], (id) => lookup.to(id).map((link) => link.from));
  const codeEntry = [...sources].find((id) => isMarked(id, "by-code"));
  return { from, to, end, steps: edgesTo(end, settled), codeEntry };
}

/** Authors write places that belong together side by side, so this stands in where no link gives a distance. */
function nearestInSource(map: StoryMap, id: string, among: ReadonlyMap<string, unknown>): string | undefined {
  const at = map.places.findIndex((place) => place.id === id);
  for (let gap = 1; gap < map.places.length; gap++) {
    const found = [map.places[at - gap], map.places[at + gap]].find((place) => place && among.has(place.id));
    if (found) return found.id;
  }
  return undefined;
}

/** The places passed, and the one aimed at even where there is no way to it. */
export const placesOn = ({ from, to, steps }: Route): Set<string> =>
  new Set([from, to, ...steps.map((step) => step.to)]);

/** What the route comes to, in a sentence or three. */
export function summarizeRoute(map: StoryMap, { from, to, end, steps, codeEntry }: Route): string {
  const name = (id: string): string => `'${lookupOf(map).labelOf(id)}'`;
  const length = counted(steps.filter(takesTurn).length, map.kind === "rooms" ? "move" : "choice");
  if (from === to) return `The player is already at ${name(to)}.`;
  if (end === to) return `From ${name(from)} to ${name(to)} in ${length}.`;
  const byCode =
    codeEntry === undefined
      ? ""
      : codeEntry === to
        ? " Code may take the player there."
        : ` Code may take the player to ${name(codeEntry)}, and there is a way from there.`;
  const nearest = `The nearest place that can be reached is ${name(end)}${end === from ? " itself." : `, in ${length}.`}`;
  return `There is no way from ${name(from)} to ${name(to)}.${byCode} ${nearest}`;
}

/** A line of dialogue has its own. */
export const inQuotes = (text: string): string => (/^["“].*["”]$/.test(text) ? text : `"${text}"`);

/** A link in words: what the player does, where it leads and what is in the way. */
export function describeLink(map: StoryMap, link: MapLink): string {
  const action = {
    exit: link.answer ? `${link.label}, then ${inQuotes(link.answer)},` : link.label,
    choice: inQuotes(link.label),
    jump: "(goes on by itself)",
    hook: "(runs as a hook)",
  };
  const target = link.to === null ? "somewhere decided in play" : lookupOf(map).labelOf(link.to);
  const notes = [
    link.via && `${link.via.kind}: ${link.via.label}`,
    link.condition && `if ${link.condition}`,
    link.to !== null && lookupOf(map).places.get(link.to)?.marks.includes("missing") && "missing",
  ].filter(Boolean);
  return `${action[link.kind]} to ${target}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}`;
}

/** One command or choice a line. For TADS this is the format that `replay` and `frob -R` read. */
export function routeScript({ steps }: Route): string {
  return steps
    .filter(takesTurn)
    .flatMap(({ kind, label, answer }) => (answer ? [label, answer] : [label]).map((text) => ({ kind, text })))
    .map(({ kind, text }) => `${kind === "exit" ? ">" : ""}${printable(text)}\n`)
    .join("");
}
