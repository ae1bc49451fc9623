import type { Span } from "../../../core/text";
import { codeIn } from "../../infer";
import { defineRule, example } from "../define";

const hall = (half: string): string => example(`hall: Room 'Hall' "Half of them is <<${half}>>. " lamps = 8;`);

/** What reads as the rest of an expression: no two words in a row, and no tag. */
const REST = /^>?\s*[-\w(][\w\s().,+*/%&|?:=!>[\]'-]{0,120}?(?=>>)/;
const QUOTED = /'[^']*'/g;

export const embeddingCutShort = defineRule({
  code: "W287",
  name: "embedding-cut-short",
  severity: "warning",
  help: {
    finds: "A `>>` that is meant as an operator inside `<< >>`, and is not in brackets.",
    why: "The first `>>` ends the expression. The player sees the wrong value, and then the rest of the code as text.",
    wrong: hall("lamps >> 1"),
    right: hall("(lamps >> 1)"),
  },
  checkPart({ part, report }) {
    for (const { node } of codeIn(part, ["text"])) {
      const { file, start, raw, written } = node;
      if (!written || !file.text.startsWith(">>", start - 2)) continue;
      const rest = REST.exec(raw.replace(QUOTED, (quoted) => `'${"x".repeat(quoted.length - 2)}'`))?.[0];
      if (rest === undefined || /\w[.,!]?\s+\w|[.,]\s*$/.test(rest)) continue;
      const opened = file.text.lastIndexOf("<<", start) + 2;
      const lead = /^\s*(?:(?:else\s+)?(?:if|unless)\s+)?/.exec(file.text.slice(opened, start))?.[0] ?? "";
      const at = (offset: number): Span => ({ file, start: offset, end: offset });
      const edits = [
        { span: at(opened + lead.length), text: "(" },
        { span: at(start + rest.length), text: ")" },
      ];
      const shown = raw.slice(0, rest.length + 2).trim();
      report({ file, start: start - 2, end: start }, `'>>' ends the expression here, so the player sees '${shown}'`, {
        hint: "Put the whole expression in brackets.",
        fixes: [{ title: "Add brackets", safe: false, edits }],
      });
    }
  },
});
