import { type OfferGroup, offersOf } from "../../core/guide";
import { ENGINE_BUILTINS, ENGINE_NAMES, KEYWORDS } from "../python/vocabulary";
import type { BardicStory } from "../story";
import type { Passage } from "../syntax/tree";

export function nameOffers(story: BardicStory, passage: Passage | undefined): OfferGroup[] {
  return [
    offersOf(passage?.parameters.map(({ name }) => name.text) ?? [], "variable", "parameter"),
    offersOf(story.options.hostNames, "variable", "from the host program"),
    offersOf(ENGINE_NAMES, "variable", "set by Bardic"),
    offersOf(ENGINE_BUILTINS, "function"),
    offersOf(KEYWORDS, "keyword"),
  ];
}

export function attributeOffers(_story: BardicStory, _path: string, _passage: Passage | undefined): OfferGroup[] {
  return [];
}
