import type { Report } from "../../../core/rule";
import { didYouMean } from "../../../core/suggest";
import { quote } from "../../fixes";
import { namesIn } from "../../world/names";
import type { PyNode } from "../../python/tree";
import type { BardicStory } from "../../story";
import type { Snippet } from "../../syntax/snippets";
import { outcomeOf } from "../outcomes";
import { variablesIn } from "../../world/variables";
import { defineRule } from "../define";

export const missingImport = defineRule({
  code: "E122",
  name: "missing-import",
  severity: "error",
  help: {
    finds:
      "An import of a name that one of your own Python files does not define, or a slip in the name of such a file.",
    why: "At the top of the story, the game does not start. Modules that are installed elsewhere are not checked.",
    wrong:
      "from heroes import Heor\n\n:: Start\n~ hero = Heor()\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- heroes.py\nclass Hero:\n    health = 10",
    right:
      "from heroes import Hero\n\n:: Start\n~ hero = Hero()\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- heroes.py\nclass Hero:\n    health = 10",
  },
  check({ story, report }) {
    const reported = new Set<string>();
    for (const part of story.parts) {
      for (const { snippet, fact } of namesIn(part).imports) {
        const key = `${snippet.code.start} ${fact.start} ${snippet.code.file.path}`;
        if (!reported.has(key) && checkImport(story, snippet, fact, report) === "no module") reported.add(key);
      }
    }
  },
});

function checkImport(story: BardicStory, snippet: Snippet, node: PyNode, report: Report): "no module" | undefined {
  const { evaluator } = variablesIn(story);
  const { code } = snippet;
  const module = evaluator.importedModule(node.text);
  const [taken] = node.children;
  if (!taken) return undefined;
  if (module) {
    const { members, open, title } = evaluator.shapeOf({ kind: "module", module });
    if (open || members.has(taken.text) || story.python.modulesIn(node.text)?.includes(taken.text)) return undefined;
    const message = `There is no ${quote(taken.text)} in ${title}, so ${outcomeOf(snippet)}`;
    report(code.slice(taken.start, taken.end), message, didYouMean(taken.text, members.keys()));
    return undefined;
  }
  // Only inside one of the author's own packages is a module that cannot be found surely missing.
  const dot = node.text.lastIndexOf(".");
  const name = node.text.slice(dot + 1);
  const siblings = dot > 0 ? story.python.modulesIn(node.text.slice(0, dot)) : undefined;
  const { suggestions } = didYouMean(name, siblings ?? []);
  const at = code.text.indexOf(`.${name}`, node.start) + 1;
  if (suggestions.length > 0 && !siblings?.includes(name) && at > 0)
    report(code.slice(at, at + name.length), `There is no module ${quote(node.text)}, so ${outcomeOf(snippet)}`, {
      suggestions,
    });
  return "no module";
}
