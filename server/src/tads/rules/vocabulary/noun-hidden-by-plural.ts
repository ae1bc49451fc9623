import { addTo } from "../../../core/collections";
import type { Fix } from "../../../core/finding";
import { displayNameOf, type Word, type WorldObject } from "../../world";
import { givenWordsOf, hasWord, matchesItsOwnWay } from "./dictionary";
import { defineRule, example } from "../define";

const COIN = `+ Thing 'gold coin*coins' 'gold coin';`;

export const nounHiddenByPlural = defineRule({
  code: "W241",
  name: "noun-hidden-by-plural",
  severity: "warning",
  help: {
    finds: "In adv3, a noun of one object that is a plural of another in the same room.",
    why: "The parser prefers the plural, so `x coins` always means the other object. `isPlural = true` does not help: only giving both objects the plural does.",
    wrong: example(`hall: Room 'Hall';`, `+ Thing 'pile/coins' 'pile of coins';`, COIN),
    right: example(`hall: Room 'Hall';`, `+ Thing 'pile/coins*coins' 'pile of coins';`, COIN),
  },
  check({ story: { world }, report }) {
    if (world.library !== "adv3" || !world.isEnglish) return;
    const things = world.instancesOf("Thing").filter(({ isRoom }) => !isRoom);
    const byPlural = new Map<string, WorldObject[]>();
    for (const thing of things)
      for (const { part, text } of givenWordsOf(thing))
        if (part === "plural" && text !== "of") addTo(byPlural, text.toLowerCase(), thing);

    const seen = new Set<Word>();
    for (const thing of byPlural.size > 0 ? things : []) {
      const words = givenWordsOf(thing);
      for (const noun of words) {
        const { part, text } = noun;
        const rivals = part === "noun" && !seen.has(noun) ? byPlural.get(text.toLowerCase()) : undefined;
        if (!rivals || hasWord(words, text, "plural") || !answersTo(thing, text)) continue;
        const rooms = roomsOf(thing);
        const rival = rivals.find(
          (other) => roomsOf(other).some((room) => rooms.includes(room)) && answersTo(other, text),
        );
        if (!rival) continue;
        seen.add(noun);
        report(
          noun.span,
          `'${text}' is also a plural of '${nameOf(rival)}', so the word never means '${nameOf(thing)}' here`,
          {
            hint: `Add *${text} to this vocabulary, and the word means both.`,
            fixes: addPlural(thing, noun),
            related: [{ span: rival.span, message: "The object with the plural" }],
          },
        );
      }
    }
  },
});

const nameOf = (thing: WorldObject): string => thing.name ?? displayNameOf(thing) ?? thing.id;

/** The word alone is meant to name it, and it is there to be named. */
function answersTo(thing: WorldObject, word: string): boolean {
  return (
    !hasWord(givenWordsOf(thing), word, "weakTokens") &&
    !matchesItsOwnWay(thing) &&
    !["Collective", "CollectiveGroup", "Unthing", "PresentLater"].some((kind) => thing.isA(kind))
  );
}

function roomsOf(thing: WorldObject): WorldObject[] {
  const listed = thing.isA("MultiLoc") ? thing.namesAt("locationList").map(({ text }) => thing.world.object(text)) : [];
  return [thing, ...listed].flatMap((place) => place?.room ?? []);
}

function addPlural(thing: WorldObject, { span, text }: Word): Fix[] {
  const node = [...thing.lineage]
    .map((source) => source.own("vocabWords")?.node)
    .find((node) => node?.file === span.file && node.start <= span.start && span.end <= node.end);
  const last = node?.kind === "string" ? node.parts.at(-1) : undefined;
  if (last?.kind !== "text" || !last.written) return [];
  const at = last.start + last.raw.trimEnd().length;
  const edit = { span: { file: last.file, start: at, end: at }, text: `*${text}` };
  return [{ title: `Make '${text}' a plural too`, safe: false, edits: [edit] }];
}
