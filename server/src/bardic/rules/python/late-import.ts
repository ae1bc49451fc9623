import type { Fix } from "../../../core/finding";
import { basename } from "../../../core/paths";
import { addImport, lineOf, quote } from "../../fixes";
import type { BardicStory } from "../../story";
import type { Excerpt } from "../../syntax/excerpt";
import { meantCode } from "../../syntax/lookalikes";
import { lookalikesIn } from "../../syntax/walk";
import { defineRule } from "../define";

export const lateImport = defineRule({
  code: "E121",
  name: "late-import",
  severity: "error",
  help: {
    finds:
      "An `import` line that is not at the very top of the story. The top of an included file does not count, unless only imports and comments come before it.",
    why: "The import never runs, so its names are undefined. Below a passage's header, the player reads the line as prose.",
    wrong: ":: Start\nfrom math import pi\nPi is {pi}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: "from math import pi\n\n:: Start\nPi is {pi}.\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    for (const { line, meant, block } of story.parts.flatMap(lookalikesIn)) {
      if (meant !== "import") continue;
      report(line, `${quote(line.text)} never runs${block ? ", and the player reads it as prose" : ""}`, {
        hint: `Move it to the very top of ${basename(story.entry.path)}, above '@metadata', '@start' and '@include'.`,
        fixes: [moveToTop(line, story)],
      });
    }
  },
});

function moveToTop(line: Excerpt, { entry, parts }: BardicStory): Fix {
  const { text } = meantCode(line);
  const removal = { span: lineOf(line, true), text: "" };
  if (parts[0]?.imports.some((other) => other.text.trim() === text))
    return { title: "Remove it: the story imports this already", safe: true, edits: [removal] };
  return { title: "Move it to the top of the story", safe: false, edits: [removal, ...addImport(entry, text).edits] };
}
