import { addTo, groupBy } from "../../../core/collections";
import { stronglyConnected } from "../../../core/cycles";
import { listOf, quote } from "../../fixes";
import { jumpsIn, onlyHookedIn } from "../../world/flow";
import { snippetsOf } from "../../syntax/snippets";
import type { Jump, Passage } from "../../syntax/tree";
import { outlineOf, outward, type Placed, sectionOf } from "../../syntax/walk";
import { defineRule } from "../define";

export const jumpCycle = defineRule({
  code: "E119",
  name: "jump-cycle",
  severity: "error",
  help: {
    finds: "Jumps that lead round in a circle, with no choice on the way.",
    why: 'The game stops with a `RecursionError`. Where every jump of the circle is inside `@if` or `@for`, the engine stops with "Jump loop detected" on the first time round, even if the condition would end the loop.',
    wrong: ":: Start\n+ [Go in] -> Hall\n\n:: Hall\n-> Stairs\n\n:: Stairs\n-> Hall",
    right: ":: Start\n+ [Go in] -> Hall\n\n:: Hall\n-> Stairs\n\n:: Stairs\n+ [Go back] -> Start",
  },
  check({ story, report }) {
    const hooked = onlyHookedIn(story);
    const all = new Map<string, Placed<Jump>[]>();
    for (const part of story.parts)
      for (const jump of jumpsIn(part))
        if (!hooked.has(jump.block.passage.name.text) && isFollowed(jump))
          addTo(all, jump.block.passage.name.text, jump);

    const reported = new Set<Jump>();
    for (const circle of circlesOf(all, () => true)) {
      const inner = groupBy(circle, ({ block }) => block.passage.name.text);
      const nested = circlesOf(inner, ({ block }) => block.kind !== "passage").filter(canGoRound);
      const endless = circlesOf(inner, isCertain).concat(isUnchanging(circle) && canGoRound(circle) ? [circle] : []);
      for (const jumps of [...endless, ...nested]) {
        const last = jumps.at(-1);
        if (!last || jumps.some(({ node }) => reported.has(node))) continue;
        for (const { node } of jumps) reported.add(node);
        const others = [...new Set(jumps.map(({ block }) => block.passage.name.text))].filter(
          (name) => name !== last.block.passage.name.text,
        );
        const through = others.length > 0 ? ` through ${listOf(others)}` : "";
        report(
          last.node.target,
          `Jumps lead from ${quote(last.block.passage.name.text)}${through} back to itself, so the game stops`,
          {
            hint: "Turn one of the jumps into a choice.",
            related: jumps
              .slice(0, Math.min(jumps.length - 1, MOST_RELATED))
              .map(({ node }) => ({ span: node.target, message: "Part of the circle" })),
          },
        );
      }
    }
  },
});

const MOST_RELATED = 20;

/** A passage's first top-level jump overrides all its others. */
function isFollowed(jump: Placed<Jump>): boolean {
  const first = outlineOf(jump.block.passage).exit;
  return first ? first === jump.node : sectionOf(jump) === 0;
}

function isCertain({ block }: Placed<Jump>): boolean {
  return block.kind === "passage";
}

/** The jumps of each group of passages that all lead to one another. */
function circlesOf(
  jumps: ReadonlyMap<string, Placed<Jump>[]>,
  counts: (jump: Placed<Jump>) => boolean,
): Placed<Jump>[][] {
  const from = (name: string): Placed<Jump>[] =>
    jumps.get(name)?.filter((jump) => counts(jump) && jumps.has(jump.node.target.text)) ?? [];
  return stronglyConnected(jumps.keys(), (name) => from(name).map(({ node }) => node.target.text)).flatMap((names) => {
    const members = new Set(names);
    const inside = names.flatMap(from).filter(({ node }) => members.has(node.target.text));
    return inside.length > 0 ? [inside] : [];
  });
}

/** Whether going round cannot alter what any condition on the way sees. */
function isUnchanging(circle: readonly Placed<Jump>[]): boolean {
  const alters = (passage: Passage): boolean =>
    passage.parameters.length > 0 ||
    snippetsOf(passage).some(({ mode, code }) => mode === "statements" || /\(|_visits/.test(code.text));
  return !circle.some(({ block }) => alters(block.passage));
}

/** With nothing changed on the way, the conditions of two passages may well exclude one another. */
function canGoRound(circle: readonly Placed<Jump>[]): boolean {
  const isConditional = ({ block }: Placed<Jump>): boolean =>
    outward(block).some(
      (outer) => outer.kind === "loop" || (outer.kind === "branch" && outer.branch.condition?.text !== "True"),
    );
  const deciding = new Set(circle.filter(isConditional).map(({ block }) => block.passage));
  return deciding.size < 2 || !isUnchanging(circle);
}
