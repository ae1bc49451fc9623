import { addTo, memoize } from "../collections";
import type { Proofing, Speller } from "../prose/proofing";
import type { ProseText } from "../prose/text";
import type { Story } from "../story";
import { teacherOf } from "./index";
import { stemOf, type WordAt, writtenAt } from "./scan";
import { contextOf, standsAlone, startsSentence } from "./surroundings";
import { OFTEN } from "./typos";

const WORD = /[\p{L}\p{M}]+(?:['’][\p{L}\p{M}]+)*/gu;

const refusedBy = memoize((dictionary: Speller) =>
  memoize((texts: readonly ProseText[]): WordAt[] =>
    texts.flatMap((text) =>
      Array.from(text.text.matchAll(WORD))
        .filter(([word]) => word.length > 2 && !dictionary.accepts(word))
        .map(({ index, 0: word }) => ({ text, start: index, end: index + word.length }))
        .filter(standsAlone),
    ),
  ),
);

/** The words that the author's own dictionary refuses, less the story's names and the words that it often uses. */
export function refusedWords(story: Story, proofing: Proofing, dictionary: Speller): WordAt[] {
  const uses = new Map<string, WordAt[]>();
  for (const { texts } of story.prose())
    for (const at of refusedBy(dictionary)(texts)) addTo(uses, stemOf(writtenAt(at)), at);
  const isTaught = teacherOf(story, proofing);
  const isName = (at: WordAt): boolean => /\p{Lu}/u.test(writtenAt(at)) && !startsSentence(at);
  return [...uses].flatMap(([word, places]) =>
    new Set(places.map(contextOf)).size >= OFTEN || places.some(isName) || isTaught(word) ? [] : places,
  );
}
