import type { Details } from "../../../core/rule";
import type { WorldObject } from "../../world";
import { wordsOf } from "../../world";
import { hasWord } from "./dictionary";
import { searchVocabulary, spanWithin } from "./vocabulary-strings";
import { defineRule, example } from "../define";

interface Slip {
  readonly at: number;
  readonly written: string;
  readonly message: string;
  readonly hint: string;
  readonly repair?: string;
}

const adv3Strings = searchVocabulary(["vocabWords"], /[,;]|\([^()]*\s|\/[^*]*\w\s+\w/);
const liteStrings = searchVocabulary(["vocab", "altVocab"], /[,/*[]/);

export const unmatchableWord = defineRule({
  code: "W249",
  name: "unmatchable-word",
  severity: "warning",
  help: {
    finds:
      "Vocabulary that the library reads otherwise than it looks. In adv3: a comma or semicolon, two words in one pair of brackets, or a slash beside a word that the object's name uses as an adjective, as in `'red/crimson ball' 'red ball'`. In adv3Lite: a comma, adv3's `/` and `*`, or a tag such as `[noun]`.",
    why: "The mark becomes part of the word, or the adjective becomes a noun. The player types `x red ball` and is told “You see no red ball here.”",
    wrong: example(`ball: Thing 'red, shiny ball' 'red ball';`),
    right: example(`ball: Thing 'red shiny ball' 'red ball';`),
  },
  check({ story, report }) {
    if (story.world.library === "none" || !story.world.isEnglish) return;
    const isLite = story.world.library === "adv3Lite";
    for (const { object, text } of isLite ? liteStrings(story) : adv3Strings(story)) {
      if (object.get(isLite ? "initVocabWord" : "initializeVocabWith")?.inLibrary === false) continue;
      const slip = isLite ? liteSlip(text.raw) : (markSlip(text.raw) ?? phraseSlip(text.raw, object));
      if (!slip) continue;
      const span = spanWithin(text, slip.at, slip.written.length);
      const fixes: Details["fixes"] =
        slip.repair === undefined
          ? []
          : [{ title: `Write '${slip.repair}'`, safe: false, edits: [{ span, text: slip.repair }] }];
      report(span, slip.message, { hint: slip.hint, fixes });
    }
  },
});

function slipAt({ 0: written, index }: RegExpExecArray, hint: string, repair?: string): Slip {
  return { at: index, written, message: `'${written}' is read as one word, which no player can type`, hint, repair };
}

/** Commas within numbers, and whatever is in quotes or braces, are left alone. */
const blanked = (raw: string): string =>
  raw.replace(/"[^"]*"|\{[^{}]*\}|\d,\d|&\w+;/g, (kept) => "_".repeat(kept.length));

function commaSlip(raw: string, searched: string): Slip | undefined {
  const comma = /(?<![^\s/*;])[\w'-]+,[\w'-]*/.exec(searched);
  if (!comma || raw.slice(comma.index, comma.index + comma[0].length) !== comma[0]) return undefined;
  return slipAt(comma, "Separate words with spaces only.", comma[0].replace(",", " ").trim());
}

function markSlip(raw: string): Slip | undefined {
  const searched = blanked(raw);
  const semicolon = /(?<![^\s/*])[^\s/*;]+;/.exec(searched);
  if (semicolon) return slipAt(semicolon, "Semicolons are adv3Lite's. Write 'adjective adjective noun/noun*plural'.");
  const bracket = /\([\w-]+(?: +[\w-]+)+\)/.exec(searched);
  if (!bracket) return commaSlip(raw, searched);
  return {
    ...slipAt(bracket, "Give each word its own brackets.", bracket[0].replace(/ +/g, ") (")),
    message: `In '${bracket[0]}' the brackets become part of the words, which no player can type`,
  };
}

/** After the first slash every word is a noun, and a player cannot put one noun before another. */
function phraseSlip(raw: string, object: WorldObject): Slip | undefined {
  const nouns = /[^\s/*]*\/[^*]*/.exec(blanked(raw));
  if (!nouns) return undefined;
  const words = wordsOf(object);
  const name = ` ${object.stringAt("name")?.toLowerCase() ?? ""} `;
  const listed = [...nouns[0].matchAll(/([^\s/]+)(\s*\/|\s*)/g)];
  const heads = listed.flatMap(({ 1: word = "", index }) => (/\w\s+$/.test(nouns[0].slice(0, index)) ? [word] : []));
  for (const [place, { 1: word = "", 2: after = "", index }] of listed.entries()) {
    if (hasWord(words, word, "adjective") || !/^[a-z-]+$/i.test(word) || word === "of") continue;
    const next = after.includes("/") ? undefined : listed[place + 1]?.[1];
    const isRepeated = next !== undefined && listed.filter((other) => other[1] === next).length > 1;
    const head = isRepeated ? next : heads.find((noun) => name.includes(` ${word} ${noun} `.toLowerCase()));
    // The parser reads `jar of honey` as two phrases.
    if (!head || head === "of" || hasWord(words, head, "adjective")) continue;
    return {
      at: nouns.index + index,
      written: word,
      message: `Beside a slash, '${word}' is a noun, so '${word} ${head}' does not match`,
      hint: "Put all the adjectives first, with spaces between them, and then the nouns, with slashes.",
    };
  }
  return undefined;
}

function liteSlip(raw: string): Slip | undefined {
  const searched = blanked(raw);
  const tag = /\[(?!(?:n|pn|adj|pl|prep|weak)\])(\w+)\]/.exec(searched);
  if (tag) {
    const meant = ["n", "adj", "pl", "prep", "weak"].find((known) => tag[1]?.toLowerCase().startsWith(known));
    const message = `'${tag[0]}' is no part of speech, so it becomes part of the word, which no player can type`;
    return { ...slipAt(tag, "Use [n], [adj], [pl], [pn], [prep] or [weak].", meant && `[${meant}]`), message };
  }
  // The name is also printed, so its commas and slashes may be meant.
  const afterName = searched.replace(/^[^;]*/, (name) => (/[a-z]\*[a-z]/.test(name) ? name : " ".repeat(name.length)));
  const joined = /(?<![^\s;])[a-z-]{2,}(?:[/*][a-z-]{2,})+/i.exec(afterName);
  if (!joined) return commaSlip(raw, afterName);
  const isInName = !searched.slice(0, joined.index).includes(";");
  const hint = "Slashes and stars are adv3's. Write 'name; adjectives; nouns', with spaces between words.";
  return slipAt(
    joined,
    hint,
    isInName ? undefined : joined[0].replace(/\*([a-z-]+)/gi, " $1[pl]").replaceAll("/", " "),
  );
}
