import type { Signature } from "../../core/guide";
import type { SourceFile } from "../../core/text";
import type { BardicStory } from "../story";
import { openingOf, parametersOf } from "./cards";
import { bracketsOpenIn, placeAt } from "./place";

export function signatureAt(story: BardicStory, file: SourceFile, offset: number): Signature | undefined {
  const place = placeAt(story, file, offset);
  const passage = place?.kind === "python" ? story.passages.get(place.callee ?? "") : undefined;
  if (place?.kind !== "python" || !passage) return undefined;
  const call = `(${place.code}`;
  const items = bracketsOpenIn(call)[0]?.items ?? [];
  const keyword = /^\s*(\w+)\s*=(?!=)/.exec(call.slice(items.at(-1)))?.[1];
  const named = passage.parameters.findIndex(({ name }) => name.text === keyword);
  const active = keyword === undefined ? items.length - 1 : named < 0 ? passage.parameters.length : named;
  return { name: passage.name.text, parameters: parametersOf(passage), active, text: openingOf(passage) };
}
