import type { Details } from "../../../core/rule";
import { textOf } from "../../../core/text";
import { guessedFix, indentationOf, lineOf, quote, safeFix } from "../../fixes";
import { directiveOf } from "../../syntax/directives";
import { type Excerpt, skipSpace } from "../../syntax/excerpt";
import { invisibleIn } from "../../syntax/lookalikes";
import { markedIn, lookalikesIn, type Misread } from "../../syntax/walk";
import { defineRule } from "../define";

export const printedSyntax = defineRule({
  code: "W103",
  name: "printed-syntax",
  severity: "warning",
  help: {
    finds:
      "A choice, jump, `~` statement, directive or `<>` that Bardic takes for prose, because it is indented, lacks a space, starts with an invisible character, or stands where it means nothing.",
    why: "The player reads the line itself, and it does not do its job. Choices and `~` start at the left edge, unless they are inside `@if`.",
    wrong: ":: Start\n~gold = 1\n  + [Run] -> End\n+ [Leave] -> End\n\n:: End\nGoodbye.",
    right: ":: Start\n~ gold = 1\n+ [Run] -> End\n+ [Leave] -> End\n\n:: End\nGoodbye.",
  },
  checkPart({ part, report }) {
    for (const misread of lookalikesIn(part)) {
      const { line, meant, block } = misread;
      if (block && meant !== "import" && meant !== "misspelt")
        report(line, `The player reads ${quote(line.text)} as prose`, repair(misread));
    }
    for (const { node, block } of markedIn(part)) {
      if (node.kind !== "prose" || node.glued) continue;
      const last = node.inlines.at(-1);
      const text = last?.kind === "text" ? last.text.trimEnd() : undefined;
      if (!text?.text.endsWith("<>")) continue;
      const isLast = node.line.text.endsWith("<>");
      const where = block.kind === "join" ? "under a '-> @join' choice" : "in a branch, above a line that is not prose";
      report(text.slice(text.text.length - 2), "The player reads this '<>' as prose", {
        hint: isLast ? `Glue does not work ${where}.` : "Glue must be the very last thing on its line.",
      });
    }
  },
});

function repair({ line, meant, block }: Misread): Details {
  const { text } = line;
  const invisible = invisibleIn(line);
  if (invisible) {
    const code = invisible.text.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    return {
      hint: `An invisible character, U+${code}, hides its marker.`,
      fixes: [guessedFix("Remove the invisible character", invisible, "")],
    };
  }
  if (meant === "comment")
    return {
      hint: "Under a '-> @join' choice, start a comment with '//'.",
      fixes: [guessedFix("Write '//'", line.slice(0, 1), "//")],
    };
  if (block?.kind === "join" && meant !== "statement")
    return { hint: "Under a '-> @join' choice, Bardic knows only prose, '~' lines and hooks." };
  if (meant === "macro")
    return {
      hint: "Bardic knows no such line here. Its blocks are '@if …:', '@for …:' and '@py:', each with its own '@end…'.",
    };
  if (meant === "directive") return directiveRepair(line);
  if (meant === "jump") {
    const arrow = line.slice(0, /^[^\w@]*/.exec(text)?.[0].length);
    return { hint: "A jump is written '-> Target'.", fixes: [guessedFix("Write '->'", arrow, "-> ")] };
  }

  // In a loop, the first line's indentation is the left edge.
  const edge = block?.kind === "loop" ? block.nodes.find((node) => node.line.text !== "")?.line : undefined;
  const margin = block?.kind === "branch" || block?.kind === "join" ? line.before : indentationOf(line);
  const kept = edge ? textOf(indentationOf(edge)) : "";
  const marks = /^[-+*~\s]*/.exec(text)?.[0] ?? "";
  const span = { ...margin, end: line.start + marks.length };
  if (meant === "statement") {
    const fix = text[0] === "~" ? safeFix : guessedFix;
    return {
      hint: "A statement starts with '~' and a space, with no more indentation than its block.",
      fixes: [fix("Start it with '~ '", span, `${kept}~ `)],
    };
  }
  const hint = "A choice starts at the left edge, and is written '+ [Text] -> Target'.";
  const link = /^\[\[(.+)(?:->|\|)([\w.]+)\]\]$/.exec(text);
  if (link) return { hint, fixes: [guessedFix("Write it as a choice", line, `+ [${link[1]}] -> ${link[2]}`)] };
  const mark = marks.includes("*") ? "*" : "+";
  return { hint, fixes: [guessedFix(`Start it with '${mark} '`, span, `${kept}${mark} `)] };
}

function directiveRepair(line: Excerpt): Details {
  const word = directiveOf(line);
  const gap = line.slice(word.text.length, skipSpace(line.text, word.text.length));
  if (word.text === "@")
    return { hint: "No space may follow the '@'.", fixes: [guessedFix("Remove the space", gap, "")] };
  if (/^@(?:if|for)$/.test(word.text) || (word.text === "@elif" && line.text[5] !== " "))
    return { hint: `'${word.text}' needs a plain space after it.`, fixes: [guessedFix("Put in the space", gap, " ")] };
  if (/^@(?:end|el)/.test(word.text)) {
    const opener = word.text.startsWith("@el") ? "@if" : word.text.replace("end", "");
    const fixes = word.text.startsWith("@end") ? [guessedFix("Remove the line", lineOf(line, true), "")] : [];
    return { hint: `No '${opener}' is open here.`, fixes };
  }
  if (word.text === "@prev") return { hint: "Write a choice that leads there: '+ [Back] -> @prev'." };
  if (word.text.endsWith("hook")) return { hint: `Write '${word.text} turn_end Passage'.` };
  const rest = word.text === "@start" ? "and with only a passage's name" : "and alone on its line";
  return { hint: `'${word.text}' works only outside '@if' and '@for', ${rest}.` };
}
