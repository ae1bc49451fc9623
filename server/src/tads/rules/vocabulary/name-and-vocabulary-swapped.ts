import { textOf } from "../../../core/text";
import { defineRule, example } from "../define";
import { searchVocabulary } from "./vocabulary-strings";

/** Nouns joined by slashes, or a plural after a star, at the end; and adv3Lite's sections. */
const MARKS = { adv3: /\p{Ll}[/*]\p{Ll}[^ ]*$|^\(\p{Ll}+\) /u, adv3Lite: /\w;/, none: undefined };

/** English has these with a slash of their own. */
const PAIRS = /\b(?:and\/or|on\/off|he\/she|his\/hers?|in\/out|up\/down)\b/g;

const names = searchVocabulary(["name", "roomTitle"], /[\w)][/*;]\s?[\w(;]|^\(/);

/** adv3's `'brass lamp/lantern'` in adv3Lite, where all before the first `;` is the name. */
const ADV3_NOUNS = /^[^;]*\p{Ll}{3}[/*]\p{Ll}{4}[\p{Ll}/*]*$/u;
const vocabularies = searchVocabulary(["vocab"], ADV3_NOUNS);

export const nameAndVocabularySwapped = defineRule({
  code: "W297",
  name: "name-and-vocabulary-swapped",
  severity: "warning",
  help: {
    finds: "A thing's `name` that has the marks of a vocabulary string. In adv3's template the vocabulary comes first.",
    why: "The player reads the name with its slashes and stars, and the extra words do not work.",
    wrong: example(`cape: Thing 'wool cape' 'wool cape/hood*capes';`),
    right: example(`cape: Thing 'wool cape/hood*capes' 'wool cape';`),
  },
  check({ story, report }) {
    const { library } = story.world;
    const marks = MARKS[library];
    for (const { object, text } of names(story)) {
      if (
        !marks?.test(text.raw.replace(PAIRS, "")) ||
        !object.isA("Thing") ||
        (object.isA("Room") && library === "adv3")
      )
        continue;
      const name = object.own(object.isA("Room") ? "roomTitle" : "name")?.node;
      const property = library === "adv3" ? "vocabWords" : "vocab";
      const words = object.own(property)?.node;
      if (!name || text.start < name.start || text.start > name.end) continue;
      const message = `'${text.raw}' stands where the name belongs, so the player reads it with all its marks`;
      if (!words && !object.isA("Room") && /\w[;*]/.test(text.raw))
        report(name, message, { hint: `Write it as '${property}'.` });
      const isSwapped = name && words?.kind === "string" && !/[/*;(]/.test(textOf(words));
      // A name may hold a slash or a bracket of its own, but then its vocabulary is no part of it.
      const pieces = new Set(text.raw.toLowerCase().split(/[\s/*;,()]+/));
      if (
        !words ||
        !(textOf(words) === textOf(name) || (isSwapped && wordsIn(textOf(words)).some((word) => pieces.has(word))))
      )
        continue;
      const edits = [
        { span: name, text: textOf(words) },
        { span: words, text: textOf(name) },
      ];
      report(name, message, {
        hint: isSwapped ? "Swap the name and the vocabulary." : "Give it a plain name.",
        fixes: isSwapped ? [{ title: "Swap the name and the vocabulary", safe: false, edits }] : [],
      });
    }
    for (const { object, text } of library === "adv3Lite" ? vocabularies(story) : [])
      if (object.isA("Thing") && !object.isA("Room") && object.get("name")?.inLibrary !== false)
        report(text, `'${text.raw.split(";")[0]}' is all taken for the name, so the player reads it with its marks`, {
          hint: "adv3Lite writes 'name; adjectives; nouns'.",
        });
  },
});

const wordsIn = (text: string): string[] =>
  text
    .toLowerCase()
    .split(/[\s']+/)
    .filter(Boolean);
