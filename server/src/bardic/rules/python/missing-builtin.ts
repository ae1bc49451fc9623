import { addImport, quote } from "../../fixes";
import { namesIn, spanOf } from "../../world/names";
import { outcomeOf } from "../outcomes";
import { WITHHELD_BUILTINS } from "../../python/vocabulary";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const missingBuiltin = defineRule({
  code: "E115",
  name: "missing-builtin",
  severity: "error",
  help: {
    finds:
      "One of Python's built-ins that Bardic's engine does not offer, such as `pow`, `next`, `chr` or `ValueError`, or a `class` statement.",
    why: "The engine offers only 28 built-ins. Any other is an undefined name: the game stops, the player reads `{ERROR: …}`, or a branch never shows. Import it from `builtins` at the top of the story.",
    wrong: ":: Start\nArea: {pow(3, 2)}\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: "from builtins import pow\n\n:: Start\nArea: {pow(3, 2)}\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    const variables = variablesIn(story);
    for (const { reads, others } of story.parts.map(namesIn)) {
      for (const [name, uses] of reads) {
        if (!WITHHELD_BUILTINS.has(name)) continue;
        for (const use of uses) {
          if (variables.mayHave(name, use.snippet.block?.passage)) continue;
          const line = `from builtins import ${name}`;
          report(spanOf(use), `Bardic does not offer Python's ${quote(name)}, so ${outcomeOf(use.snippet)}`, {
            hint: `Put '${line}' at the top of the story.`,
            fixes: [addImport(story.entry, line)],
          });
        }
      }
      for (const { snippet, fact } of others) {
        const [name] = fact.children;
        if (fact.kind !== "class" || !name) continue;
        const message = `Bardic cannot define the class ${quote(name.text)} in a story, so ${outcomeOf(snippet)}`;
        report(snippet.code.slice(name.start, name.end), message, { hint: "Move it to a '.py' file, and import it." });
      }
    }
  },
});
