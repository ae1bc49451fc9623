import type { Edit } from "../core/finding";
import type { Mention } from "../core/guide";
import type { Occurrence } from "../core/occurrence";
import { basename } from "../core/paths";
import type { Story } from "../core/story";
import type { Span } from "../core/text";
import { type Cursor, occurrenceAt } from "./cursor";
import { distinctBySpan, occurrencesLike, ownOccurrencesOf } from "./references";

export interface Refusal {
  readonly reason: string;
}

const NO_NAME: Refusal = {
  reason: "There is no name here to rename. Put the cursor on a passage, variable, room or object.",
};

/** The name that a rename here would change. `stories` are all those of the workspace. */
export async function prepareRename(cursor: Cursor, stories: readonly Story[]): Promise<Occurrence | Refusal> {
  const target = occurrenceAt(cursor);
  if (!target) return NO_NAME;
  return (await objectionIn(storiesSharing(cursor.story, target, stories), target)) ?? target;
}

export async function rename(cursor: Cursor, stories: readonly Story[], typed: string): Promise<Edit[] | Refusal> {
  const target = occurrenceAt(cursor);
  if (!target) return NO_NAME;
  const newName = typed.trim();
  if (newName === target.name) return [];
  const shares = storiesSharing(cursor.story, target, stories);
  const refusal = await objectionIn(shares, target, newName);
  if (refusal) return refusal;

  const edits: Edit[] = [];
  for (const [story, occurrences] of shares) {
    for (const { span } of occurrences) edits.push({ span, text: newName });
    edits.push(...((await story.guide()).editsForRename?.(target, newName) ?? []));
  }
  for (const { span, certain } of await mentionsIn(shares, target, stories))
    if (certain) edits.push({ span, text: newName });
  return distinctBySpan(edits, ({ span }) => span);
}

/** The places that may mean the same thing, and that a rename leaves for the author to judge. */
export async function placesLeft(cursor: Cursor, stories: readonly Story[]): Promise<Span[]> {
  const target = occurrenceAt(cursor);
  const mentions = target ? await mentionsIn(storiesSharing(cursor.story, target, stories), target, stories) : [];
  return mentions.flatMap(({ span, certain }) => (certain ? [] : span));
}

/** A program that also plays another story with such a name may mean that one's. */
async function mentionsIn(
  shares: ReadonlyMap<Story, unknown>,
  target: Occurrence,
  stories: readonly Story[],
): Promise<Mention[]> {
  const of = async (some: readonly Story[]): Promise<Mention[]> =>
    (await Promise.all(some.map((story) => story.guide()))).flatMap((guide) => guide.mentionsOf?.(target) ?? []);
  const own = distinctBySpan(await of([...shares.keys()]), ({ span }) => span);
  if (own.length === 0) return own;
  const rivals = await of(stories.filter((story) => !shares.has(story) && story.definitionsOf(target).length > 0));
  const shared = new Set(rivals.map(({ span }) => span.file));
  return own.map(({ span, certain }) => ({ span, certain: certain && !shared.has(span.file) }));
}

/** To rename it in a file that two stories share is to rename it in both. The first story comes first. */
function storiesSharing(first: Story, target: Occurrence, stories: readonly Story[]): Map<Story, Occurrence[]> {
  const isAlike = ({ scope }: Occurrence): boolean =>
    scope?.file === target.scope?.file && scope?.start === target.scope?.start;
  const shares = new Map([[first, ownOccurrencesOf(first, target).filter(isAlike)]]);
  // A Map's iterator also visits what is added while it runs.
  for (const occurrences of shares.values()) {
    const edited = new Set(occurrences.map(({ span }) => span.file));
    for (const story of stories) {
      if (shares.has(story)) continue;
      if (story.files.some((file) => edited.has(file) && occurrencesLike(story, file, target).some(isAlike)))
        shares.set(story, ownOccurrencesOf(story, target).filter(isAlike));
    }
  }
  return shares;
}

async function objectionIn(
  shares: ReadonlyMap<Story, readonly Occurrence[]>,
  target: Occurrence,
  newName?: string,
): Promise<Refusal | undefined> {
  if (target.kind === "file") return { reason: "Rename or move the file itself, and the lines that name it follow." };
  const [first] = shares.keys();
  for (const [story, occurrences] of shares) {
    const reason = (await story.guide()).objectionToRename(target, occurrences, newName);
    if (reason === undefined) continue;
    const other = `That is in the story of ${basename(story.entry.path)}, which shares a file with this one.`;
    return { reason: story === first ? reason : `${reason} ${other}` };
  }
  return undefined;
}
