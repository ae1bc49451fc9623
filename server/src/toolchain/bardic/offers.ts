import type { BardicStory } from "../../bardic/story";
import { type Link, linksFrom } from "../../core/graph";
import type { Move } from "../play/game";
import type { ScriptFeed } from "../play/script-feed";
import { type Action, choiceAction, findChoice, oneLine } from "../walkthrough/action";
import { type Site, sourceOf } from "./place";
import type { Shown } from "./turns";

/** The name of a method of the Python player, and its arguments. */
export type Request = readonly [method: string, ...unknown[]];

export interface Offer extends Move {
  readonly request: Request;
  readonly actions: readonly Action[];
  /** The choice that it takes. */
  readonly site?: Site;
}

/** A loop makes many choices from one line, so `earlier` counts those before this one. */
export const choiceId = ({ passage, part, text, nth }: Site, earlier: number): string =>
  JSON.stringify([passage, part, text, nth, earlier]);

export function linkAt(site: Site | undefined, story: BardicStory): Link | undefined {
  const target = site && sourceOf(site, story);
  return target && linksFrom(story.graph, site.passage).find(({ span }) => span === target);
}

/** Each choice, and then the form's own button if `submits`. */
export function offersIn({ passage, choices, answers, takesArguments }: Shown, submits: boolean): Offer[] {
  const inputs = Object.entries(answers).map(([name, value]) => ({ kind: "input", name, value }) as const);
  const form = inputs.length > 0 ? `(${inputs.map(({ name, value }) => `${name}: ${value}`).join(", ")})` : "";
  const texts = choices.map(({ text }) => text);
  const counts = new Map<string, number>();
  const offers = choices.map(({ site, text }, index): Offer => {
    const earlier = counts.get(choiceId(site, 0)) ?? 0;
    counts.set(choiceId(site, 0), earlier + 1);
    const actions = [...inputs, choiceAction(texts, index)];
    const label = `${form} ${text}`.trim();
    return { id: choiceId(site, earlier), label, request: ["fill_in", answers, index], actions, site };
  });
  if (!form || !submits || takesArguments) return offers;
  const actions: Action[] = [...inputs, { kind: "submit" }];
  return [...offers, { id: passage, label: form, request: ["fill_in", answers, null], actions }];
}

export const entering = (place: string): Offer => ({
  id: `@force ${place}`,
  label: `@force ${place}`,
  request: ["enter", place],
  actions: [{ kind: "force", place }],
});

/** Takes the script's next move, with the inputs before it. Gives a reason where it cannot be made. */
export function scriptedOffer(feed: ScriptFeed, shown: Shown, story: BardicStory): Offer | string | undefined {
  const answers: Record<string, string> = {};
  for (let input = feed.next; input?.kind === "input"; input = feed.next) {
    if (!Object.hasOwn(shown.answers, input.name)) return `'${shown.passage}' has no such input as ${feed.where}`;
    answers[input.name] = input.value;
    feed.take();
  }
  const { next, where } = feed;
  if (!next) return undefined;
  const offers = offersIn({ ...shown, answers }, true);
  const texts = shown.choices.map(({ text }) => text);
  const offer =
    next.kind === "text"
      ? offers[findChoice(texts, next)]
      : next.kind === "submit"
        ? {
            id: "",
            label: "@submit",
            request: ["fill_in", answers, null] as const,
            actions: [next],
            ...offers[texts.length],
          }
        : next.kind === "force" && story.passages.has(next.place)
          ? entering(next.place)
          : undefined;
  if (!offer) {
    const open = texts.map((text) => `'${oneLine(text)}'`).join(", ") || "nothing";
    return `${where}, cannot be played: '${shown.passage}' offers ${open}`;
  }
  const move = feed.moveFor(offer.label);
  feed.take();
  return { ...offer, ...move };
}
