import { basename } from "../../../core/paths";
import { firstLineOf, type SourceFile, type Span, textOf } from "../../../core/text";
import type { BardicStory } from "../../story";
import { defineRule } from "../define";

export const misreadEncoding = defineRule({
  code: "E109",
  name: "misread-encoding",
  severity: "error",
  help: {
    finds:
      "A file that is not saved as UTF-8, or whose byte-order mark stands before something other than prose. The mark is invisible, and some Windows editors add it unasked.",
    why: "Bardic reads only UTF-8, and refuses other encodings. It takes a byte-order mark for text, so that a header, an import or a directive on the first line is lost. In VS Code, run *Change File Encoding*: first *Reopen with Encoding* if the accents look wrong, then *Save with Encoding*, and pick *UTF-8*.",
    wrong: "\ufeff:: Start\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  check({ story, report }) {
    const hint = "Save the file as UTF-8, with no byte-order mark.";
    for (const file of story.files) {
      const { encoding, byteOrderMark } = file.storage;
      const name = basename(file.path);
      if (encoding !== "utf-8") {
        const span = encoding.startsWith("utf-16") ? firstLineOf(file) : firstAccentIn(file);
        if (span)
          report(span, `Bardic cannot read '${name}', because it is saved as ${encoding.toUpperCase()}`, {
            hint: file.storage.misread ? "Reopen it in that encoding, and only then save it as UTF-8." : hint,
          });
      } else if (byteOrderMark) {
        const harm = harmOfMark(file, story);
        if (harm) report(firstLineOf(file), `'${name}' starts with a byte-order mark, so ${harm}`, { hint });
      }
    }
  },
});

function firstAccentIn(file: SourceFile): Span | undefined {
  const match = /\P{ASCII}/u.exec(file.text);
  return match ? { file, start: match.index, end: match.index + match[0].length } : undefined;
}

function harmOfMark(file: SourceFile, { parts: [top] }: BardicStory): string | undefined {
  const first = textOf(firstLineOf(file)).trim();
  if (first.startsWith("::")) return "Bardic does not see the passage on its first line";
  const imports = top?.imports.filter(({ text }) => /^\s*[a-z]/.test(text)) ?? [];
  const at = top?.imports.findIndex((line) => line.file === file) ?? -1;
  const last = imports.at(-1);
  if (last && at >= 0 && at <= (top?.imports.indexOf(last) ?? -1)) return "Bardic runs none of the imports below it";
  if (/^(?:@|<<|->|[~+*] )/.test(first)) return "Bardic does not understand its first line";
  const isInPassage = !top?.lines.some((line) => line.file === file);
  return first.startsWith("#") && isInPassage ? "the player reads the comment on its first line" : undefined;
}
