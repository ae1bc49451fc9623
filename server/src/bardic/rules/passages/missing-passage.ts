import type { Fix } from "../../../core/finding";
import type { Details } from "../../../core/rule";
import { guessedFix, quote, safeFix } from "../../fixes";
import { passageNames } from "../../world/flow";
import type { BardicStory } from "../../story";
import type { Excerpt } from "../../syntax/excerpt";
import { isPassageName } from "../../syntax/header";
import { callsIn, isReserved } from "../../syntax/walk";
import { defineRule } from "../define";

export const missingPassage = defineRule({
  code: "E001",
  name: "missing-passage",
  severity: "error",
  help: {
    finds: "A choice, jump, `@hook`, `@unhook` or `@start` that names a passage which the story does not have.",
    why: "Bardic refuses to compile most of these. Inside `@if` and `@for` it does not look, and the game stops when the player gets there. A hook on a missing passage does nothing.",
    wrong: ":: Start\n+ [Go down] -> Celar\n\n:: Cellar\n+ [Go up] -> Start",
    right: ":: Start\n+ [Go down] -> Cellar\n\n:: Cellar\n+ [Go up] -> Start",
  },
  reads: "names",
  check({ story, parts, report }) {
    if (!story.complete) return;
    for (const part of parts) {
      const check = (target: Excerpt): void => {
        // A draft may hold a passage that the story does not have yet.
        const isDrafted = parts !== story.parts && part.passages.some(({ name }) => name.text === target.text);
        if (!story.passages.has(target.text) && !isDrafted)
          report(target, `Missing passage ${quote(target.text)}`, repairs(story, target));
      };
      part.starts.forEach(check);
      for (const { node } of callsIn(part))
        if (node.kind === "hook" || !isReserved(node.target.text)) check(node.target);
    }
  },
});

function repairs(story: BardicStory, target: Excerpt): Details {
  const name = /^@?[\w.]*/.exec(target.text)?.[0] ?? "";
  const rest = target.slice(name.length);
  if (rest.text !== "" && (story.passages.has(name) || isReserved(name))) {
    if (rest.isBlank)
      return { hint: "Bardic takes the space for part of the name.", fixes: [safeFix("Remove the space", rest, "")] };
    if (/^\s*(?:\/\/|#|\^)/.test(rest.text)) {
      const hint =
        "Bardic takes all the rest of this line for the name. Put a comment on a line of its own, after '#'.";
      return { hint, fixes: [guessedFix(`Keep only '${name}'`, rest, "")] };
    }
    if (rest.text.startsWith("("))
      return { hint: "Its arguments have no closing ')'.", fixes: [guessedFix("Add ')'", rest.after, ")")] };
  }
  if (target.text.startsWith("{"))
    return { hint: "A target cannot be computed. Use '@if', with a jump in each branch." };
  const reserved = `@${target.text.replace(/^@/, "").toLowerCase()}`;
  const suggestions =
    isReserved(reserved) && reserved !== target.text ? [reserved] : passageNames(story).closestTo(target.text);
  return { suggestions, fixes: isPassageName(target.text) ? [createPassage(target)] : [] };
}

function createPassage({ file, text: name }: Excerpt): Fix {
  const end = file.text.length;
  const gap = /[\r\n]/.test(file.text.slice(-1)) ? "\n" : "\n\n";
  return guessedFix(`Create passage '${name}'`, { file, start: end, end }, `${gap}:: ${name}\n`);
}
