import { DocumentHighlightKind } from "vscode-languageserver/node";
import { distinctBySpan, highlightsAt, referencesAt } from "../../ide/references";
import { toLocation, toRange } from "../convert";
import type { Feature } from "../session";

export const references: Feature = (session) => {
  session.connection.onReferences(
    session.answer((params) => {
      const withDefinitions = params.context?.includeDeclaration ?? true;
      const spans = session.cursorsAt(params).flatMap((cursor) => referencesAt(cursor, withDefinitions));
      return distinctBySpan(spans, (span) => span).map((span) => toLocation(span, session.documents));
    }),
  );
  session.connection.onDocumentHighlight(
    session.answer((params) =>
      distinctBySpan(session.cursorsAt(params).flatMap(highlightsAt), ({ span }) => span).map(({ span, role }) => ({
        range: toRange(span),
        kind: role === "definition" ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
    ),
  );
  return { referencesProvider: true, documentHighlightProvider: true };
};
