import { occurrenceAt } from "../../ide/cursor";
import { distinctBySpan } from "../../ide/references";
import { toLocation, toRange } from "../convert";
import type { Feature } from "../session";

export const definition: Feature = (session) => {
  session.connection.onDefinition(
    session.answer((params) => {
      const found = session.cursorsAt(params).flatMap((cursor) => {
        const origin = occurrenceAt(cursor);
        return origin ? cursor.story.definitionsOf(origin).map((span) => ({ origin, span })) : [];
      });
      const distinct = distinctBySpan(found, ({ span }) => span);
      if (!session.client.textDocument?.definition?.linkSupport)
        return distinct.map(({ span }) => toLocation(span, session.documents));
      // A link says what to underline, which for a dotted name or a path is more than the editor's idea of a word.
      return distinct.map(({ origin, span }) => ({
        originSelectionRange: toRange(origin.span),
        targetUri: session.documents.uriOf(span.file.path),
        targetRange: toRange(span),
        targetSelectionRange: toRange(span),
      }));
    }),
  );
  return { definitionProvider: true };
};
