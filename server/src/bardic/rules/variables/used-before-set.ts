import { quote } from "../../fixes";
import { flowOf } from "../../infer/paths/passage-flow";
import { reachingIn } from "../../infer/paths/reaching";
import { placesAlong } from "../../infer/paths/route";
import { type UnsetRead, unsetReadsIn } from "../../infer/unset";
import type { BardicStory } from "../../story";
import { defineRule } from "../define";
import { outcomeOf } from "../outcomes";
import { nameOf, placeOf, settingsOf } from "../places";

export const usedBeforeSet = defineRule({
  code: "W105",
  name: "used-before-set",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A variable, or an attribute that the story adds to an object, that is sure to be read before anything has set it.",
    why: "The game stops, or the player reads `{ERROR: …}`. A passage's top-level `~` lines and `@py:` blocks all run first, before any of its `@if` and `@for`.",
    wrong: ":: Start\n~ gold = gold + 1\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ':: Start\n~ gold = _state.get("gold", 0) + 1\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  check({ story, report }) {
    for (const { step, site, key, ways } of unsetReadsIn(story).filter((read) => isAlwaysUnset(read, story))) {
      const name = quote(placeOf(step, site.node).text);
      const settings = reachingIn(story).settings.get(key) ?? [];
      const isReordered = settings.some(
        (other) =>
          other.step.point.passage === step.point.passage && other.step.snippet.code.start < step.snippet.code.start,
      );
      report(nameOf(step, site.node), `${name} is not set yet, so ${outcomeOf(step.snippet)}`, {
        hint:
          isReordered && step.snippet.mode === "statements"
            ? "Top-level code runs before every '@if' and '@for' of its passage. Set it in top-level code too."
            : "Give it a first value before this.",
        related: [...placesAlong(ways), ...settingsOf(settings, `${name} is set here`)],
      });
    }
  },
});

/** Whether every player meets it: no route sets it first, or none does before the first visit. */
export function isAlwaysUnset({ isSure, key, step, ways }: UnsetRead, story: BardicStory): boolean {
  if (isSure || ways.every(({ call, test }) => call?.kind !== "choice" && !test)) return true;
  const { steps } = step.point.passage ? flowOf(step.point.passage) : { steps: [step] };
  const at = steps.indexOf(step);
  return (
    reachingIn(story)
      .settings.get(key)
      ?.every((other) => steps.includes(other.step, at)) ?? false
  );
}
