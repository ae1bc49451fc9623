import { type Mention, subjectOf, thingsIn } from "../../core/nouns/things";
import type { ProseText } from "../../core/prose/text";
import type { WordTable } from "../../core/prose/word-table";
import type { WorldObject } from "../world";
import { displayNameOf } from "../world/vocabulary";
import { answersIn, pluralsOf } from "./answers";
import { descriptionOf } from "./description";

export interface MissingThing extends Mention {
  readonly text: ProseText;
}

/** The things in a room's description that nothing there answers to, each at its first mention. */
export function missingFrom(room: WorldObject, neighbours: readonly WorldObject[], table: WordTable): MissingThing[] {
  const mentions = descriptionOf(room).flatMap((text) =>
    thingsIn(text.text, table).map((mention) => ({ ...mention, text })),
  );
  if (mentions.length === 0) return [];
  const answers = answersIn(room);
  const settled = new Set([
    subjectOf(displayNameOf(room) ?? "", table),
    ...mentions.filter(({ isSetting }) => isSetting).map(({ noun }) => noun),
  ]);
  const mentioned = new Set(mentions.map(({ noun }) => noun));
  const nextDoor = neighbours.map((other) => subjectOf(displayNameOf(other) ?? "", table));
  return mentions.filter(({ noun, of, describes, isLandscape }) => {
    // `The bridge is to the north` gives a direction, but a lake can be seen from its shore.
    if (!isLandscape && nextDoor.includes(noun)) return false;
    if (describes !== undefined && (settled.has(describes) || answers(describes))) return false;
    if (settled.has(noun) || (of !== undefined && (mentioned.has(of) || answers(of))) || answers(noun)) return false;
    for (const form of [noun, ...pluralsOf(noun)]) settled.add(form);
    return true;
  });
}
