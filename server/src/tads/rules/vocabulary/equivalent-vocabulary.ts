import { groupBy } from "../../../core/collections";
import type { WorldObject } from "../../world";
import { givenWordsOf } from "./dictionary";
import { defineRule, example } from "../define";

const pebble = (words: string): string => `+ Thing '${words}' 'pebble' isEquivalent = true;`;

export const equivalentVocabulary = defineRule({
  code: "W242",
  name: "equivalent-vocabulary",
  severity: "warning",
  help: {
    finds: "In adv3, objects with `isEquivalent = true` and the same name, whose vocabulary differs.",
    why: "The game lists them as “two pebbles” and picks one for the player, yet some words work for only one of them. The player cannot tell why `take smooth pebble` works once and then fails.",
    wrong: example(`hall: Room 'Hall';`, pebble("smooth grey pebble*pebbles"), pebble("grey pebble*pebbles")),
    right: example(`hall: Room 'Hall';`, pebble("grey pebble*pebbles"), pebble("grey pebble*pebbles")),
  },
  check({ story: { world }, report }) {
    if (world.library !== "adv3" || world.symbols.propertySitesOf("isEquivalent").length === 0) return;
    const alike = world.instancesOf("Thing").filter((thing) => thing.flagAt("isEquivalent") && thing.isFullyKnown);
    for (const [key, group] of groupBy(alike, keyOf)) {
      const things = group.filter((thing) => group.some((other) => other !== thing && mayMeet(thing, other)));
      // The usual wording comes first, and of two that are as usual, the shorter.
      const [usual, ...odd] = [...groupBy(things, (thing) => entriesOf(thing).join()).values()]
        .sort((a, b) => b.length - a.length || entriesOf(a[0]).length - entriesOf(b[0]).length)
        .flatMap((same) => same[0] ?? []);
      const [first] = odd;
      if (key === undefined || !usual || !first) continue;
      const differences = odd.map((thing) => differenceBetween(thing, usual));
      report(first.own("vocabWords")?.span ?? first.span, `One '${key}' answers to other words than the next`, {
        hint: `This one ${differences[0]}. Give them one class that holds the vocabulary.`,
        help: odd.map(({ id }, at) => `Unlike ${usual.id}, ${id} ${differences[at]}.`).join("\n"),
        related: [usual, ...odd.slice(1)].map(({ span }) => ({ span, message: `Another '${key}'` })),
      });
    }
  },
});

/** What the library groups it by, where that is a constant. */
function keyOf(thing: WorldObject): string | undefined {
  const property = ["equivalenceKey", "disambigName"].find((name) => thing.get(name)?.inLibrary === false);
  return thing.stringAt(property ?? "name") || undefined;
}

function mayMeet(one: WorldObject, other: WorldObject): boolean {
  return !one.isA("NonPortable") || !other.isA("NonPortable") || one.room === other.room;
}

function entriesOf(thing: WorldObject | undefined): string[] {
  const words = thing ? givenWordsOf(thing) : [];
  return [...new Set(words.map(({ part, text }) => `the ${PARTS[part] ?? part} '${text.toLowerCase()}'`))].sort();
}

const PARTS: Readonly<Record<string, string>> = {
  weakTokens: "weak word",
  adjApostS: "possessive",
  literalAdjective: "adjective",
};

function differenceBetween(thing: WorldObject, usual: WorldObject): string {
  const only = (one: WorldObject, other: WorldObject): string =>
    entriesOf(one)
      .filter((entry) => !entriesOf(other).includes(entry))
      .join(", ");
  const [more, fewer] = [only(thing, usual), only(usual, thing)];
  return [more && `also has ${more}`, fewer && `lacks ${fewer}`].filter(Boolean).join(", and ");
}
