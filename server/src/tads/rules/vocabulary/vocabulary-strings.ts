import type { Span } from "../../../core/text";
import type { TadsStory } from "../../story";
import type { StringText } from "../../syntax/ast";
import { constantTexts } from "../../world/constants";
import { type Body, declarationsIn } from "../../world/declarations";
import { searchChunks } from "../../world/members";
import type { WorldObject } from "../../world/object";
import type { Holder } from "../../world/names/uses";

/** A vocabulary string as the author wrote it. */
export interface VocabularyString {
  readonly object: WorldObject;
  readonly text: StringText;
}

/** Makes a search for the values of some `properties`, by name or by template, in which `suspect` matches. */
export function searchVocabulary(
  properties: readonly string[],
  suspect: RegExp,
): (story: TadsStory) => VocabularyString[] {
  const candidatesIn = (body: Body): { holder: Holder; text: StringText }[] =>
    [...body.node.templateValues, ...properties.flatMap((name) => body.properties.get(name) ?? [])].flatMap(
      (member) => {
        const texts = member.value.kind === "string" ? constantTexts(member.value) : undefined;
        const [text] = texts ?? [];
        return text?.written && suspect.test(text.raw) ? [{ holder: { body, member }, text }] : [];
      },
    );
  const candidates = searchChunks((chunk) => declarationsIn(chunk).bodies.flatMap(candidatesIn));
  return ({ world }) =>
    candidates(world).flatMap(({ holder, text }) => {
      const { object, name = "" } = world.holderOf(holder);
      return object && properties.includes(name) && !isAbstract(object) ? [{ object, text }] : [];
    });
}

/** A connector that is only a way between rooms is never in sight, so its words do not matter. */
function isAbstract(object: WorldObject): boolean {
  if (object.isClass || !object.isA("TravelConnector") || object.location) return false;
  return !["Room", "NonPortable", "MultiLoc", "Door"].some((kind) => object.isA(kind));
}

export function spanWithin({ file, start }: StringText, offset: number, length: number): Span {
  return { file, start: start + offset, end: start + offset + length };
}
