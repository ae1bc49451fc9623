import { groupBy } from "../../../core/collections";
import { spellingOf } from "../../../core/spelling";
import type { Span } from "../../../core/text";
import { missingFrom } from "../../prose/scenery";
import type { WorldObject } from "../../world";
import { defineRule, gameExample } from "../define";
import { addDecoration, addToThings } from "./fixes";

const MOST_NAMED = 10;

export const unimplementedNoun = defineRule({
  code: "I265",
  name: "unimplemented-noun",
  severity: "info",
  needsEveryStory: true,
  help: {
    finds: "A thing that a room's description mentions, and that nothing there answers to.",
    why: "A player who reads of a fountain types X FOUNTAIN, and is told that there is no such thing. A `Decoration` is enough to answer. To pass over a word everywhere, list it under `scenery.ignore` in `storylint.json`, as the quick fix does.",
    wrong: gameExample("hall: Room 'Hall' \"A marble fountain splashes here. \";"),
    right: gameExample(
      "hall: Room 'Hall' \"A marble fountain splashes here. \";",
      "+ Decoration 'marble fountain' 'fountain';",
    ),
  },
  reads: "prose",
  *check({ story, report }) {
    const { world, options } = story;
    const { proofing } = options;
    if (!proofing || proofing.dictionary || world.library === "none" || world.incomplete) return;
    if (world.rooms.length === 0 || spellingOf(story).isForeign) return;
    const exits = groupBy(story.graph.links, ({ from }) => from);
    const missing: { room: WorldObject; thing: ReturnType<typeof missingFrom>[number]; span: Span }[] = [];
    for (const room of world.rooms.filter(({ isFullyKnown }) => isFullyKnown)) {
      const neighbours = (exits.get(room.id) ?? []).flatMap(({ to }) => world.object(to ?? "") ?? []);
      for (const thing of missingFrom(room, neighbours, proofing.english.grammar()))
        if (!proofing.ignoredNouns.includes(thing.noun))
          missing.push({ room, thing, span: thing.text.slice(thing.start, thing.end) });
      yield;
    }
    // Rooms may share a description.
    for (const uses of groupBy(missing, ({ span }) => `${span.start} ${span.file.path}`).values()) {
      const [{ room, thing, span }] = uses as [(typeof uses)[number]];
      const { noun } = thing;
      report(
        span,
        `'${noun}' is mentioned in ${listOf(uses.map((use) => use.room))}, but nothing there answers to it`,
        {
          hint: `X ${noun.toUpperCase()} will be refused. Add a Decoration, or give the word to a thing that is here.`,
          fixes: addDecoration(room, thing),
          moreFixes: () => addToThings(room, thing),
          exemption: { title: `Ignore '${noun}' in every room`, list: "scenery.ignore", word: noun },
        },
      );
    }
  },
});

function listOf(rooms: readonly WorldObject[]): string {
  const names = rooms.slice(0, MOST_NAMED).map(({ id }) => `'${id}'`);
  const last = rooms.length > MOST_NAMED ? `${rooms.length - MOST_NAMED} more` : names.pop();
  return names.length > 0 ? `${names.join(", ")} and ${last}` : String(last);
}
