import { memoize } from "../../../core/collections";
import type { Fix } from "../../../core/finding";
import { guessedFix, quote } from "../../fixes";
import { type Found, namesIn, spanOf } from "../../world/names";
import { outcomeOf } from "../outcomes";
import type { Read } from "../../python/facts";
import { ENGINE_BUILTINS } from "../../python/vocabulary";
import type { Syntax } from "../../syntax/tree";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const hiddenVariable = defineRule({
  code: "W114",
  name: "hidden-variable",
  severity: "warning",
  help: {
    finds:
      "A story variable or an import that is used inside a `lambda` or a comprehension, anywhere but in a `@py:` block. Only what follows the first `in` can see it.",
    why: "The name is undefined there: the player reads `{ERROR: …}`, a branch never shows, or the game stops. From Python 3.12 on, comprehensions in `[…]` and `{…}` do work, and are not reported if `.python-version`, `runtime.txt`, `pyproject.toml` or the project's virtual environment names such a version.",
    wrong: ":: Start\n~ ace = 1\n~ lucky = any(card == ace for card in [1, 2])\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right:
      ":: Start\n@py:\nace = 1\nlucky = any(card == ace for card in [1, 2])\n@endpy\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    const reported = new Set<object>();
    for (const { use, isLocal } of story.parts.flatMap(innerReadsIn)) {
      const { node, inner } = use.fact;
      if (!inner || reported.has(use.snippet) || !(isLocal || variablesIn(story).has(node.text))) continue;
      const isInlined = inner.kind === "comprehension" && inner.text !== "(";
      if (isInlined && (story.python.version ?? 0) >= 12) continue;
      reported.add(use.snippet);
      const where = inner.kind === "comprehension" ? "comprehension" : "function";
      report(
        spanOf(use),
        `${isInlined ? "Before Python 3.12, this" : "This"} ${where} cannot see ${quote(node.text)}, so ${outcomeOf(use.snippet)}`,
        {
          hint: "Work the value out in a '@py:' block.",
          fixes: asBlock(use),
        },
      );
    }
  },
});

const innerReadsIn = memoize((part: Syntax) => {
  const { reads, localReads } = namesIn(part);
  const isHidden = ({ snippet, fact }: Found<Read>): boolean =>
    fact.inner !== undefined && snippet.role !== "python" && !ENGINE_BUILTINS.has(fact.node.text);
  const found = localReads
    .filter((use) => isHidden(use) && !use.local.lost)
    .map((use): { use: Found<Read>; isLocal: boolean } => ({ use, isLocal: true }));
  for (const uses of reads.values()) for (const use of uses) if (isHidden(use)) found.push({ use, isLocal: false });
  return found;
});

function asBlock({ snippet: { role, block, code, line } }: Found<Read>): Fix[] {
  if (role !== "statement" || block?.kind !== "passage" || code.end !== line.end) return [];
  return [guessedFix("Move it into a '@py:' block", line, `@py:\n${code.text}\n@endpy`)];
}
