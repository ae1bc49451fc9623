import { constantString, isNil, type WorldObject } from "../../world";
import { givenWordsOf } from "../vocabulary/dictionary";
import { integerOf, isSetByCode } from "../../world/members";
import { misspells } from "../properties/misspellings";
import { defineRule, example } from "../define";

const FIRST = [
  "class OrdinalThing: Thing ordinalNumber = nil;",
  "hall: Room 'Hall';",
  "+ OrdinalThing 'pebble' 'pebble' ordinalNumber = 1;",
];

export const ordinalNumber = defineRule({
  code: "W272",
  name: "ordinal-number",
  severity: "warning",
  help: {
    finds:
      "An `OrdinalThing` whose `ordinalNumber` is missing or is no whole number, or is that of another with the same noun in the same room.",
    why: "Without a number it gets none of its words, such as `second pebble`. With a shared one the player is asked “the first pebble, or the first pebble?”",
    wrong: example(...FIRST, "+ OrdinalThing 'pebble' 'pebble' ordinalNumber = 1;"),
    right: example(...FIRST, "+ OrdinalThing 'pebble' 'pebble' ordinalNumber = 2;"),
  },
  check({ story, report }) {
    const { world } = story;
    const taken = new Map<string, WorldObject>();
    for (const thing of new Set(["Ordinal", "OrdinalThing"].flatMap((kind) => world.instancesOf(kind)))) {
      if (!thing.isFullyKnown || !world.symbols.hasProperty("ordinalNumber")) continue;
      const value = thing.get("ordinalNumber");
      const number = integerOf(value?.node);
      const span = value?.owner === thing ? value.node : thing.span;
      if (number !== undefined) {
        const keys = nounsOf(thing).map((noun) => `${thing.room?.id} ${number} ${noun}`);
        const twin = keys.map((key) => taken.get(key)).find((other) => other !== undefined);
        for (const key of keys) if (!taken.has(key)) taken.set(key, thing);
        if (!twin || !thing.room) continue;
        report(span, `'${twin.id}' is already number ${number}, so the player cannot tell the two apart`, {
          hint: "Give each its own number.",
          related: [{ span: twin.span, message: `Also number ${number}` }],
        });
      } else if (value && (value.node.kind === "string" || value.node.kind === "number")) {
        const digits = /^\d+$/.exec(constantString(value.node) ?? "")?.[0];
        report(span, `The 'ordinalNumber' of '${thing.id}' is no whole number, so it gets no ordinal words`, {
          fixes:
            digits && span === value.node
              ? [{ title: `Write ${digits}`, safe: true, edits: [{ span, text: digits }] }]
              : [],
        });
      } else if (
        isNil(value?.node) &&
        !isSetByCode(world, "ordinalNumber") &&
        !misspells(story, thing, "ordinalNumber")
      ) {
        report(span, `'${thing.id}' has no 'ordinalNumber', so it gets no ordinal words`, {
          hint: "Give it a number.",
        });
      }
    }
  },
});

function nounsOf(thing: WorldObject): string[] {
  const node = thing.get("ordinalVocab")?.node;
  if (isNil(node))
    return givenWordsOf(thing).flatMap(({ part, text }) => (part === "noun" ? [text.toLowerCase()] : []));
  return (node?.kind === "list" ? node.items : [node]).flatMap((item) => constantString(item) ?? []);
}
