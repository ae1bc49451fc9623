import { memoize } from "../../../core/collections";
import type { Lineage } from "../../world/lineage";
import type { WorldObject } from "../../world/object";
import { ownWordsOf, type Word, wordSourcesIn } from "../../world/vocabulary";

const NONE: readonly Word[] = [];

const wordsAlong = memoize((lineage: Lineage): readonly Word[] =>
  wordSourcesIn(lineage).flatMap((source) =>
    source.inLibrary && source.definitions.length === 1 ? NONE : ownWordsOf(source),
  ),
);

/** In adv3: the words that the author gave an object and its classes. Objects of one class share the work. */
export const givenWordsOf = memoize((object: WorldObject): readonly Word[] => {
  const { rest } = object.lineage;
  const inherited = rest ? wordsAlong(rest) : NONE;
  return inherited.length > 0 ? [...ownWordsOf(object), ...inherited] : ownWordsOf(object);
});

export function hasWord(words: readonly Word[], text: string, part: Word["part"]): boolean {
  return words.some((word) => word.part === part && word.text.toLowerCase() === text.toLowerCase());
}

/** The game decides for itself which words mean this object. */
export function matchesItsOwnWay(object: WorldObject): boolean {
  return ["matchName", "matchNameCommon", "filterResolveList"].some((name) => {
    const value = object.get(name);
    return value !== undefined && !value.inLibrary && !value.owner.inLibrary;
  });
}
