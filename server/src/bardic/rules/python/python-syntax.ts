import type { Details } from "../../../core/rule";
import { cutAtColon, breakingComment, brokenIn, hasBadFormat } from "../lost-text/cuts";
import { guessedFix, quote } from "../../fixes";
import { outcomeOf } from "../outcomes";
import { factsOf } from "../../python/facts";
import type { Snippet } from "../../syntax/snippets";
import { defineRule } from "../define";

export const pythonSyntax = defineRule({
  code: "E111",
  name: "python-syntax",
  severity: "error",
  help: {
    finds: "Python that cannot be read: in a `~` line, a `@py:` block, a condition, `{…}`, an import or any arguments.",
    why: "Bardic checks only `~` lines at a passage's top level. Elsewhere the mistake waits for the player: the game stops, `{ERROR: …}` is printed, or a branch or a choice silently never shows.",
    wrong: ":: Start\n~ gold = 1\n@if gold = 1:\nOne coin.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ gold = 1\n@if gold == 1:\nOne coin.\n@endif\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const snippet of brokenIn(part)) {
      const { role, code, facts, formatted, node, block } = snippet;
      // A block with no end is reported as that, and where its code stops is a guess.
      if ((node && "unclosed" in node && node.unclosed) || cutAtColon(snippet) || breakingComment(snippet, part))
        continue;
      const outcome =
        role === "statement" && block?.kind === "passage" ? "Bardic refuses the story" : outcomeOf(snippet);
      if (formatted && hasBadFormat(snippet)) {
        const message = `${quote(formatted.format.text)} is taken for a number format, so ${outcome}`;
        report(formatted.whole, message, formatRepair(snippet));
      } else if (code.isBlank && !formatted) {
        report(snippet.line, `There is no Python where Bardic expects some on this line, so ${outcome}`);
      } else if (facts.error) {
        const { start, end, message } = facts.error;
        const place = code.slice(start, end);
        report(
          place.text === "" ? snippet.line : place,
          `Python cannot read this, so ${outcome}: ${message}`,
          repair(snippet, start),
        );
      }
    }
  },
});

function formatRepair({ code, formatted }: Snippet): Details {
  const hint = "To choose between two texts, write '{condition ? one | other}'.";
  if (!formatted?.format.text.includes("|")) return { hint: `A format looks like '.2f' or '>10'. ${hint}` };
  const gap = { file: code.file, start: code.end, end: formatted.format.start };
  return { hint, fixes: [guessedFix("Write '?' for ':'", gap, " ? ")] };
}

/** Habits from other languages and from word processors, and what Python wants for each. */
const HABITS: readonly (readonly [RegExp, string])[] = [
  [/===/g, "=="],
  [/!==|<>|≠/g, "!="],
  [/=>|≥/g, ">="],
  [/=<|≤/g, "<="],
  [/ ?&& ?/g, " and "],
  [/ ?\|\| ?/g, " or "],
  [/!(?!=) ?/g, "not "],
  [/\+\+/g, " += 1"],
  [/--/g, " -= 1"],
  [/[“”]/g, '"'],
  [/[‘’]/g, "'"],
  [/[–—−]/g, "-"],
  [/\u00a0/g, " "],
  [/\$(?=\w)/g, ""],
  [/\belse if\b/g, "elif"],
  [/\/\//g, "#"],
  [/(?<![=!<>])=(?!=)/g, "=="],
];

const LONGEST_REPAIRED = 500;

function repair({ code, mode, role, formatted }: Snippet, at: number): Details {
  const from = code.text.lastIndexOf("\n", at) + 1;
  const to = code.text.indexOf("\n", at);
  const line = code.slice(from, to < 0 ? undefined : to);
  if (line.text.length > LONGEST_REPAIRED) return {};
  const isMended = (text: string): boolean => {
    const { error } = factsOf(code.text.slice(0, from) + text + code.text.slice(from + line.text.length), mode);
    return !error || error.start > from + text.length;
  };
  const near = at - from;
  const matches = HABITS.flatMap(([pattern, meant]) => {
    const all = [...line.text.matchAll(pattern)];
    const here = all.find(({ index, 0: text }) => index <= near + 1 && near <= index + text.length);
    return here
      ? [
          line.text.slice(0, here.index) + meant + line.text.slice(here.index + here[0].length),
          line.text.replace(pattern, meant),
        ]
      : [];
  });
  const mended = [...matches, ...(mode === "statements" ? [`${line.text.trimEnd()}:`] : [])].find(isMended);
  if (mended !== undefined && line.end - line.start === line.text.length)
    return { hint: `Write ${quote(mended)}.`, fixes: [guessedFix(`Write ${quote(mended)}`, line, mended)] };
  if (role !== "expression") return {};
  if (/\?|\|/.test((formatted?.whole ?? code).text))
    return {
      hint: "To choose between two texts, write '{condition ? one | other}'. Either text may be empty, but the '|' must be there.",
    };
  if (/[=!<>]=.*:/.test(code.text.slice(0, LONGEST_REPAIRED)))
    return { hint: "Bardic allows no format after a comparison." };
  return { hint: "Bardic runs whatever stands between braces as Python." };
}
