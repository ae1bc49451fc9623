import { basename } from "../../../core/paths";
import { lineNumberOf } from "../../../core/text";
import { quote } from "../../fixes";
import { defineRule } from "../define";

export const duplicatePassage = defineRule({
  code: "E002",
  name: "duplicate-passage",
  severity: "error",
  help: {
    finds: "A passage with the same name as an earlier one, in any file of the story.",
    why: "Bardic refuses to compile the story. Rename one of the two, or join them.",
    wrong: ":: Start\n+ [Leave] -> End\n\n:: End\nYou win.\n\n:: End\nYou lose.",
    right: ":: Start\n+ [Leave] -> End\n\n:: End\nYou win.",
  },
  check({ story, report }) {
    for (const { name } of story.duplicates) {
      const first = story.passages.get(name.text)?.name;
      if (!first || name.text === "") continue;
      report(name, `Duplicate passage ${quote(name.text)}`, {
        hint: `The first is on line ${lineNumberOf(first)} of ${basename(first.file.path)}. Rename one of them.`,
        related: [{ span: first, message: "The first passage of this name" }],
      });
    }
  },
});
