import { memoize } from "../../core/collections";
import type { Graph, Link, Place } from "../../core/graph";
import type { Choice, Hook, Jump, Node, Passage, Syntax } from "../syntax/tree";
import { outlineOf, outward, type Placed } from "../syntax/walk";

const ENDING = / (?:end|ends|ending|endings|endgame|theend|fin|complete|completed|finale|epilogue|game ?over|credits) /;

/** Whether a whole word of the passage's name, or of one of its tags, says that the story stops here. */
export function namedAsEnding({ name, tags }: Passage): boolean {
  return [name, ...tags].some(({ text }) => {
    const words = text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
    return ENDING.test(` ${words.join(" ").toLowerCase()} `);
  });
}

/** A line that is a caption, such as `**THE END**`, `ENDING: The Homebody` or `Game over.` */
const CAPTION =
  /^(?:the end|fin(?:is|e)?|(?:(?:bad|good|true|happy|secret) )?end|game over|to be continued|you (?:have )?(?:win|won|lose|lost|died|are dead))[^\p{L}\p{N}]*$|^(?:the end|game over)\s*[-–—:.!(]|^(?:[\p{L}']+ ){0,2}ending(?: #?\w+(?: ?(?:of|\/) ?\d+)?)?\s*(?:[-–—:(]|[^\p{L}\p{N}]*$)|^end of (?:the )?(?:\w+ )?(?:story|game|demo|chapter|part|act|book|episode|session|prologue)\b|^thanks?(?: you)? for (?:playing|reading)/iu;
const SHOUTED = /\b(?:THE END|GAME OVER|ENDING)\b|[.!?] \W{0,3}(?:The End|The end|Game [Oo]ver)\W*$/;

/** Whether this text tells the player that the story is over. */
export function saysEnding(nodes: readonly Node[]): boolean {
  return nodes.some(({ kind, line: { text } }) => {
    const words = kind === "prose" ? text.slice(-LONGEST_CAPTION).replace(/<[^<>]*>|[*_]/g, "") : "";
    return SHOUTED.test(words) || CAPTION.test(words.replace(/^[^\p{L}]+/u, ""));
  });
}

const LONGEST_CAPTION = 200;

export function endsInProse(passage: Passage): boolean {
  return outlineOf(passage).blocks.some(({ nodes }) => saysEnding(nodes));
}

/** Whether the passage has a choice or a jump that leads out of it, or a line that was meant as one. */
export const hasWayOut = memoize(
  (passage: Passage): boolean =>
    outlineOf(passage).lookalikes.some(({ meant }) => meant === "choice" || meant === "jump") ||
    outlineOf(passage).nodes.some(({ node }) =>
      node.kind === "dropped"
        ? node.takenFor !== "directive" && !node.content
        : node.kind === "jump" || (node.kind === "choice" && node.target.text !== "@join"),
    ),
);

function conditionOf({ node, block }: Placed<Choice | Jump | Hook>): string | undefined {
  const terms = node.kind === "choice" && node.condition ? [node.condition.text.trim()] : [];
  for (const outer of outward(block)) {
    if (outer.kind !== "branch") continue;
    const { branch, owner } = outer;
    const others = (): string => owner.branches.flatMap(({ condition }) => condition?.text ?? []).join(" or ");
    terms.unshift(branch.condition?.text ?? `not (${others()})`);
  }
  if (terms.length < 2) return terms[0];
  return terms.map((term) => (/ (?:or|if) /.test(term) ? `(${term})` : term)).join(" and ");
}

export const linksOf = memoize((passage: Passage): readonly Link[] => {
  const links: Link[] = [];
  for (const call of outlineOf(passage).calls) {
    const { node } = call;
    const { text } = node.target;
    if (text === "@join" || (node.kind === "hook" && node.action === "remove")) continue;
    const condition = conditionOf(call);
    links.push({
      from: passage.name.text,
      to: text === "@prev" ? null : text,
      kind: node.kind,
      label: node.kind === "choice" ? node.label.text : node.kind === "hook" ? node.event.text : "",
      span: node.target,
      ...(condition !== undefined && { condition }),
    });
  }
  return links;
});

const placeOf = memoize((passage: Passage): Place => {
  const { name } = passage;
  return {
    id: name.text,
    label: name.text,
    span: name,
    ...(linksOf(passage).some(({ to }) => to === null) && { leftByCode: true }),
    ...(!hasWayOut(passage) && namedAsEnding(passage) && { ending: true }),
  };
});

const piecesOf = memoize((part: Syntax) => ({
  places: part.passages.map(placeOf),
  links: part.passages.flatMap(linksOf),
}));

export function buildGraph(parts: readonly Syntax[], start: string | undefined, entries: readonly string[]): Graph {
  const places = new Map<string, Place>();
  const links: Link[] = [];
  for (const part of parts) {
    const pieces = piecesOf(part);
    for (const place of pieces.places) if (!places.has(place.id)) places.set(place.id, place);
    for (const link of pieces.links) links.push(link);
  }
  for (const id of entries) {
    const place = places.get(id);
    if (place) places.set(id, { ...place, enteredByCode: true });
  }
  return { start, places, links };
}
