import { joinEach } from "../../../core/collections";
import { didYouMean, NameIndex } from "../../../core/suggest";
import { quote } from "../../fixes";
import { attributesOf, isBornWith, writtenNear } from "../../infer/attributes";
import type { Step, Setting } from "../../infer/paths/points";
import { reachingIn } from "../../infer/paths/reaching";
import { evaluate } from "../../infer/values/evaluate";
import { inferenceIn } from "../../infer/values/inference";
import { familyOf, withoutNone } from "../../infer/values/value";
import { dottedPath, type PyNode } from "../../python/tree";
import type { BardicStory } from "../../story";
import { snippetsIn } from "../../syntax/snippets";
import { namesIn } from "../../world/names";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";
import { nameOf } from "../places";
import { isSlipFor } from "../slips";

export const misspeltAssignment = defineRule({
  code: "W134",
  name: "misspelt-assignment",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A variable or an attribute that is set in one place and never read, and whose name is one slip away from one that is in use.",
    why: "It makes a new variable, and the one that was meant keeps its old value.",
    wrong: ":: Start\n~ has_lamp = False\n~ has_lmap = True\nLamp: {has_lamp}\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ has_lamp = False\n~ has_lamp = True\nLamp: {has_lamp}\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    if (variablesIn(story).open) return;
    const reaching = reachingIn(story);
    const { read } = reaching;
    const isAssigned = (key: string): boolean =>
      reaching.settings.get(key)?.some(({ step }) => step.node.kind === "assign") ?? false;
    let index: NameIndex | undefined;
    const variables = (): NameIndex =>
      (index ??= new NameIndex(
        [...reaching.settings.keys()].filter((key) => key[0] !== "." && read.has(key) && isAssigned(key)),
      ));
    for (const [key, [only, second]] of reaching.settings) {
      if (!only || second || read.has(key)) continue;
      const { step, setting } = only;
      const { target } = setting;
      if (step.node.kind !== "assign" || step.node.text !== "" || target.text[0] === "_") continue;
      const close = key[0] === "." ? attributesLike(step, target, story) : variables().closestTo(key);
      // Names that get their first values side by side are each meant.
      const isTwin = (name: string): boolean =>
        reaching.settings.get(key[0] === "." ? `.${name}` : name)?.some((other) => isBeside(only, other)) ?? false;
      const suggestions = close.filter((name) => isSlipFor(target.text, name) && !isTwin(name));
      if (suggestions.length === 0 || isMentioned(target.text, story)) continue;
      report(nameOf(step, target), `${quote(dottedPath(target) || target.text)} is set only here and never read`, {
        suggestions,
      });
    }
  },
});

function isBeside(one: { step: Step; setting: Setting }, other: typeof one): boolean {
  const [a, b] = [one.setting.value, other.setting.value];
  const isAlike = a?.kind === b?.kind && a?.text === b?.text;
  return isAlike && one.step.snippet.block === other.step.snippet.block;
}

function attributesLike(step: Step, { text, children: [owner] }: PyNode, story: BardicStory): string[] {
  const inference = inferenceIn(story);
  const values = owner ? withoutNone(evaluate(owner, reachingIn(story).scopeAt(step))) : [];
  if (values.some((value) => familyOf(value) ?? isBornWith(value, text, inference))) return [];
  const born = joinEach(values, (value) => attributesOf(value, inference));
  return didYouMean(text, [...born, ...writtenNear(text, dottedPath(owner), story)]).suggestions;
}

/** By a key of `_state`, in code that cannot be read or that a `try` guards, or in the project's Python. */
function isMentioned(name: string, story: BardicStory): boolean {
  const inStory = story.parts.some((part) => {
    const { reads, keys, probes } = namesIn(part);
    const isInBroken = snippetsIn(part).some(({ broken, code }) => broken && code.text.includes(name));
    return reads.has(name) || probes.has(name) || keys.some(({ fact }) => fact.node.text === name) || isInBroken;
  });
  const inModules = [...inferenceIn(story).modules].some(({ file }) => file.text.includes(`.${name}`));
  return inStory || inModules || story.options.hostNames.includes(name) || story.python.mentions(name);
}
