import { type Mention, subjectOf, thingsIn } from "../../core/nouns/things";
import type { ProseText } from "../../core/prose/text";
import type { WordTable } from "../../core/prose/word-table";
import { walk } from "../syntax/ast/walk";
import type { WorldObject } from "../world";
import { displayNameOf } from "../world/vocabulary";
import { answersIn, pluralsOf } from "./answers";
import { plainTextOf } from "./strings";

/** What LOOK prints, in one library or the other. */
const DESCRIPTIONS = ["roomFirstDesc", "roomDesc", "desc"];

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
  return mentions.filter(({ noun, of, isLandscape }) => {
    // `The bridge is to the north` gives a direction, but a lake can be seen from its shore.
    if (!isLandscape && nextDoor.includes(noun)) return false;
    if (settled.has(noun) || (of !== undefined && (mentioned.has(of) || answers(of))) || answers(noun)) return false;
    for (const form of [noun, ...pluralsOf(noun)]) settled.add(form);
    return true;
  });
}

function descriptionOf(room: WorldObject): ProseText[] {
  const texts: ProseText[] = [];
  for (const value of DESCRIPTIONS.map((name) => room.get(name))) {
    if (!value || value.inLibrary) continue;
    walk(value.node, (node) => {
      const text = node.kind === "string" && node.quote === '"' ? plainTextOf(node) : undefined;
      if (text) texts.push(text);
    });
  }
  return texts;
}
