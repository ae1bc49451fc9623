import type { Report } from "../../../core/rule";
import type { StringText } from "../../syntax/ast";
import { searchVocabulary, spanWithin } from "./vocabulary-strings";
import { defineRule, liteExample } from "../define";

const PRONOUN = /^(?:it|him|her|them!?|\+)$/;

/** What authors write for each pronoun by mistake. */
const MEANT = new Map(Object.entries({ he: "him", his: "him", she: "her", hers: "her", they: "them", its: "it" }));

/** A pronoun before the third semicolon, or anything but pronouns after it. */
const suspects = searchVocabulary(
  ["vocab", "altVocab"],
  /^[^;]*;(?:[^;]*;)?[^;]*(?<![^\s;])(?:it|him|her|them!?)(?![^\s;])|^(?:[^;]*;){3}(?!(?:\s*(?:it|him|her|them!?)(?!\S))*\s*$)/,
);

interface Piece {
  readonly word: string;
  readonly at: number;
  readonly section: number;
}

export const vocabSections = defineRule({
  code: "W244",
  name: "vocab-sections",
  severity: "warning",
  help: {
    finds:
      "In adv3Lite's `'name; adjectives; nouns; pronouns'`, a word in the pronouns' section or after it, or a pronoun in another section.",
    why: "A semicolon too many loses the words: `x urn` gets “You see no urn here.” With one too few, the game calls a person “it”.",
    wrong: liteExample(`vase: Thing 'vase; blue; ; urn';`),
    right: liteExample(`vase: Thing 'vase; blue; urn';`),
  },
  check({ story, report }) {
    if (story.world.library !== "adv3Lite" || !story.world.isEnglish) return;
    for (const { object, text } of suspects(story)) {
      if (object.get("initVocab")?.inLibrary === false) continue;
      const pieces = piecesOf(text.raw);
      const lost = pieces.find(({ word, section }) => section > 3 || (section === 3 && !PRONOUN.test(word)));
      if (lost) reportLost(text, lost, pieces, report);
      else if (object.isA("Thing")) reportEarly(text, pieces, report);
    }
  },
});

function piecesOf(raw: string): Piece[] {
  let section = 0;
  return [...raw.matchAll(/;|[^\s;]+/g)].flatMap(({ 0: word, index: at }) => {
    if (word === ";") section++;
    return word === ";" ? [] : [{ word, at, section }];
  });
}

function reportLost(text: StringText, { word, at, section }: Piece, pieces: readonly Piece[], report: Report): void {
  const span = spanWithin(text, at, word.length);
  const plain = word.toLowerCase().replace(/,$/, "");
  const meant = section === 3 ? (PRONOUN.test(plain) ? plain : MEANT.get(plain)) : undefined;
  if (meant)
    return report(span, `adv3Lite does not know the pronoun '${word}', so it ignores it`, { suggestions: [meant] });

  const semicolons = [...text.raw.slice(0, at).matchAll(/;/g)].map(({ index }) => index);
  const empty = semicolons.findLast(
    (_, before) => before + 1 < section && !pieces.some((piece) => piece.section === before + 1),
  );
  const spare =
    empty === undefined ? undefined : spanWithin(text, empty, /^;\s*/.exec(text.raw.slice(empty))?.[0].length ?? 1);
  const where = section > 3 ? "comes after the last section" : "is in the section for pronouns";
  report(span, `'${word}' ${where}, so the game ignores it`, {
    hint: "The sections are 'name; adjectives; nouns; pronouns'.",
    fixes: spare ? [{ title: "Remove the empty section", safe: false, edits: [{ span: spare, text: "" }] }] : [],
  });
}

function reportEarly(text: StringText, pieces: readonly Piece[], report: Report): void {
  if (pieces.some(({ section }) => section === 3)) return;
  const first = pieces.findLastIndex(({ word, section }) => section === 0 || word === "+" || !PRONOUN.test(word)) + 1;
  const piece = pieces[first];
  // Among adjectives, `her` may be as in "her hat".
  if (!piece || (piece.word === "her" && piece.section === 1)) return;
  const follows = pieces[first - 1]?.section === piece.section;
  const span = spanWithin(text, piece.at, piece.word.length);
  const edit = { span: spanWithin(text, piece.at - (follows ? 1 : 0), 0), text: ";".repeat(3 - piece.section) };
  const canFix = pieces.at(-1)?.section === piece.section && !/;/.test(text.raw.slice(piece.at));
  report(
    span,
    `'${piece.word}' is among the ${piece.section === 1 ? "adjectives" : "nouns"}, so it is not taken as a pronoun`,
    {
      hint: "Pronouns come after the third semicolon.",
      fixes: canFix ? [{ title: "Move it to the pronouns", safe: false, edits: [edit] }] : [],
    },
  );
}
