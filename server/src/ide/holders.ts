import { groupBy } from "../core/collections";
import type { NamedThing, OutlineEntry } from "../core/guide";
import type { Occurrence } from "../core/occurrence";
import { basename } from "../core/paths";
import { type Span, touches } from "../core/text";
import { type Cursor, occurrenceAt } from "./cursor";
import { ownOccurrencesOf } from "./references";

/** Something that refers to a name or is referred to, with the places where that is written. */
export interface Relation {
  readonly thing: NamedThing;
  readonly spans: readonly Span[];
}

export function thingAt(cursor: Cursor): NamedThing | undefined {
  const target = occurrenceAt(cursor);
  return target && target.kind !== "file" ? thingOf(cursor, target) : undefined;
}

function thingOf({ story }: Cursor, occurrence: Occurrence): NamedThing {
  const { name, kind, span, role } = occurrence;
  return { name, kind, span: role === "definition" ? span : (story.definitionsOf(occurrence)[0] ?? span) };
}

/** The passages, or the objects' properties, that hold a reference to the name at the cursor. */
export async function holdersAt(cursor: Cursor): Promise<Relation[]> {
  const { story } = cursor;
  const target = occurrenceAt(cursor);
  const uses = target ? ownOccurrencesOf(story, target).filter((each) => each.role === "use") : [];
  const guide = await story.guide();
  return [...groupBy(uses, ({ span }) => span.file)].flatMap(([file, inFile]) => {
    const entries = flatten(guide.outlineOf(file));
    return [...groupBy(inFile, ({ holder }) => holder)].map(([holder, own]): Relation => {
      const spans = own.map(({ span }) => span);
      const entry = entries.findLast(({ whole }) => touches(whole, spans[0]?.start ?? -1));
      const { kind, span } = entry ?? { kind: "file", span: { file, start: 0, end: 0 } };
      return { thing: { name: holder ?? basename(file.path), kind, span }, spans };
    });
  });
}

const HELD: ReadonlySet<Occurrence["kind"]> = new Set(["passage", "room", "object", "class", "function"]);

/** What the passage, object or function that is defined at the cursor refers to. */
export async function heldAt(cursor: Cursor): Promise<Relation[]> {
  const { story, file, offset } = cursor;
  const entry = flatten((await story.guide()).outlineOf(file)).findLast(({ span }) => span.start === offset);
  const uses = story
    .occurrencesIn(file)
    .filter(({ kind, role, span }) => entry && role === "use" && HELD.has(kind) && touches(entry.whole, span.start));
  return [...groupBy(uses, ({ name }) => name).values()].flatMap((own) =>
    own[0] ? [{ thing: thingOf(cursor, own[0]), spans: own.map(({ span }) => span) }] : [],
  );
}

/** In source order, so that the last entry around a place is the innermost. */
function flatten(entries: readonly OutlineEntry[]): OutlineEntry[] {
  const all = (entry: OutlineEntry): OutlineEntry[] => [entry, ...entry.children.flatMap(all)];
  return entries.flatMap(all).sort((a, b) => a.whole.start - b.whole.start);
}
