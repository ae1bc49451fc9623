import { memoize } from "../../../core/collections";
import { quote } from "../../fixes";
import { flowOf } from "../../infer/paths/passage-flow";
import { placesAlong } from "../../infer/paths/route";
import { isUnclear } from "../../infer/paths/story-flow";
import { prove, type Proof } from "../../infer/paths/trails";
import { namesReadBy } from "../../infer/sites";
import { isDraft } from "../../infer/unset";
import type { BardicStory } from "../../story";
import type { Excerpt } from "../../syntax/excerpt";
import type { Choice, Passage, Syntax } from "../../syntax/tree";
import { outlineOf, outward, type Placed } from "../../syntax/walk";
import { hookedIn } from "../../world/flow";
import { namedAsEnding } from "../../world/graph";
import { defineRule } from "../define";

export const noChoiceLeft = defineRule({
  code: "W136",
  name: "no-choice-left",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A passage whose choices all have conditions, and a route to it on which none holds: its own code shuts them, or they are offered only on a first visit. The related places give the route.",
    why: "The player is left with nothing to pick, and the game is over. A passage that is named as an ending, or has text of its own for that case is left alone.",
    wrong:
      ':: Start\n+ [In] -> Inn\n\n:: Inn\n@if _visits["Inn"] == 1:\n+ [Yard] -> Start\n+ [Leave] -> End\n@endif\n\n:: End\nGoodbye.',
    right:
      ':: Start\n+ [In] -> Inn\n\n:: Inn\n@if _visits["Inn"] == 1:\n+ [Yard] -> Start\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  check({ story, report }) {
    for (const { passage, guard, proof } of shutPassagesIn(story)) {
      const when = proof.visits > 1 ? " on coming back" : "";
      report(guard, `${quote(passage.name.text)} offers no choice${when}, so the player is stuck there`, {
        hint: "Add a choice with no condition. A passage's top-level code runs before its choices are tested.",
        related: placesAlong(proof.ways),
      });
    }
  },
});

/** The conditions and the loops' collections that a choice stands under, its own first. */
function guardsOf({ node, block }: Placed<Choice>): Excerpt[] {
  const outer = outward(block).flatMap((each) =>
    each.kind === "branch"
      ? each.owner.branches.flatMap(({ condition }) => condition ?? [])
      : each.kind === "loop"
        ? (each.owner.collection ?? [])
        : [],
  );
  return [...(node.condition ? [node.condition] : []), ...outer];
}

const suspectsIn = memoize((part: Syntax) =>
  part.passages.flatMap((passage) => {
    const { calls, exit, joins } = outlineOf(passage);
    const choices = calls.filter((call): call is Placed<Choice> => call.node.kind === "choice");
    const isOpen = ({ node, block }: Placed<Choice>): boolean =>
      node.sticky && !node.condition && block.kind === "passage";
    if (exit || joins > 0 || choices.some(isOpen) || isUnclear(passage) || namedAsEnding(passage)) return [];
    const guards = choices.flatMap(guardsOf);
    const [guard] = guards;
    return guard && !endsOnPurpose(passage, guards) ? [{ passage, guard, goals: flowOf(passage).menus }] : [];
  }),
);

/** Whether a branch with text and no way on tests what the choices test, as `@if health <= 0:` does. */
function endsOnPurpose(passage: Passage, guards: readonly Excerpt[]): boolean {
  const { steps } = flowOf(passage);
  const namesOf = (codes: readonly (Excerpt | undefined)[]): string[] =>
    steps.filter(({ snippet }) => codes.includes(snippet.code)).flatMap(({ node }) => namesReadBy(node));
  // A flag that the passage raises itself only marks the first visit.
  const raised = steps.flatMap(({ sets }) =>
    sets.filter(({ value }) => /^(?:True|False)$/.test(value?.text ?? "")).map(({ key }) => key),
  );
  const tested = namesOf(guards).filter((name) => name !== "_visits" && name !== ".get" && !raised.includes(name));
  return outlineOf(passage).blocks.some((block) => {
    if (
      block.kind !== "branch" ||
      block.nodes.some(({ kind }) => kind === "choice" || kind === "jump" || kind === "if")
    )
      return false;
    return namesOf(block.owner.branches.map(({ condition }) => condition)).some((name) => tested.includes(name));
  });
}

export const shutPassagesIn = memoize(
  (story: BardicStory): readonly { passage: Passage; guard: Excerpt; proof: Proof }[] => {
    if (isDraft(story)) return [];
    const suspects = story.parts.flatMap(suspectsIn).filter(({ passage }) => !hookedIn(story).has(passage.name.text));
    const proofs = prove(story, suspects);
    return suspects.flatMap((suspect) => {
      const { passage, guard } = suspect;
      const [proof] = proofs.get(suspect)?.values() ?? [];
      const isHosted = (): boolean =>
        flowOf(passage).steps.some(({ node }) => namesReadBy(node).some((name) => story.python.supplies(name)));
      return proof && !isHosted() ? [{ passage, guard, proof }] : [];
    });
  },
);
