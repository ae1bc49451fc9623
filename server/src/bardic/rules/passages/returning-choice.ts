import { memoize } from "../../../core/collections";
import { quote } from "../../fixes";
import { flowOf } from "../../infer/paths/passage-flow";
import type { Step } from "../../infer/paths/points";
import { reachingIn, type Source } from "../../infer/paths/reaching";
import { namesReadBy, sitesOf } from "../../infer/sites";
import { RESIZING, throwsDice } from "../../infer/values/calls";
import { evaluate } from "../../infer/values/evaluate";
import type { Callable } from "../../infer/values/value";
import { dottedPath, type PyNode, someNode } from "../../python/tree";
import type { BardicStory } from "../../story";
import type { Choice, Syntax } from "../../syntax/tree";
import { callsIn, type Placed } from "../../syntax/walk";
import { circlesIn } from "../../world/flow";
import { localOf } from "../../world/names";
import { defineRule } from "../define";
import { placeOf, settingsOf } from "../places";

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
          const isThrown = setting.value !== undefined && throwsDice(setting.value, reachingIn(story).scopeAt(step));
          return isCount || isNew || isThrown;
        }),
      );
      const counter = keys.find((key) => key === "_turns" || key === "_visits");
      const [first] = changes;
      const name =
        counter ??
        (first ? dottedPath(first.setting.target) : shown.flatMap((step) => changedByCall(step, target, story))[0]);
      if (!name) continue;
      report(node.label, `${quote(name)} changes this one-time choice's text, so it comes back after it is used`, {
        hint: "Keep its text the same, or start it with '+' and give it a condition.",
        related: settingsOf(changes, `${quote(name)} changes here`),
      });
    }
  },
});

/** What a step shows that is a throw of dice, or that a call in the passage `target` counts up or down. */
function changedByCall(shown: Step, target: string, story: BardicStory): string[] {
  const scope = reachingIn(story).scopeAt(shown);
  if (throwsDice(shown.node, scope)) return [placeOf(shown, shown.node).text];
  const passage = story.passages.get(target);
  const calls = (passage ? flowOf(passage).steps : []).flatMap(({ node, use }) =>
    use === "dropped" && node.kind === "call" && node.children[0]?.kind === "attribute" ? node.children[0] : [],
  );
  return sitesOf(shown.node).flatMap(({ node }) => {
    const isLength = node.kind === "call" && node.children[0]?.text === "len";
    const owner = dottedPath(isLength ? node.children[1] : node.kind === "attribute" ? node.children[0] : undefined);
    const counts = (method: PyNode): boolean =>
      isLength
        ? RESIZING.test(method.text)
        : evaluate(method, scope).some((value) => value.kind === "function" && countsAttribute(value, node.text));
    const isChanged = owner && calls.some((method) => dottedPath(method.children[0]) === owner && counts(method));
    return isChanged ? placeOf(shown, node).text : [];
  });
}

function countsAttribute({ node, scope }: Callable, name: string): boolean {
  if (scope.module?.stub) return name === "gold" && /^(?:spend|earn)$/.test(node.text);
  return someNode(node, ({ kind, children }) => kind === "augment" && dottedPath(children[0]) === `self.${name}`);
}

const varyingIn = memoize((part: Syntax) =>
  callsIn(part).filter(
    (call): call is Placed<Choice> =>
      call.node.kind === "choice" && !call.node.sticky && call.node.content.inlines.some(({ kind }) => kind !== "text"),
  ),
);
