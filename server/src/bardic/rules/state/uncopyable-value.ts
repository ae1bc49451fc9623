import { guessedFix, quote } from "../../fixes";
import { areAll, titleOf } from "../../infer/values/value";
import { dottedPath } from "../../python/tree";
import { defineRule } from "../define";
import { nameOf, placeOf } from "../places";
import { isUncopyable, keptIn } from "./kept";

export const uncopyableValue = defineRule({
  code: "E141",
  name: "uncopyable-value",
  severity: "error",
  needsEveryStory: true,
  help: {
    finds:
      "An open file, a reader of one, a lock, a database connection, a generator, or the `keys()`, `values()` or `items()` of a dictionary, that is still in a variable when the player next chooses. The name after `with … as` stays a variable too.",
    why: "Bardic copies every variable at each choice, for undo. These cannot be copied, so the game stops there. A name that starts with `_` is not kept.",
    wrong: ':: Start\n~ prices = {"eel": 2}\n~ wares = prices.keys()\n+ [Leave] -> End\n\n:: End\nGoodbye.',
    right: ':: Start\n~ prices = {"eel": 2}\n~ wares = list(prices.keys())\n+ [Leave] -> End\n\n:: End\nGoodbye.',
  },
  check({ story, report }) {
    for (const { step, setting, value, inside } of keptIn(story, (kept) => isUncopyable(kept.value))) {
      const name = dottedPath(setting.target) || setting.target.text;
      const isFile = areAll([value], "file", "resource");
      const span =
        setting.value && !isFile && !inside && setting.value.kind !== "item" ? placeOf(step, setting.value) : undefined;
      report(
        nameOf(step, setting.target),
        `${quote(name)} ${inside ? "holds" : "is"} ${titleOf(value)}, which undo cannot copy, so the game stops at the next choice`,
        {
          hint:
            isFile && inside
              ? "Open it only where it is needed, and keep what it gives."
              : isFile
                ? `Name it '_${setting.target.text}', which Bardic does not keep.`
                : "Make a list of it, with 'list(…)'.",
          fixes: span ? [guessedFix("Put 'list(…)' round it", span, `list(${span.text})`)] : [],
        },
      );
    }
  },
});
