import { memoize } from "../../../core/collections";
import { lineNumberOf, type SourceFile, type Span } from "../../../core/text";
import { loadedFiles } from "../../world/add-ons";
import { defineRule, example } from "../define";
import { LONGEST_LIST } from "../properties/list-too-long";
import { LOADER } from "./missing-data-file";

const GAME = example(...LOADER, "+ FileToListInt 'list.txt' ->(&credits);", "class FileToListInt: FileToProp;");

export const notIntegerList = defineRule({
  code: "W276",
  name: "not-integer-list",
  severity: "warning",
  help: {
    finds: "A file for a `FileToListInt` that is not whole numbers with commas between them, or has more than 13,106.",
    why: "The module checks nothing. Brackets, words and a final comma each become 0, and numbers with no comma between them are lost.",
    wrong: `${GAME}--- list.txt\n[1, 2, 3]\n`,
    right: `${GAME}--- list.txt\n1, 2, 3\n`,
  },
  check({ story: { world, project }, report }) {
    for (const { loader, name } of loadedFiles(world)) {
      const reader = loader.get("setProperty")?.owner.name ?? "FileToListInt";
      const isPlain = loader.isA("FileToListInt") && (reader === "FileToListInt" || reader === "FileToProp");
      const file = isPlain ? project.dataFile(name.name) : undefined;
      const fault = file && !file.storage.unreadable ? faultIn(file) : undefined;
      if (!fault) continue;
      report(name.span, `'${name.name}' is not a list of integers: ${fault.reason}`, {
        hint: fault.hint,
        related: [{ span: fault.span, message: "Here" }],
      });
    }
  },
});

const LONGEST_SHOWN = 20;

const faultIn = memoize((file: SourceFile): { span: Span; reason: string; hint: string } | undefined => {
  let start = 0;
  for (const [place, piece] of file.text.split(",").entries()) {
    const item = piece.trim();
    const span = { file, start: start + piece.indexOf(item), end: start + piece.indexOf(item) + item.length };
    if (place === LONGEST_LIST)
      return { span, reason: "TADS 3 allows only 13,106", hint: "Split it into several files." };
    if (!/^[+-]?\s*\d+$/.test(item) || Math.abs(Number(item) + 0.5) > 2 ** 31) {
      const shown = item.replace(/\s+/g, " ").slice(0, LONGEST_SHOWN);
      const reason = `line ${lineNumberOf(span)} has ${item ? `'${shown}'` : "an empty item"}`;
      return { span, reason, hint: "Write only whole numbers, with a comma between each two." };
    }
    start += piece.length + 1;
  }
  return undefined;
});
