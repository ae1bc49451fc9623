import { addTo, memoize } from "../../../core/collections";
import { quote } from "../../fixes";
import { reachingIn } from "../../infer/paths/reaching";
import { flowIn } from "../../infer/paths/story-flow";
import { namesReadBy } from "../../infer/sites";
import { itemsOf } from "../../infer/values/items";
import { familyOf } from "../../infer/values/value";
import { dottedPath } from "../../python/tree";
import type { BardicStory } from "../../story";
import type { Passage } from "../../syntax/tree";
import { defineRule } from "../define";
import { nameOf } from "../places";
import { type Kept, keptIn } from "./kept";

export const unsavedValue = defineRule({
  code: "I142",
  name: "unsaved-value",
  severity: "info",
  needsEveryStory: true,
  help: {
    finds:
      "A variable that holds a set, a function of the story's own, or a dictionary with numbers for keys, and that another passage reads.",
    why: 'A saved game is JSON. On loading, a set comes back as text, a function as `None`, and the key `1` as `"1"`. A story that is never saved is not harmed.',
    wrong: ":: Start\n~ seen = set()\n+ [On] -> End\n\n:: End\nYou saw {len(seen)} rooms.",
    right: ":: Start\n~ seen = []\n+ [On] -> End\n\n:: End\nYou saw {len(seen)} rooms.",
  },
  check({ story, report }) {
    const reported = new Set<string>();
    for (const { step, setting, value, inside } of keptIn(
      story,
      (kept) => lossOf(kept) !== undefined && isReadElsewhere(kept, story),
    )) {
      const name = dottedPath(setting.target) || setting.target.text;
      const [what, becomes, hint] = lossOf({ step, setting, value, inside }) ?? [];
      if (reported.has(name)) continue;
      reported.add(name);
      report(
        nameOf(step, setting.target),
        `${quote(name)} ${inside ? "holds" : "is"} ${what}, which a saved game brings back ${becomes}`,
        { hint },
      );
    }
  },
});

function lossOf({ value }: Kept): [what: string, becomes: string, hint: string] | undefined {
  if (familyOf(value) === "set") return ["a set", "as text", "Use a list."];
  if (value.kind === "function" && !value.scope.module)
    return ["a function", "as None", "Define it in each passage that calls it, or make it a method."];
  const keys = familyOf(value) === "dict" ? itemsOf([value]) : [];
  if (!keys.some((key) => familyOf(key) === "number")) return undefined;
  return ["a dictionary with numbers for keys", "with text for keys", "Use text for its keys, or a list."];
}

/** Loading runs the saved passage again, which makes its own variables anew. */
function isReadElsewhere({ step, setting: { key } }: Kept, story: BardicStory): boolean {
  const setters = new Set(
    reachingIn(story)
      .settings.get(key)
      ?.map((other) => other.step.point.passage),
  );
  return (
    readersIn(story)
      .get(key)
      ?.some((passage) => passage !== step.point.passage && !setters.has(passage)) ?? false
  );
}

const readersIn = memoize((story: BardicStory) => {
  const readers = new Map<string, (Passage | undefined)[]>();
  for (const { node, point } of flowIn(story).steps)
    for (const key of namesReadBy(node)) addTo(readers, key, point.passage);
  return readers;
});
