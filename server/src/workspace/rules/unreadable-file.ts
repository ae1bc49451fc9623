import { basename } from "../../core/paths";
import type { Rule } from "../../core/rule";
import { firstLineOf } from "../../core/text";
import { TOO_LARGE } from "../disk";

export const unreadableFile: Rule = {
  code: "E301",
  name: "unreadable-file",
  severity: "error",
  help: {
    finds: `A story file that cannot be read: it holds binary data, ${TOO_LARGE}, or it cannot be opened.`,
    why: "Nothing in it is checked, and the compiler will most likely refuse it too. A word processor's document is binary even if its name ends in `.bard` or `.t`: save it as plain text.",
    wrong: "PK\0\0word/document.xml\n",
    right: ":: Start\nPlain text.\n+ [Leave] -> End\n\n:: End\nGoodbye.\n",
  },
  check({ story, report }) {
    for (const file of story.files)
      if (file.storage.unreadable)
        report(firstLineOf(file), `'${basename(file.path)}' cannot be checked: ${file.storage.unreadable}`);
  },
};
