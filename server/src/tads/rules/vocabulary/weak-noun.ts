import { textOf } from "../../../core/text";
import { ownWordsOf, type Word } from "../../world";
import { givenWordsOf, matchesItsOwnWay } from "./dictionary";
import { defineRule, example } from "../define";

export const weakNoun = defineRule({
  code: "W240",
  name: "weak-noun",
  severity: "warning",
  help: {
    finds:
      "In adv3, a word that is both weak, as in `(keys)`, and a plain noun or plural of the same object. A noun that is only ever written in brackets is taken to be meant.",
    why: "A weak word never matches alone, wherever else it is listed. The player types `x keys` and is told “You see no keys here.”",
    wrong: example(`keys: Thing '(of) (keys) bunch/keys' 'bunch of keys';`),
    right: example(`keys: Thing 'bunch/keys' 'bunch of keys';`),
  },
  check({ story: { world }, report }) {
    if (world.library !== "adv3" || !world.isEnglish) return;
    const seen = new Set<Word>();
    for (const object of world.objects) {
      const words = givenWordsOf(object);
      if (!words.some(isWeak) || matchesItsOwnWay(object)) continue;
      const weakWords = words.filter(isWeak);
      const own = ownWordsOf(object);
      for (const noun of words) {
        if ((noun.part !== "noun" && noun.part !== "plural") || weakWords.some((weak) => isAt(weak, noun))) continue;
        const weak = weakWords.find(({ text }) => text.toLowerCase() === noun.text.toLowerCase());
        // An object may weaken a noun of its class on purpose.
        if (!weak || seen.has(noun) || !own.includes(noun)) continue;
        seen.add(noun);
        const isOwn = own.includes(weak);
        const canFix = isOwn && textOf(weak.span) === `(${weak.text})`;
        report(
          isOwn ? weak.span : noun.span,
          `'${noun.text}' is also a weak word, so it never matches '${object.id}' alone`,
          {
            hint: "Remove the brackets, or put the noun in brackets too if that is meant.",
            fixes: canFix
              ? [{ title: "Remove the brackets", safe: false, edits: [{ span: weak.span, text: weak.text }] }]
              : [],
            related: [isOwn ? { span: noun.span, message: "The noun" } : { span: weak.span, message: "The weak word" }],
          },
        );
      }
    }
  },
});

const isWeak = ({ part }: Word): boolean => part === "weakTokens";

const isAt = ({ span }: Word, { span: other }: Word): boolean => span.file === other.file && span.start === other.start;
