import { isInEnglish, searchVocabulary, spanWithin } from "../world/vocabulary-strings";
import { defineRule, example } from "./define";

const withSlashAfterStar = searchVocabulary(["vocabWords"], /\*[^/]*\//);

export const slashAfterPlural = defineRule({
  code: "W243",
  name: "slash-after-plural",
  severity: "warning",
  help: {
    finds: "In adv3's vocabulary, a `/` after the `*`, as in `'barn*barns/doors'`.",
    why: "A slash always starts a noun, so the word is not a plural. With two such objects, the player is asked which one is meant instead of getting both, and any other object with that plural wins.",
    wrong: example(`barn: Fixture 'barn*barns/doors' 'barn';`),
    right: example(`barn: Fixture 'barn*barns doors' 'barn';`),
  },
  check({ story, report }) {
    if (story.world.library !== "adv3" || !isInEnglish(story)) return;
    for (const { text } of withSlashAfterStar(story)) {
      const { raw } = text;
      const star = raw.indexOf("*");
      // In `'door*doors/gate*gates'` the slash is meant to start a noun.
      const slip = /\/\s*([^\s/*]+)[^*]*$/.exec(raw.slice(raw.lastIndexOf("*")));
      if (!slip?.[1] || raw.slice(star).includes('"')) continue;
      const at = raw.lastIndexOf("*") + slip.index;
      const tail = spanWithin(text, at, slip[0].length);
      report(
        spanWithin(text, at + slip[0].indexOf(slip[1]), slip[1].length),
        `After a slash, '${slip[1]}' is a noun and not a plural`,
        {
          hint: "Separate plurals with spaces, or move the word before the '*'.",
          fixes: [
            { title: "Make it a plural", safe: false, edits: [{ span: tail, text: slip[0].replace(/\/\s*/g, " ") }] },
          ],
        },
      );
    }
  },
});
