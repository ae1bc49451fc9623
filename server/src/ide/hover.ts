import { groupBy } from "../core/collections";
import { type Graph, type Link, linksFrom, linksTo } from "../core/graph";
import type { Card } from "../core/guide";
import type { Occurrence } from "../core/occurrence";
import type { Story } from "../core/story";
import type { Span } from "../core/text";
import { type Cursor, occurrenceAt } from "./cursor";
import { ownOccurrencesOf } from "./references";

type Fact = Card["facts"][number];

export async function cardAt(cursor: Cursor): Promise<{ span: Span; card: Card } | undefined> {
  const { story, file, offset } = cursor;
  const guide = await story.guide();
  const target = occurrenceAt(cursor);
  if (!target) return guide.cardAt?.(file, offset);
  const card = guide.cardFor(target);
  return card && { span: target.span, card: { ...card, facts: [...card.facts, ...factsAbout(story, target)] } };
}

function factsAbout(story: Story, target: Occurrence): Fact[] {
  const { kind, name } = target;
  if (kind === "passage" || kind === "room") return story.graph.places.has(name) ? waysOf(story.graph, name) : [];
  const labels = HOLDER_LABELS[kind];
  if (!labels) return [];
  const all = ownOccurrencesOf(story, target);
  return (["definition", "use"] as const).flatMap((role): Fact[] => {
    const holders = all.flatMap((each) => (each.role === role && each.holder ? [each.holder] : []));
    const label = labels[role];
    return label ? [[label, [...new Set(holders)]]] : [];
  });
}

const HOLDER_LABELS: Partial<Record<Occurrence["kind"], Partial<Record<Occurrence["role"], string>>>> = {
  variable: { definition: "Set in", use: "Read in" },
  "reveal-key": { definition: "Revealed in", use: "Tested in" },
  "unique-id": { definition: "Given in", use: "Looked up in" },
};

function waysOf(graph: Graph, id: string): Fact[] {
  const ins = [...groupBy(waysInto(graph, id), (link) => link.from)].map(([from, links]) => named(from, links));
  const out = linksFrom(graph, id).filter(({ alias }) => !alias);
  const outs = [...groupBy(out, (link) => link.to)].map(([to, links]) => named(to ?? "decided in play", links));
  if (graph.places.get(id)?.enteredByCode) ins.push("by code");
  if (graph.start === id) ins.unshift("the start");
  return [
    ["Ways in", ins.length > 0 ? ins : ["none"]],
    ["Ways out", outs.length > 0 ? outs : ["none"]],
  ];
}

/** A choice's text is too long to list, but a direction is not. */
function named(place: string, links: readonly Link[]): string {
  const notes = links.flatMap(({ kind, label }) => (kind === "exit" ? [label] : kind === "hook" ? [kind] : []));
  return notes.length > 0 ? `${place} (${[...new Set(notes)].join(", ")})` : place;
}

export function waysInto(graph: Graph, id: string): Link[] {
  return linksTo(graph, id).filter(({ alias }) => !alias);
}
