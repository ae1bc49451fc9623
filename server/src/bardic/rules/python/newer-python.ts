import { memoize } from "../../../core/collections";
import { guessedFix } from "../../fixes";
import { snippetsIn } from "../../syntax/snippets";
import type { Syntax } from "../../syntax/tree";
import { defineRule } from "../define";
import { outcomeOf } from "../outcomes";
import { placeOf } from "../places";

export const newerPython = defineRule({
  code: "E140",
  name: "newer-python",
  severity: "error",
  help: {
    finds:
      "Python that only a later version reads than the one that the project names in `.python-version`, `runtime.txt`, its virtual environment or `pyproject.toml`. The commonest is an f-string with its own quotation marks inside its braces, which needs 3.12.",
    why: "On that version it is a syntax error. Where the project names no version, all that any version reads is taken.",
    wrong:
      ':: Start\n~ crew = {"cook": "Ann"}\n~ line = f"{crew["cook"]} cooks"\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- .python-version\n3.11',
    right:
      ':: Start\n~ crew = {"cook": "Ann"}\n~ line = f"{crew[\'cook\']} cooks"\n+ [Leave] -> End\n\n:: End\nGoodbye.\n--- .python-version\n3.11',
  },
  check({ story, report }) {
    for (const snippet of story.parts.flatMap(remarkableIn)) {
      const { version } = story.python;
      const remark = version === undefined ? undefined : snippet.facts.remarks.find(({ since = 0 }) => since > version);
      if (!remark) continue;
      const span = placeOf({ snippet }, remark);
      const isQuote = remark.message.includes("quotation") && !(span.text.includes('"') && span.text.includes("'"));
      const swapped = span.text.replace(/["']/g, (mark) => (mark === '"' ? "'" : '"'));
      const outcome =
        snippet.role === "statement" && snippet.block?.kind === "passage"
          ? "Bardic refuses the story"
          : outcomeOf(snippet);
      report(span, `Python 3.${version}, which this project names, cannot read ${remark.message}, so ${outcome}`, {
        hint: `That needs Python 3.${remark.since}.`,
        fixes: isQuote ? [guessedFix("Use the other quotation marks", span, swapped)] : [],
      });
    }
  },
});

const remarkableIn = memoize((part: Syntax) =>
  snippetsIn(part).filter(({ facts, broken }) => facts.remarks.length > 0 && !broken),
);
