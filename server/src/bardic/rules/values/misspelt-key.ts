import { groupBy, joinEach, memoize } from "../../../core/collections";
import { quote } from "../../fixes";
import { eachSite } from "../../infer/faults";
import type { Step } from "../../infer/paths/points";
import { lookUpOf, recordsIn } from "../../infer/records";
import { isDraft } from "../../infer/unset";
import { evaluate } from "../../infer/values/evaluate";
import { inferenceIn } from "../../infer/values/inference";
import { areAll, constantOf, withoutNone, type Values } from "../../infer/values/value";
import { ownersOf, type Write, writesIn } from "../../infer/values/writes";
import type { PyNode } from "../../python/tree";
import type { BardicStory } from "../../story";
import { localOf } from "../../world/names";
import { defineRule } from "../define";
import { outcomeOf } from "../outcomes";
import { placeOf } from "../places";
import { insideOf, isEverGiven, slipsAmong } from "./strings";

export const misspeltKey = defineRule({
  code: "W133",
  name: "misspelt-key",
  severity: "warning",
  needsEveryStory: true,
  help: {
    finds:
      "A key that a dictionary never has, and that is one slip away from a key that it does have. Where every use of the dictionary is in sight, any key that is looked up and never set.",
    why: "Looking it up fails with a `KeyError`, or silently gives the default. Setting it adds a second entry and leaves the first as it was.",
    wrong: ':: Start\n~ stats = {"health": 5}\nHealth: {stats["helth"]}\n+ [Leave] -> End\n\n:: End\nGoodbye.',
    right: ':: Start\n~ stats = {"health": 5}\nHealth: {stats["health"]}\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  check({ story, report }) {
    if (!story.complete) return;
    const lookUps: { step: Step; node: PyNode; key: PyNode; owner: PyNode; suggestions: string[] }[] = [];
    eachSite(
      story,
      ({ node }) => lookUpOf(node)?.[1]?.kind === "string",
      ({ node, optional }, step, scope) => {
        const [owner, key] = lookUpOf(node) ?? [];
        const values = owner ? withoutNone(evaluate(owner, scope)) : [];
        if (!owner || !key || !areAll(values, "dict")) return;
        const suggestions = slipsAmong(key.text, keysOf(values, story));
        if (suggestions.length > 0) lookUps.push({ step, node, key, owner, suggestions });
        else if (
          node.kind === "subscript" &&
          owner.kind === "name" &&
          !optional &&
          !localOf(owner.text, step.snippet)
        ) {
          const record = step.snippet.block?.kind === "passage" ? recordsIn(story).get(owner.text) : undefined;
          const isMissing = record && !record.get(key.text)?.some(({ kind }) => kind !== "augment");
          if (isMissing && !step.optional && !isDraft(story))
            report(
              insideOf(step, key),
              `${quote(key.text)} is no key of ${quote(owner.text)}, so ${outcomeOf(step.snippet)}`,
              {
                hint: `Give it a first value where ${quote(owner.text)} is made.`,
              },
            );
        }
      },
    );
    for (const [text, uses] of groupBy(lookUps, ({ key }) => key.text)) {
      const sets = uses.filter(({ node }) => node.kind === "set-subscript");
      // One that is both set and read is a key in its own right.
      if (sets.length > 0 ? sets.length < uses.length || uses.length > 1 : isEverGiven(text, story)) continue;
      for (const { step, node, key, owner, suggestions } of uses) {
        const outcome =
          node.kind === "subscript"
            ? outcomeOf(step.snippet)
            : node.kind === "set-subscript"
              ? "this adds one that nothing reads"
              : "it is never found";
        report(insideOf(step, key), `${quote(text)} is no key of ${quote(placeOf(step, owner).text)}, so ${outcome}`, {
          suggestions,
        });
      }
    }
  },
});

/** Those that it is made with; for one that starts empty, those that the story sets. */
function keysOf(values: Values, story: BardicStory): Values {
  const made = values.flatMap((value) => (value.kind === "instance" && value.origin ? [value.origin.node] : []));
  const keys = made.length === 1 && made[0] ? keysWrittenIn(made[0]) : joinEach(made, keysWrittenIn);
  if (keys.length > 0 || made.length === 0) return keys;
  const isOwn = (write: Write): boolean =>
    ownersOf(write, inferenceIn(story)).some(
      (owner) => owner.kind === "instance" && owner.origin && made.includes(owner.origin.node),
    );
  return inferenceIn(story).remember(made[0] ?? story, "set keys", () =>
    [...writesIn(story)].flatMap(([key, writes]) =>
      key[0] === "[" && writes.some((write) => write.value?.kind !== "augment" && isOwn(write))
        ? constantOf(key.slice(1, -1))
        : [],
    ),
  );
}

const keysWrittenIn = memoize(({ children }: PyNode): Values =>
  joinEach(children, ({ kind, text, children: [key] }) =>
    kind === "keyword" ? constantOf(text) : kind === "pair" && key?.kind === "string" ? constantOf(key.text) : [],
  ),
);
