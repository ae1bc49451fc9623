import type { Edit } from "../../../core/finding";
import { type Span, textOf } from "../../../core/text";
import type { StringText } from "../../syntax/ast";
import { searchVocabulary, spanWithin } from "./vocabulary-strings";
import { defineRule, example } from "../define";

const withSlashAfterStar = searchVocabulary(["vocabWords"], /\*[^/]*\//);

export const slashAfterPlural = defineRule({
  code: "W243",
  name: "slash-after-plural",
  severity: "warning",
  help: {
    finds:
      "In adv3's vocabulary, a `/` after the `*`, as in `'barn*barns/doors'`. A game with more than three gets one finding, whose fix repairs them all.",
    why: "A slash always starts a noun, so the word is not a plural. With two such objects, the player is asked which one is meant instead of getting both, and any other object with that plural wins.",
    wrong: example(`barn: Fixture 'barn*barns/doors' 'barn';`),
    right: example(`barn: Fixture 'barn*barns doors' 'barn';`),
  },
  check({ story, report }) {
    if (story.world.library !== "adv3" || !story.world.isEnglish) return;
    const slips = withSlashAfterStar(story).flatMap(({ text }) => slipIn(text) ?? []);
    const groups = slips.length > MOST_APART ? [slips] : slips.map((slip) => [slip]);
    for (const group of groups) {
      const [first, ...others] = group;
      if (!first) continue;
      const more = others.length > 0 ? `, and ${others.length} other objects have the same slip` : "";
      const title = others.length > 0 ? `Make all ${group.length} plurals` : "Make it a plural";
      report(first.word, `After a slash, '${textOf(first.word)}' is a noun and not a plural${more}`, {
        hint: "Separate plurals with spaces, or move the word before the '*'.",
        fixes: [{ title, safe: false, edits: group.map(({ repair }) => repair) }],
        related: others.map(({ word }) => ({ span: word, message: `'${textOf(word)}' is a noun too` })),
      });
    }
  },
});

/** More than this are one misunderstanding. */
const MOST_APART = 3;

/** Any other word, such as `furniture`, may be meant as a noun. */
const LOOKS_PLURAL = /[^s]s$|men$|^(?:people|children|feet|teeth|mice|geese)$/i;

function slipIn(text: StringText): { word: Span; repair: Edit } | undefined {
  const { raw } = text;
  // In `'door*doors/gate*gates'` the slash is meant to start a noun.
  const star = raw.lastIndexOf("*");
  const slip = /\/\s*([^\s/*]+)[^*]*$/.exec(raw.slice(star));
  if (!slip?.[1] || !LOOKS_PLURAL.test(slip[1]) || raw.slice(raw.indexOf("*")).includes('"')) return undefined;
  const at = star + slip.index;
  return {
    word: spanWithin(text, at + slip[0].indexOf(slip[1]), slip[1].length),
    repair: { span: spanWithin(text, at, slip[0].length), text: slip[0].replace(/\/\s*/g, " ") },
  };
}
