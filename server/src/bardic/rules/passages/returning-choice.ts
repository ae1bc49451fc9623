import { memoize } from "../../../core/collections";
import { stronglyConnected } from "../../../core/cycles";
import { quote } from "../../fixes";
import { flowOf } from "../../infer/paths/passage-flow";
import { reachingIn, type Source } from "../../infer/paths/reaching";
import { namesReadBy } from "../../infer/sites";
import { dottedPath } from "../../python/tree";
import type { BardicStory } from "../../story";
import type { Choice, Syntax } from "../../syntax/tree";
import { callsIn, type Placed } from "../../syntax/walk";
import { successorsIn, callsTo } from "../../world/flow";
import { localOf } from "../../world/names";
import { defineRule } from "../define";
import { settingsOf } from "../places";

export const returningChoice = defineRule({
  code: "W137",
  name: "returning-choice",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds: "A one-time `*` choice whose text shows a value that changes before the player comes back.",
    why: "Bardic remembers a used choice by its printed text. With other text it counts as a new choice, and is offered again.",
    wrong:
      ":: Start\n~ coins = 3\n-> Well\n\n:: Well\n* [Toss one of your {coins} coins] -> Toss\n+ [Leave] -> End\n\n:: Toss\n~ coins -= 1\n+ [Back] -> Well\n\n:: End\nGoodbye.",
    right:
      ":: Start\n~ coins = 3\n-> Well\n\n:: Well\n* [Toss a coin] -> Toss\n+ [Leave] -> End\n\n:: Toss\n~ coins -= 1\n+ [Back] -> Well\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    for (const { node, block } of story.parts.flatMap(varyingIn)) {
      const { passage } = block;
      const circle = circlesIn(story).get(passage.name.text);
      const target = node.target.text === "@join" ? passage.name.text : node.target.text;
      if (!circle?.has(target)) continue;
      const own = flowOf(passage).steps.filter(({ snippet }) => snippet.node === node && snippet.role !== "arguments");
      const shown = own.filter(({ snippet }) => snippet.role !== "choice-condition");
      const keys = shown.flatMap((step) => namesReadBy(step.node).filter((name) => !localOf(name, step.snippet)));
      const settingsIn = (key: string, wanted: (name: string) => boolean): Source["steps"] =>
        reachingIn(story)
          .settings.get(key)
          ?.filter(({ step }) => wanted(step.point.passage?.name.text ?? "")) ?? [];
      // A flag that its target raises keeps it away.
      const guards = own.filter((step) => !shown.includes(step)).flatMap((step) => namesReadBy(step.node));
      if (
        guards.some((key) =>
          settingsIn(key, (name) => name === target).some(({ setting }) => setting.value?.kind === "literal"),
        )
      )
        continue;
      const changes = keys.flatMap((key) =>
        settingsIn(key, (name) => circle.has(name)).filter(({ step, setting }) => {
          const isCount = namesReadBy(step.node).includes(key) && setting.value !== undefined;
          const isNew =
            target !== passage.name.text &&
            step.point.passage?.name.text === target &&
            settingsIn(key, () => true).length > 1;
          return isCount || isNew;
        }),
      );
      const counter = keys.find((key) => key === "_turns" || key === "_visits");
      const [first] = changes;
      const name = counter ?? (first && dottedPath(first.setting.target));
      if (!name) continue;
      report(node.label, `${quote(name)} changes this one-time choice's text, so it comes back after it is used`, {
        hint: "Keep its text the same, or start it with '+' and give it a condition.",
        related: settingsOf(changes, `${quote(name)} changes here`),
      });
    }
  },
});

const varyingIn = memoize((part: Syntax) =>
  callsIn(part).filter(
    (call): call is Placed<Choice> =>
      call.node.kind === "choice" && !call.node.sticky && call.node.content.inlines.some(({ kind }) => kind !== "text"),
  ),
);

/** For each passage that the player can come back to, all those on the ways round. */
const circlesIn = memoize((story: BardicStory): ReadonlyMap<string, ReadonlySet<string>> => {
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
