import type { DocumentSymbol, SymbolInformation } from "vscode-languageserver/node";
import type { NamedThing, OutlineEntry } from "../../core/guide";
import { foldsIn } from "../../ide/layout";
import { linksIn } from "../../ide/links";
import { symbolsMatching } from "../../ide/symbols";
import { toLocation, toRange } from "../convert";
import { toSymbolKind } from "../kinds";
import type { Feature } from "../session";

/** The outline, workspace symbols, folding and links. */
export const structure: Feature = (session) => {
  const { connection, documents, workspace } = session;

  function toInformation({ name, kind, span }: NamedThing, containerName?: string): SymbolInformation {
    return { name, kind: toSymbolKind(kind), location: toLocation(span, documents), containerName };
  }

  function flatten(entries: readonly OutlineEntry[], container?: string): SymbolInformation[] {
    return entries.flatMap((entry) => [toInformation(entry, container), ...flatten(entry.children, entry.name)]);
  }

  connection.onDocumentSymbol(
    session.answerAbout(async (story, file) => {
      const entries = (await story.guide()).outlineOf(file);
      const nested = session.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
      return nested ? entries.map(toSymbol) : flatten(entries);
    }),
  );
  connection.onWorkspaceSymbol(
    session.answer(async ({ query }) => {
      const stories = workspace.projects.map(({ story }) => story);
      return (await symbolsMatching(stories, query)).map((thing) => toInformation(thing, thing.detail));
    }),
  );
  connection.onFoldingRanges(
    session.answerAbout(async (story, file) =>
      (await foldsIn(story, file)).map(({ first, last, kind }) => ({ startLine: first, endLine: last, kind })),
    ),
  );
  connection.onDocumentLinks(
    session.answerAbout((story, file) => {
      const links = linksIn(story, file).filter(({ path }) => workspace.files.read(path));
      return links.map(({ span, path }) => ({ range: toRange(span), target: documents.uriOf(path) }));
    }),
  );
  return {
    documentSymbolProvider: { label: "Storylint" },
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    documentLinkProvider: {},
  };
};

function toSymbol({ name, kind, detail, span, whole, children }: OutlineEntry): DocumentSymbol {
  // An editor rejects the whole outline if one name lies outside its entry, as a macro can bring about.
  const range = toRange({ ...whole, start: Math.min(whole.start, span.start), end: Math.max(whole.end, span.end) });
  return {
    name,
    detail,
    kind: toSymbolKind(kind),
    range,
    selectionRange: toRange(span),
    children: children.map(toSymbol),
  };
}
