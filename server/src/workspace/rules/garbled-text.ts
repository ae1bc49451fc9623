import { memoize } from "../../core/collections";
import { basename } from "../../core/paths";
import type { Rule } from "../../core/rule";
import { firstLineOf, type SourceFile, type Span } from "../../core/text";
import { LOST } from "../unsaved-text";

export const garbledText: Rule = {
  code: "W302",
  name: "garbled-text",
  severity: "warning",
  help: {
    finds:
      "A file that the editor has opened in another encoding than it is saved in, or a word in which that has already left `�`.",
    why: "The editor shows `�` or `Ã©` in place of accents and curly quotes, and saving makes that permanent. In VS Code, run *Change File Encoding*, then *Reopen with Encoding*. If the file was saved so, type the letters again, or go back to an earlier copy.",
    wrong: ":: Start\nYou enter the caf�.\n+ [Leave] -> End\n\n:: End\nGoodbye.\n",
    right: ":: Start\nYou enter the café.\n+ [Leave] -> End\n\n:: End\nGoodbye.\n",
  },
  check({ story, report }) {
    for (const file of story.files) {
      if (file.storage.misread) {
        const at = file.text.includes(LOST) ? file.text.indexOf(LOST) : file.text.search(/\P{ASCII}/u);
        report(at < 0 ? firstLineOf(file) : { file, start: at, end: at + 1 }, ...describeMisreading(file));
        continue;
      }
      const lost = lostLetters(file);
      const comments = lost.length > 0 ? story.commentsIn(file) : [];
      const first = lost.find(({ start }) => !comments.some(({ span }) => span.start <= start && start < span.end));
      const hint = "The file was once saved in the wrong encoding. Type each such letter again.";
      if (first) report(first, `'${LOST}' stands in place of a lost letter`, { hint });
    }
  },
};

export function describeMisreading({ path, storage }: SourceFile): [message: string, details: { hint: string }] {
  const encoding = storage.encoding.toUpperCase();
  return [
    `'${basename(path)}' is saved as ${encoding}, but the editor has read it otherwise`,
    { hint: `Saving it would destroy its accents. Reopen it as ${encoding} first (in VS Code: Change File Encoding).` },
  ];
}

const MOST_LOST = 100;

const lostLetters = memoize((file: SourceFile): Span[] =>
  (file.text.includes(LOST) ? [...file.text.matchAll(/(?<=\p{L})\ufffd|\ufffd(?=\p{L})/gu)] : [])
    .slice(0, MOST_LOST)
    .map(({ index }) => ({ file, start: index, end: index + 1 })),
);
