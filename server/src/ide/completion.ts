import type { Files } from "../core/files";
import type { Offer, OfferGroup } from "../core/guide";
import type { Span } from "../core/text";
import type { Cursor } from "./cursor";
import { bestMatches } from "./matching";

/** Nobody scrolls further. The editor asks again as more is typed. */
const MOST_OFFERS = 200;

export interface NamedOffer extends Offer {
  readonly name: string;
}

export interface Offers {
  /** The word that the cursor is in. */
  readonly span: Span;
  /** The likeliest first. */
  readonly offers: readonly NamedOffer[];
  /** More would fit. */
  readonly cut: boolean;
}

/** `unasked`: a space or a mark was typed, and not a letter or the key that asks for offers. */
export async function offersAt(cursor: Cursor, files: Files, unasked: boolean): Promise<Offers | undefined> {
  const { story, file, offset } = cursor;
  const completion = (await story.guide()).completionAt(file, offset, files);
  if (!completion || (unasked && !completion.expected)) return undefined;
  const { span, groups } = completion;
  const typed = file.text.slice(span.start, offset);

  const groupOf = new Map<string, OfferGroup>();
  const matching = groups.flatMap((group) =>
    bestMatches(group.names, (name) => name, typed).filter((name) => !groupOf.has(name) && groupOf.set(name, group)),
  );
  const offers = bestMatches(matching, (name) => name, typed)
    .slice(0, MOST_OFFERS)
    .flatMap((name) => {
      const offer = groupOf.get(name)?.describe(name);
      return offer ? [{ name, ...offer }] : [];
    });
  return { span, offers, cut: matching.length > MOST_OFFERS };
}
