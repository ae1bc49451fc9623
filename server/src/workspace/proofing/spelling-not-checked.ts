import type { Rule } from "../../core/rule";
import { spellingOf } from "../../core/spelling";
import { firstLineOf } from "../../core/text";

export const spellingNotChecked: Rule = {
  code: "I331",
  name: "spelling-not-checked",
  severity: "info",
  help: {
    finds: "A story that is not in English, and has no dictionary of its own.",
    why: "storylint carries only English. For another language, get its Hunspell dictionary, a `.dic` and an `.aff` file such as LibreOffice uses, and name the `.dic` file under `spelling.dictionary` in `storylint.json`.",
    wrong: ":: End\nDe deur van de vuurtoren staat wijd open.\n",
    right: [
      ":: End\nDe vuurtoren staat open.",
      '--- storylint.json\n{ "spelling": { "dictionary": "nl.dic" } }',
      "--- nl.dic\n4\nde\nopen\nstaat\nvuurtoren",
      "--- nl.aff\nSET UTF-8\n",
    ].join("\n"),
  },
  reads: "prose",
  check({ story, report }) {
    // The game itself says it for the files that lie beside it.
    if (story.options.proofing?.ignoresSpelling || story.isLeftOut || !spellingOf(story).isForeign) return;
    report(firstLineOf(story.entry), "Spelling was not checked, since this story does not seem to be in English", {
      hint: 'Name a Hunspell dictionary for it in storylint.json: "spelling": { "dictionary": "path/to/language.dic" }.',
    });
  },
};
